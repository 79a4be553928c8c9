{
  "variables": {
    # The addon holds the runtime that the `tree-sitter` package carries, and so needs no other binary.
    "runtime": "<!(node -p \"path.relative('.', path.join(require.resolve('tree-sitter/package.json'), '../vendor/tree-sitter/lib')).replaceAll(path.sep, '/')\")",
  },
  "target_defaults": {
    "defines": ["NAPI_VERSION=8", "NDEBUG", "TREE_SITTER_HIDE_SYMBOLS", "_POSIX_C_SOURCE=200112L", "_DEFAULT_SOURCE", "_DARWIN_C_SOURCE"],
    "cflags_c": ["-std=c11", "-fvisibility=hidden"],
    "cflags!": ["-O3"],
    "cflags": ["-O2"],
    "msvs_settings": {"VCCLCompilerTool": {"AdditionalOptions": ["/std:c11", "/utf-8"]}},
  },
  "targets": [
    {
      "target_name": "vhdl_parser",
      "include_dirs": ["<(runtime)/include", "<(runtime)/src"],
      "sources": [
        "src/parser.c",
        "src/scanner.c",
        "bindings/node/binding.c",
        "bindings/node/flatten.c",
        "bindings/node/runtime.c",
        "bindings/node/token.c",
        "bindings/node/vocabulary.c",
      ],
    },
  ],
}
