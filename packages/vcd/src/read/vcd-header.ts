import { refusal, warning } from "../problems.ts";
import { LONGEST_LINE, type NextChunk, type OpenedFile, type ReadOptions } from "./parser.ts";
import { VcdBody } from "./vcd-body.ts";
import { Declarations } from "./vcd-declarations.ts";

const NEWLINE = 10;
/** Where values begin in a file that has no `$enddefinitions`. */
const FIRST_VALUES = /^(\$dump(vars|all|on|off)|#\d+)$/;

/** Reads the sections up to `$enddefinitions`. Text between them is skipped, as logic analysers put some there. */
export async function openVcd(next: NextChunk, options: ReadOptions): Promise<OpenedFile> {
  const declarations = new Declarations(options);
  let bytes: Buffer = Buffer.alloc(0);
  let line = 1;
  let section: { keyword: string; words: string[]; line: number } | undefined;

  /** Takes the whole words from `bytes`, and tells whether the header is over. */
  function scan(): boolean {
    let at = 0;
    for (;;) {
      while (at < bytes.length && bytes[at] <= 32) if (bytes[at++] === NEWLINE) line++;
      const start = at;
      while (at < bytes.length && bytes[at] > 32) at++;
      const word = bytes.toString("latin1", start, at);
      const over = !section && (word === "$enddefinitions" || (declarations.codes.size > 0 && FIRST_VALUES.test(word)));
      if (at === bytes.length || over) {
        bytes = bytes.subarray(start);
        return over;
      }
      if (!section) {
        if (word.startsWith("$") && word !== "$end") section = { keyword: word, words: [], line };
      } else if (word === "$end" && !(section.keyword === "$var" && section.words.length === 2)) {
        // The third word of a $var is its identifier code, which may be anything.
        declarations.section(section.keyword, section.words, section.line);
        section = undefined;
      } else if (section.words.length < 1000) section.words.push(word);
    }
  }

  let complete = false;
  for (let chunk; !complete && (chunk = await next());) {
    if (bytes.length > LONGEST_LINE) throw refusal("wave-malformed", `${options.name}:${line}: this word has no end`);
    bytes = Buffer.concat([bytes, chunk]);
    complete = scan();
  }
  if (!complete) {
    bytes = Buffer.concat([bytes, Buffer.from(" ")]);
    scan();
    const message = `${options.name} is cut short: it ends in its header, at line ${line}, before any value`;
    if (declarations.codes.size === 0) throw refusal("wave-cut-short", message);
    options.warn(warning("wave-cut-short", message));
  }
  const { header, joined } = declarations.finish();
  return {
    header,
    joined,
    parser(collector) {
      if (!complete) return { push: () => undefined, end: () => undefined };
      const body = new VcdBody(declarations, header.timescale, collector, options, line);
      body.push(bytes);
      return body;
    },
  };
}
