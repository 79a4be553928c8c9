export const catalogue = {
  "file-list": { summary: "A `.f` list or a `vhdl_ls.toml` can't be followed: a missing file, an unset variable." },
  "internal-error": { summary: "A bug in vhdlkit. `--debug` prints the stack trace to report it with." },
  "not-available": { summary: "The command or dialect is not part of this release." },
  "out-of-memory": { summary: "The design needs more memory than Node's heap allows." },
  "too-deep": { summary: "Nesting or recursion has used up the stack." },
  "too-large": { summary: "An input is larger than vhdlkit reads." },
  "unreadable-input": { summary: "An input can't be opened or read." },
  "unwritable-output": { summary: "An output can't be written: a missing folder, no permission, a full disk." },
  usage: { summary: "The command line is wrong." },
  "wrong-stage": { summary: "The input is the product of a later stage, or can't be combined with the other inputs." },
};
