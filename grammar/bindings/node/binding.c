// The Node-API face of the parser. index.ts documents each export.
#include <node_api.h>

#include "flatten.h"
#include "token.h"
#include "vocabulary.h"

/** How the `tree-sitter` package recognises a language. */
static const napi_type_tag LANGUAGE_TAG = {0x8AF2E5212AD58ABF, 0xD5006CAD83ABBA16};

enum { ACTION_ERROR, ACTION_SHIFT, ACTION_REDUCE, ACTION_ACCEPT, ACTION_SKIP };

typedef struct {
  const TSLanguage *language;
  const uint16_t *text;
  uint32_t length;
} Input;

static napi_value refuse(napi_env env) {
  napi_throw_type_error(env, NULL, "Invalid argument to the VHDL parser");
  return NULL;
}

static bool get_array(napi_env env, napi_value value, napi_typedarray_type expected, void **data, size_t *length) {
  napi_typedarray_type type;
  return napi_get_typedarray_info(env, value, &type, length, data, NULL, NULL) == napi_ok && type == expected;
}

static bool get_below(napi_env env, napi_value value, uint32_t limit, uint32_t *number) {
  return napi_get_value_uint32(env, value, number) == napi_ok && *number < limit;
}

/** The first two arguments of `parse` and `token`. */
static bool get_input(napi_env env, const napi_value *arguments, Input *input) {
  void *text, *standings;
  size_t length, count;
  if (!get_array(env, arguments[0], napi_uint16_array, &text, &length) || length > INT32_MAX) return false;
  if (!get_array(env, arguments[1], napi_uint8_array, &standings, &count)) return false;
  if (count < tree_sitter_vhdl()->token_count) return false;
  *input = (Input){language_with(standings), text, (uint32_t)length};
  return true;
}

static napi_value number(napi_env env, uint32_t value) {
  napi_value result = NULL;
  napi_create_uint32(env, value, &result);
  return result;
}

static napi_value triple(napi_env env, uint32_t first, uint32_t second, uint32_t third) {
  napi_value result = NULL;
  napi_create_array_with_length(env, 3, &result);
  napi_set_element(env, result, 0, number(env, first));
  napi_set_element(env, result, 1, number(env, second));
  napi_set_element(env, result, 2, number(env, third));
  return result;
}

static napi_value parse(napi_env env, napi_callback_info info) {
  napi_value arguments[2], buffer, result = NULL;
  size_t count = 2;
  Input input;
  napi_get_cb_info(env, info, &count, arguments, NULL, NULL);
  if (!get_input(env, arguments, &input)) return refuse(env);

  FlatTree nodes = array_new();
  if (parse_flat(input.language, input.text, input.length, &nodes)) {
    size_t bytes = nodes.size * sizeof(FlatNode);
    void *data;
    if (napi_create_arraybuffer(env, bytes, &data, &buffer) == napi_ok) {
      memcpy(data, nodes.contents, bytes);
      napi_create_typedarray(env, napi_int32_array, bytes / sizeof(int32_t), buffer, 0, &result);
    }
  }
  array_delete(&nodes);
  return result;
}

static napi_value token(napi_env env, napi_callback_info info) {
  napi_value arguments[4];
  size_t count = 4;
  Input input;
  uint32_t offset, state;
  napi_get_cb_info(env, info, &count, arguments, NULL, NULL);
  if (!get_input(env, arguments, &input) || !get_below(env, arguments[2], input.length + 1, &offset) ||
      !get_below(env, arguments[3], input.language->state_count, &state)) {
    return refuse(env);
  }
  Token found = next_token(input.language, input.text, input.length, offset, (TSStateId)state);
  return triple(env, found.symbol, found.start, found.end);
}

static napi_value action(napi_env env, napi_callback_info info) {
  const TSLanguage *language = tree_sitter_vhdl();
  napi_value arguments[2];
  size_t count = 2;
  uint32_t state, symbol, action_count;
  napi_get_cb_info(env, info, &count, arguments, NULL, NULL);
  if (!get_below(env, arguments[0], language->state_count, &state) ||
      !get_below(env, arguments[1], language->symbol_count, &symbol)) {
    return refuse(env);
  }
  if (symbol >= language->token_count) return triple(env, ACTION_SHIFT, ts_language_lookup(language, state, symbol), 0);

  // The grammar has no conflicts. A second action is only ever a repetition's shift, which the runtime ignores too.
  const TSParseAction *first = ts_language_actions(language, state, symbol, &action_count);
  if (action_count == 0) return triple(env, ACTION_ERROR, 0, 0);
  switch (first->type) {
  case TSParseActionTypeShift:
    return triple(env, first->shift.extra ? ACTION_SKIP : ACTION_SHIFT, first->shift.state, 0);
  case TSParseActionTypeReduce:
    return triple(env, ACTION_REDUCE, first->reduce.symbol, first->reduce.child_count);
  case TSParseActionTypeAccept:
    return triple(env, ACTION_ACCEPT, 0, 0);
  default:
    return triple(env, ACTION_ERROR, 0, 0);
  }
}

static napi_value names(napi_env env, const char *const *strings, uint32_t count) {
  napi_value result = NULL, name;
  napi_create_array_with_length(env, count, &result);
  for (uint32_t index = 0; index < count; index++) {
    napi_create_string_utf8(env, strings[index] ? strings[index] : "", NAPI_AUTO_LENGTH, &name);
    napi_set_element(env, result, index, name);
  }
  return result;
}

NAPI_MODULE_INIT() {
  const TSLanguage *language = tree_sitter_vhdl();
  napi_value external;
  napi_create_external(env, (void *)language, NULL, NULL, &external);
  napi_type_tag_object(env, external, &LANGUAGE_TAG);
  napi_property_descriptor properties[] = {
      {.utf8name = "language", .value = external},
      {.utf8name = "symbolNames", .value = names(env, language->symbol_names, ts_language_symbol_count(language))},
      {.utf8name = "fieldNames", .value = names(env, language->field_names, language->field_count + 1)},
      {.utf8name = "tokenCount", .value = number(env, language->token_count)},
      {.utf8name = "parse", .method = parse},
      {.utf8name = "token", .method = token},
      {.utf8name = "action", .method = action},
  };
  napi_define_properties(env, exports, sizeof properties / sizeof *properties, properties);
  return exports;
}
