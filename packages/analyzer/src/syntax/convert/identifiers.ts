import type { Node } from "../concrete.ts";
import { quote } from "../source-text.ts";
import type { Identifier } from "../tree.ts";
import { reservedWordMessage } from "../vocabulary.ts";
import { checkGraphic } from "./characters.ts";
import type { Reader } from "./reader.ts";
import { stringValue } from "./strings.ts";

const operatorsOf93 = new Set("xnor sll srl sla sra rol ror".split(" "));
const operatorsOf2008 = new Set("?? ?= ?/= ?< ?<= ?> ?>=".split(" "));
const operatorsOf87 = new Set("and or nand nor xor = /= < <= > >= + - & * / mod rem ** abs not".split(" "));

/** An identifier, a character literal or an operator symbol. */
export function identifier(reader: Reader, node: Node): Identifier {
  const spelling = reader.text(node);
  return { at: reader.at(node), name: normalName(reader, node, spelling), spelling };
}

export function identifierList(reader: Reader, node: Node): Identifier[] {
  return reader.each(node.children, identifier);
}

export function normalName(reader: Reader, node: Node, spelling: string): string {
  let name = reader.identifiers.get(spelling);
  if (name === undefined) reader.identifiers.set(spelling, (name = checkedName(reader, node, spelling)));
  return name;
}

function checkedName(reader: Reader, node: Node, spelling: string): string {
  switch (node.type) {
    case "character_literal":
      checkGraphic(reader, node, "a character literal");
      return spelling;
    case "string_literal":
      return operatorSymbol(reader, node);
    case "extended_identifier":
      reader.needs("93", node, "an extended identifier");
      checkGraphic(reader, node, "an extended identifier");
      if (spelling.length === 2) reader.error(node, "malformed-identifier", "an extended identifier can't be empty");
      return spelling;
    default:
      return basicIdentifier(reader, node, spelling);
  }
}

function basicIdentifier(reader: Reader, node: Node, spelling: string): string {
  const name = spelling.toLowerCase();
  const edition = reader.vocabulary.reserved.get(name);
  if (edition) reader.once(name, node, "reserved-word", ...reservedWordMessage(spelling, edition));
  const malformed = (fault: string): void =>
    reader.error(node, "malformed-identifier", `the identifier ${quote(spelling)} ${fault}`);
  if (name.startsWith("_")) malformed("must start with a letter");
  else if (name.endsWith("_")) malformed("can't end with an underscore");
  else if (name.includes("__")) malformed("can't have two underscores in a row");
  return name;
}

function operatorSymbol(reader: Reader, node: Node): string {
  const operator = stringValue(reader, node).toLowerCase();
  if (operatorsOf93.has(operator)) reader.needs("93", node, `the operator ${quote(operator)}`);
  else if (operatorsOf2008.has(operator)) reader.needs("2008", node, `the operator ${quote(operator)}`);
  else if (!operatorsOf87.has(operator)) {
    reader.error(
      node,
      "not-an-operator-symbol",
      `a string can be a name only if it spells an operator, and ${reader.quote(node)} doesn't`,
    );
  }
  return `"${operator}"`;
}

/** The name or label after `end` must repeat the opening one. `construct` is as in "the process". */
export function checkClosing(reader: Reader, node: Node, opening: Identifier | undefined, construct: string): void {
  const closing = node.optional("closing");
  if (!closing || identifier(reader, closing).name === opening?.name) return;
  if (!opening) {
    reader.error(closing, "closing-name-mismatch", `${reader.quote(closing)} closes ${construct}, which has no label`);
    return;
  }
  const [line, column] = opening.at;
  reader.error(
    closing,
    "closing-name-mismatch",
    `${reader.quote(closing)} closes ${construct} ${quote(opening.spelling)}`,
    {
      hint: `write ${quote(opening.spelling)} here, or no name`,
      related: [{ message: "it starts here", place: { file: reader.source.file, line, column } }],
    },
  );
}

/** The name that a declaration introduces, checked against what follows its `end`. */
export function closedName(reader: Reader, node: Node, construct: string): Identifier {
  const name = identifier(reader, node.required("name"));
  checkClosing(reader, node, name, construct);
  reader.needs("93", node.optional("closing_keyword"), "repeating the kind of unit or subprogram after `end`");
  return name;
}
