// The grammar as seen by one version of the language, in which some keywords are ordinary identifiers.
#ifndef VHDLKIT_VOCABULARY_H
#define VHDLKIT_VOCABULARY_H

#include "language.h"

/** What a token is in the chosen version. The same numbers are `Standing` in index.ts. */
enum { STANDING_ABSENT, STANDING_PRESENT, STANDING_BEFORE_OPERAND };

const TSLanguage *tree_sitter_vhdl(void);

/** `standings` has an entry for each token, and must outlive the use of the result on this thread. */
const TSLanguage *language_with(const uint8_t *standings);

#endif
