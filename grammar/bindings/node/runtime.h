#ifndef VHDLKIT_RUNTIME_H
#define VHDLKIT_RUNTIME_H

#include "tree_sitter/api.h"

/** Whether a parse under way has met an error. `TSParseState.has_error` stays false while recovery makes progress. */
bool parser_has_failed(const TSParser *parser);

#endif
