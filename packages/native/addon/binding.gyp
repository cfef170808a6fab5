{
  "targets": [
    {
      "target_name": "bbmc",
      "sources": [
        "async_context.cc",
        "away.cc",
        "class_files.cc",
        "entry.cc",
        "event_loop.cc",
        "exec.cc",
        "isolate.cc",
        "jvm.cc",
        "memory.cc",
        "module.cc",
        "platform_posix.cc",
        "platform_windows.cc",
        "realm.cc",
        "supervision.cc",
        "teardown.cc",
        "thread_status.cc",
        "wrappers.cc"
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
      "conditions": [["OS=='linux'", {"libraries": ["-ldl"], "ldflags": ["-Wl,-z,nodelete", "-Wl,-z,lazy"]}]],
      "xcode_settings": {
        "GCC_ENABLE_CPP_EXCEPTIONS": "YES",
        "GCC_SYMBOLS_PRIVATE_EXTERN": "YES",
        "GCC_TREAT_WARNINGS_AS_ERRORS": "YES"
      },
      "msvs_settings": {"VCCLCompilerTool": {"ExceptionHandling": 1, "WarnAsError": "true"}}
    }
  ]
}
