/** Faults in the text that no token covers. */
import { quote, type SourceText } from "../source-text.ts";

const names: [pattern: RegExp, name: string, hint?: string][] = [
  [/[\u201c-\u201f]/, "curly quotation mark", 'write the straight quotation mark `"`'],
  [/[\u2018-\u201b]/, "curly apostrophe", "write the straight apostrophe `'`"],
  [/\u00b4/, "acute accent", "write the straight apostrophe `'`"],
  [/[\u2010-\u2015\u2212]/, "typographic dash", "write the hyphen `-`, or two of them to start a comment"],
  [/[\u2000-\u200a\u202f\u205f\u3000]/, "typographic space", "write an ordinary space"],
  [/[\u00ad\u200b-\u200f\u2028-\u202e\u2060\ufeff]/, "invisible character", "delete it"],
  [/\ufffd/, "replacement character", "part of the file is not in the encoding of the rest"],
  [/\t/, "tab"],
  [/\p{Cc}/u, "control character"],
];

export function describeCharacter(code: number): string {
  const character = String.fromCodePoint(code);
  const number = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  const name = names.find(([pattern]) => pattern.test(character))?.[1] ?? "character";
  if (/[\p{C}\p{Z}]/u.test(character)) return `the ${name} ${number}`;
  return `the ${name} ${quote(character)}${code < 0x80 ? "" : ` (${number})`}`;
}

/** Reports a character that starts no token. */
export function reportStray(source: SourceText, offset: number): void {
  const code = source.text.codePointAt(offset) ?? 0;
  const character = String.fromCodePoint(code);
  if (character === '"') {
    const hint = 'join the parts of a long string with `&`, and write `""` for a quotation mark inside one';
    source.report(offset, "unclosed-text", "the string is not closed on its line", { hint });
  } else if (character === "\\") {
    source.report(offset, "unclosed-text", "the extended identifier is not closed on its line");
  } else {
    const hint = names.find(([pattern]) => pattern.test(character))?.[2];
    source.report(offset, "illegal-character", `${describeCharacter(code)} can't be used here`, hint ? { hint } : {});
  }
}

/** Refuses a tool directive that changes what the text means, and tells whether it was one. */
export function refuseDirective(source: SourceText, start: number, end: number): boolean {
  const name = /^`\s*(\w*)/.exec(source.text.slice(start, end))?.[1].toLowerCase() ?? "";
  const refuse = (message: string): void =>
    source.report(start, "unsupported-syntax", message, { fault: "unsupported" });
  if (name === "protect") refuse("encrypted source text (the protect directive) is not supported");
  else if (name === "if" || name === "error") refuse(`the ${name} directive of VHDL-2019 is not supported`);
  else return ["elsif", "else", "end"].includes(name) && source.errorCount > 0;
  return true;
}
