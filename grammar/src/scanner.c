// Takes the body of a PSL declaration or directive as one token, up to its closing semicolon.
#include "tree_sitter/parser.h"

#include <string.h>

enum { PSL_TEXT, PSL_PROPERTY };

enum { WORD_CAPACITY = 16 };

typedef struct {
  TSLexer *lexer;
  /** Whether something was seen that a VHDL assertion can't hold. */
  bool temporal;
  /** Whether the last token could end a name, after which a tick starts no character literal. */
  bool after_name;
  /** Whether the last token was `always` or `never`, which VHDL doesn't reserve. */
  bool after_invariance;
  /** Whether the last token outside brackets ended an operand, and whether it was a number. */
  bool after_operand, after_number;
  bool in_external_name;
  unsigned braces, brackets, parentheses;
} Scan;

static int32_t take(TSLexer *lexer) {
  int32_t character = lexer->lookahead;
  lexer->advance(lexer, false);
  return character;
}

static bool take_if(TSLexer *lexer, int32_t character) {
  if (lexer->lookahead != character) return false;
  take(lexer);
  return true;
}

static bool is_space(int32_t c) { return c == ' ' || (c >= '\t' && c <= '\r') || c == 0xa0; }

static bool at_line_end(TSLexer *lexer) {
  return lexer->eof(lexer) || (lexer->lookahead >= '\n' && lexer->lookahead <= '\r');
}

static bool is_word_part(int32_t c) {
  return (c >= '0' && c <= '9') || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || c == '_' || (c >= 0xc0 && c <= 0xff);
}

static bool is_nested(const Scan *scan) {
  return scan->braces + scan->brackets + scan->parentheses > 0 || scan->in_external_name;
}

/** `words` has a space on both sides of each word, and so has `word`. */
static bool is_among(const char *word, const char *words) { return strstr(words, word) != NULL; }

/** Returns false at a word that must belong to the next statement, so that a missing semicolon can't swallow that. */
static bool scan_word(Scan *scan) {
  char word[WORD_CAPACITY + 3] = " ";
  size_t length = 1;
  while (is_word_part(scan->lexer->lookahead)) {
    int32_t character = take(scan->lexer);
    if (length <= WORD_CAPACITY) word[length++] = (char)(character == '_' ? character : character | 0x20);
  }
  word[length] = ' ';

  bool is_infix = is_among(word, " and or nand nor xor xnor mod rem sll srl sla sra rol ror to downto report severity ");
  bool is_prefix = is_among(word, " not abs ");
  bool is_temporal_infix = is_among(word, " until until_ before before_ abort async_abort sync_abort within union ");
  bool is_invariance = is_among(word, " always never forall next_event next_event_a next_event_e ");
  bool is_occurrence = is_among(word, " next next_a next_e eventually ");
  bool is_joining = is_infix || is_temporal_infix || is_among(word, " is in _ ");
  bool is_unit = scan->after_number && is_among(word, " fs ps ns us ms sec min hr ");
  if (is_among(word, " assert begin end process ")) return false;
  if (scan->after_operand && !is_nested(scan) && !is_joining && !is_unit) return false;

  if ((scan->after_invariance && !is_infix) || (scan->after_operand && is_temporal_infix) || is_among(word, " next ") ||
      (is_occurrence && scan->lexer->lookahead == '!')) {
    scan->temporal = true;
  }
  scan->after_invariance = is_invariance;
  scan->after_name = !is_joining && !is_prefix;
  scan->after_number = word[1] >= '0' && word[1] <= '9';
  if (scan->brackets == 0) scan->after_operand = scan->after_name && !is_invariance && !is_occurrence;
  return true;
}

static void skip_through(TSLexer *lexer, int32_t delimiter) {
  while (!at_line_end(lexer) && take(lexer) != delimiter) {}
}

/** The first character of a possible comment has been taken. */
static bool skip_comment(TSLexer *lexer, int32_t first) {
  if (first == '-' && take_if(lexer, '-')) {
    while (!at_line_end(lexer)) take(lexer);
    return true;
  }
  if (first == '/' && take_if(lexer, '*')) {
    while (!lexer->eof(lexer) && !(take(lexer) == '*' && take_if(lexer, '/'))) {}
    return true;
  }
  return false;
}

/** Returns false at a bracket that closes nothing. */
static bool scan_delimiter(Scan *scan, int32_t character) {
  TSLexer *lexer = scan->lexer;
  bool ends_operand = character < 0x80 && strchr(")}\"%\\", character) != NULL;
  switch (character) {
  case '"':
  case '%':
  case '\\':
    skip_through(lexer, character);
    break;
  case '\'':
    if (!scan->after_name && !at_line_end(lexer)) {
      take(lexer);
      ends_operand = take_if(lexer, '\'');
    }
    break;
  case '(':
    scan->parentheses++;
    if (scan->after_invariance) scan->temporal = true;
    break;
  case ')':
    if (scan->parentheses-- == 0) return false;
    break;
  case '{':
    scan->braces++;
    scan->temporal = true;
    break;
  case '}':
    if (scan->braces-- == 0) return false;
    break;
  case '[':
    // A signature holds only type marks; a repetition or a count starts otherwise.
    if (lexer->lookahead < 0x80 && strchr("*+=0123456789", lexer->lookahead)) scan->temporal = true;
    scan->brackets++;
    break;
  case ']':
    if (scan->brackets-- == 0) return false;
    break;
  case '-':
    if (lexer->lookahead == '>') scan->temporal = true;
    break;
  case '|':
    if (lexer->lookahead == '=') scan->temporal = true;
    break;
  case '<':
    if (take_if(lexer, '<')) scan->in_external_name = true;
    break;
  case '>':
    ends_operand = take_if(lexer, '>');
    if (ends_operand) scan->in_external_name = false;
    break;
  case '@':
    if (!scan->in_external_name) scan->temporal = true;
    break;
  }
  scan->after_name = character == ')' || character == ']' || character == '\\';
  scan->after_invariance = false;
  // Neither the count in `next[2]` nor the `!` of a strong operator changes what may follow.
  if (scan->brackets == 0 && character != ']' && character != '!') scan->after_operand = ends_operand;
  return true;
}

bool tree_sitter_vhdl_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  (void)payload;
  // Both are valid only during error recovery.
  if (valid[PSL_TEXT] == valid[PSL_PROPERTY]) return false;
  while (is_space(lexer->lookahead)) lexer->advance(lexer, true);

  Scan scan = {.lexer = lexer};
  bool is_empty = true;
  // The parameters of a declaration are separated by semicolons, as are the steps of a sequence.
  while (lexer->lookahead != ';' || scan.braces > 0 || (valid[PSL_TEXT] && scan.parentheses > 0)) {
    if (lexer->eof(lexer)) break;
    if (is_word_part(lexer->lookahead)) {
      if (!scan_word(&scan)) break;
    } else {
      int32_t character = take(lexer);
      if (is_space(character) || skip_comment(lexer, character)) continue;
      if (!scan_delimiter(&scan, character)) return false;
    }
    is_empty = false;
    lexer->mark_end(lexer);
  }
  lexer->result_symbol = valid[PSL_TEXT] ? PSL_TEXT : PSL_PROPERTY;
  return !is_empty && !is_nested(&scan) && (valid[PSL_TEXT] || scan.temporal);
}

// The scanner keeps no state between tokens.

void *tree_sitter_vhdl_external_scanner_create(void) { return NULL; }

void tree_sitter_vhdl_external_scanner_destroy(void *payload) { (void)payload; }

unsigned tree_sitter_vhdl_external_scanner_serialize(void *payload, char *buffer) {
  (void)payload;
  (void)buffer;
  return 0;
}

void tree_sitter_vhdl_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
  (void)payload;
  (void)buffer;
  (void)length;
}
