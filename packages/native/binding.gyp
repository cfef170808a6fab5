{
  "targets": [
    {
      "target_name": "bbmc",
      "sources": [
        "addon/event_loop.cc",
        "addon/isolate.cc",
        "addon/jvm.cc",
        "addon/memory.cc",
        "addon/module.cc",
        "addon/platform_posix.cc",
        "addon/platform_windows.cc",
        "addon/realm.cc",
        "addon/wrappers.cc"
      ],
      "include_dirs": [
        "<!(node -p \"require('node-addon-api').include_dir\")",
        "<!(node -p \"process.env.BBMC_JDK_INCLUDE\")",
        "<!(node -p \"process.env.BBMC_JDK_INCLUDE + '/' + process.platform\")"
      ],
      "defines": ["NAPI_VERSION=8", "NAPI_CPP_EXCEPTIONS", "NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS"],
      "cflags!": ["-fno-exceptions"],
      "cflags_cc!": ["-fno-exceptions"],
      "cflags_cc": ["-O2", "-Wall", "-Wextra", "-Werror", "-fvisibility=hidden"],
      "conditions": [["OS=='linux'", {"libraries": ["-ldl"], "ldflags": ["-Wl,-z,nodelete"]}]],
      "xcode_settings": {
        "GCC_ENABLE_CPP_EXCEPTIONS": "YES",
        "GCC_SYMBOLS_PRIVATE_EXTERN": "YES",
        "GCC_TREAT_WARNINGS_AS_ERRORS": "YES"
      },
      "msvs_settings": {"VCCLCompilerTool": {"ExceptionHandling": 1, "WarnAsError": "true"}}
    }
  ]
}
