// The tree-sitter runtime, found on the include path that binding.gyp sets.
#include "lib.c"

#include "runtime.h"

bool parser_has_failed(const TSParser *parser) { return ts_stack_error_cost(parser->stack, 0) > 0; }
