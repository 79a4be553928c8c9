#include "flatten.h"

#include "runtime.h"

typedef struct {
  const uint16_t *units;
  uint32_t length;
} Text;

static const char *read_text(void *payload, uint32_t byte, TSPoint point, uint32_t *bytes_read) {
  (void)point;
  const Text *text = payload;
  *bytes_read = byte < text->length * 2 ? text->length * 2 - byte : 0;
  return (const char *)text->units + byte;
}

/** Errors are diagnosed from the parse tables, so recovery, which can take quadratic time, is cut short. */
static bool stop_at_error(TSParseState *state) { return parser_has_failed(state->payload); }

static FlatNode describe(const TSTreeCursor *cursor, TSNode node) {
  return (FlatNode){ts_node_symbol(node), ts_tree_cursor_current_field_id(cursor), ts_node_start_byte(node) / 2,
                    ts_node_end_byte(node) / 2, 0};
}

static void flatten(TSNode root, FlatTree *nodes) {
  TSSymbol comment = ts_language_symbol_for_name(ts_node_language(root), "comment", 7, true);
  TSTreeCursor cursor = ts_tree_cursor_new(root);
  FlatTree ancestors = array_new();
  for (;;) {
    TSNode node = ts_tree_cursor_current_node(&cursor);
    FlatNode flat = describe(&cursor, node);
    if (ts_tree_cursor_goto_first_child(&cursor)) {
      array_push(&ancestors, flat);
      continue;
    }
    if ((flat.field != 0 || ts_node_is_named(node)) && flat.symbol != comment) {
      array_push(nodes, flat);
      if (ancestors.size > 0) array_back(&ancestors)->child_count++;
    }
    while (ancestors.size > 0 && !ts_tree_cursor_goto_next_sibling(&cursor)) {
      ts_tree_cursor_goto_parent(&cursor);
      FlatNode parent = array_pop(&ancestors);
      array_push(nodes, parent);
      if (ancestors.size > 0) array_back(&ancestors)->child_count++;
    }
    if (ancestors.size == 0) break;
  }
  array_delete(&ancestors);
  ts_tree_cursor_delete(&cursor);
}

bool parse_flat(const TSLanguage *language, const uint16_t *units, uint32_t length, FlatTree *nodes) {
  Text text = {units, length};
  TSParser *parser = ts_parser_new();
  ts_parser_set_language(parser, language);
  TSInput input = {.payload = &text, .read = read_text, .encoding = TSInputEncodingUTF16LE};
  TSParseOptions options = {.payload = parser, .progress_callback = stop_at_error};
  TSTree *tree = ts_parser_parse_with_options(parser, NULL, input, options);
  bool is_whole = tree != NULL && !ts_node_has_error(ts_tree_root_node(tree));
  if (is_whole) flatten(ts_tree_root_node(tree), nodes);
  ts_tree_delete(tree);
  ts_parser_delete(parser);
  return is_whole;
}
