// Runs the generated lexer for one token.
#ifndef VHDLKIT_TOKEN_H
#define VHDLKIT_TOKEN_H

#include "language.h"

typedef struct {
  /** `ts_builtin_sym_error` for a character that starts no token. */
  TSSymbol symbol;
  uint32_t start, end;
} Token;

/** The token at or after `offset` in a parse state. Unlike in a parse, a keyword stays one where it isn't valid. */
Token next_token(const TSLanguage *language, const uint16_t *text, uint32_t length, uint32_t offset, TSStateId state);

#endif
