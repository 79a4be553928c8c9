export const catalogue = {
  "empty-input": { summary: "There is nothing to read: an empty pipe or IR file, or a folder without VHDL files." },
  "invalid-ir": { summary: "An IR record is not JSON, departs from the schema, or doesn't fit the other records." },
  "ir-version": { summary: "The IR is of a format version that this release doesn't read." },
  "stale-ir": { summary: "Library IR was analysed against a unit that has changed since." },
  "truncated-ir": { summary: "IR ends before its closing record." },
};
