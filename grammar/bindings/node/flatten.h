// Parses a text and lays its tree out in one array, since a call from JavaScript for each node costs more than parsing.
#ifndef VHDLKIT_FLATTEN_H
#define VHDLKIT_FLATTEN_H

#include "array.h"
#include "tree_sitter/api.h"

/** Offsets count UTF-16 code units. index.ts describes the same record. */
typedef struct {
  uint32_t symbol, field, start, end, child_count;
} FlatNode;

typedef Array(FlatNode) FlatTree;

/** Appends the named nodes and those in a field, children before their parent. Returns false at a syntax error. */
bool parse_flat(const TSLanguage *language, const uint16_t *text, uint32_t length, FlatTree *nodes);

#endif
