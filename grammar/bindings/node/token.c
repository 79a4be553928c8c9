#include "token.h"

typedef struct {
  TSLexer lexer;
  const uint16_t *text;
  uint32_t length, position, start, end;
  bool is_marked;
} Reader;

static void move_to(Reader *reader, uint32_t position) {
  reader->position = position;
  reader->lexer.lookahead = position < reader->length ? reader->text[position] : 0;
}

static void advance(TSLexer *lexer, bool skip) {
  Reader *reader = (Reader *)lexer;
  if (reader->position < reader->length) move_to(reader, reader->position + 1);
  if (skip) reader->start = reader->position;
}

static void mark_end(TSLexer *lexer) {
  Reader *reader = (Reader *)lexer;
  reader->end = reader->position;
  reader->is_marked = true;
}

static bool at_end(const TSLexer *lexer) {
  const Reader *reader = (const Reader *)lexer;
  return reader->position >= reader->length;
}

static TSLexer *restart(Reader *reader, uint32_t offset) {
  move_to(reader, offset);
  reader->start = offset;
  reader->is_marked = false;
  return &reader->lexer;
}

Token next_token(const TSLanguage *language, const uint16_t *text, uint32_t length, uint32_t offset, TSStateId state) {
  Reader reader = {.lexer = {.advance = advance, .mark_end = mark_end, .eof = at_end}, .text = text, .length = length};
  TSLexerMode mode = ts_language_lex_mode_for_state(language, state);

  const bool *external = ts_language_enabled_external_tokens(language, mode.external_lex_state);
  if (external && language->external_scanner.scan(NULL, restart(&reader, offset), external)) {
    TSSymbol symbol = language->external_scanner.symbol_map[reader.lexer.result_symbol];
    return (Token){symbol, reader.start, reader.is_marked ? reader.end : reader.position};
  }

  // The lexer of state 0 knows every token.
  if (!language->lex_fn(restart(&reader, offset), mode.lex_state) &&
      !language->lex_fn(restart(&reader, offset), ts_language_lex_mode_for_state(language, 0).lex_state)) {
    return (Token){ts_builtin_sym_error, reader.start, reader.start + 1};
  }

  Token token = {reader.lexer.result_symbol, reader.start, reader.end};
  if (token.symbol == language->keyword_capture_token && language->keyword_lex_fn(restart(&reader, token.start), 0) &&
      reader.end == token.end) {
    token.symbol = reader.lexer.result_symbol;
  }
  return token;
}
