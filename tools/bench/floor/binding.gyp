{
  "targets": [
    {
      "target_name": "floor",
      "sources": ["floor.cc"],
      "include_dirs": [
        "<!(node -p \"process.env.BBMC_JDK_INCLUDE\")",
        "<!(node -p \"process.env.BBMC_JDK_INCLUDE + '/' + process.platform\")"
      ],
      "cflags_cc": ["-O2", "-Wall", "-Wextra", "-Werror"]
    }
  ]
}
