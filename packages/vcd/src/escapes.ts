/** VCD splits words at white space and has no quoting, so names carry such characters as `%20`. */
export function escapeName(name: string): string {
  return name.replace(/[^!-~\u00a1-\uffff]|%|^\$/g, (character) => `%${hexadecimal(character.charCodeAt(0))}`) || "%";
}

export function unescapeName(word: string): string {
  return word === "%" ? "" : word.replace(/%([0-9A-F]{2})/g, (_, code: string) => characterOf(code, 16));
}

/** String values use C's escapes over UTF-8, which is what GTKWave reads. */
export function escapeString(text: string): string {
  if (/^[!-[\]-~]*$/.test(text)) return text;
  let word = "";
  for (const byte of Buffer.from(text)) {
    word +=
      byte > 32 && byte < 127 && byte !== 92 ? String.fromCharCode(byte) : `\\${byte.toString(8).padStart(3, "0")}`;
  }
  return word;
}

const NAMED_ESCAPES: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** `word` holds one character per byte of the file. */
export function unescapeString(word: string): string {
  return decodeBytes(
    word.replace(
      /\\(?:([0-3][0-7]{2})|x([0-9a-fA-F]{2})|([abfnrtv\\'"?]))/g,
      (_, octal?: string, hex?: string, letter = "") =>
        octal
          ? characterOf(octal, 8)
          : hex
            ? characterOf(hex, 16)
            : (NAMED_ESCAPES[letter as string] ?? (letter as string)),
    ),
  );
}

/** Reads one character per byte as UTF-8 where it is that, and else as Latin-1, which is VHDL's character set. */
export function decodeBytes(word: string): string {
  if (!/[\x80-\xff]/.test(word)) return word;
  const text = Buffer.from(word, "latin1").toString();
  return Buffer.from(text).toString("latin1") === word ? text : word;
}

/** Quotes a CSV cell, with an apostrophe before what a spreadsheet would run as a formula. */
export function quoteCell(text: string): string {
  return `"${/^'*[=+\-@\t\r]/.test(text) ? "'" : ""}${text.replaceAll('"', '""')}"`;
}

/** Undoes the apostrophe of `quoteCell`. */
export function unguardCell(text: string): string {
  return /^'+[=+\-@\t\r]/.test(text) ? text.slice(1) : text;
}

function hexadecimal(code: number): string {
  return code.toString(16).toUpperCase().padStart(2, "0");
}

function characterOf(digits: string, radix: number): string {
  return String.fromCharCode(parseInt(digits, radix));
}
