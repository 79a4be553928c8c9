#include "vocabulary.h"

#include <string.h>

#ifdef _MSC_VER
#define THREAD_LOCAL __declspec(thread)
#else
#define THREAD_LOCAL _Thread_local
#endif

// The lexer's callbacks take no context.
static THREAD_LOCAL const uint8_t *current_standings;
static THREAD_LOCAL TSLanguage current_language;

static bool is_word_part(int32_t c) {
  return (c >= '0' && c <= '9') || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || c == '_' || (c >= 0xc0 && c <= 0xff);
}

/** Whether what follows can only start an operand, and so can't continue a name. Looks past the token's marked end. */
static bool operand_follows(TSLexer *lexer) {
  bool is_apart = false;
  while (lexer->lookahead == ' ' || lexer->lookahead == 0xa0 || (lexer->lookahead >= '\t' && lexer->lookahead <= '\r')) {
    lexer->advance(lexer, false);
    is_apart = true;
  }
  if (lexer->lookahead == '"' || lexer->lookahead == '\\') return true;
  if (lexer->lookahead == '\'') return is_apart;

  char word[12] = " ";
  size_t length = 1;
  for (; length < sizeof word - 2 && is_word_part(lexer->lookahead); lexer->advance(lexer, false)) {
    word[length++] = (char)(lexer->lookahead | 0x20);
  }
  word[length] = ' ';
  return length > 1 && !strstr(" and or nand nor xor xnor mod rem sll srl sla sra rol ror after when ", word);
}

static bool lex_keyword(TSLexer *lexer, TSStateId state) {
  if (!tree_sitter_vhdl()->keyword_lex_fn(lexer, state)) return false;
  uint8_t standing = current_standings[lexer->result_symbol];
  return standing == STANDING_BEFORE_OPERAND ? operand_follows(lexer) : standing == STANDING_PRESENT;
}

static bool scan_external(void *payload, TSLexer *lexer, const bool *valid) {
  const TSLanguage *whole = tree_sitter_vhdl();
  return whole->external_scanner.scan(payload, lexer, valid) &&
         current_standings[whole->external_scanner.symbol_map[lexer->result_symbol]] != STANDING_ABSENT;
}

const TSLanguage *language_with(const uint8_t *standings) {
  current_standings = standings;
  current_language = *tree_sitter_vhdl();
  current_language.keyword_lex_fn = lex_keyword;
  current_language.external_scanner.scan = scan_external;
  return &current_language;
}
