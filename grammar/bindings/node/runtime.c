// The tree-sitter runtime, found on the include path that binding.gyp sets.
#include "lib.c"
