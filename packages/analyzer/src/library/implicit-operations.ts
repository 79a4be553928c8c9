import type * as ir from "@vhdlkit/ir";
import type { Callable, Declared, ObjectClass, ObjectItem } from "../model/items.ts";
import type { Type } from "../model/types.ts";
import { elementOf, elementType, isDiscrete, isScalar, isVector, stdUlogicId } from "../model/types.ts";
import type { Session } from "../session.ts";

const logical = ["and", "or", "nand", "nor", "xor", "xnor"] as const;
const ordering = ["<", "<=", ">", ">="] as const;
const shifts = ["sll", "srl", "sla", "sra", "rol", "ror"] as const;
const namedFunctions = new Set<ir.Operator>(["minimum", "maximum", "to_string", "endfile"]);

/** The operations that a type's declaration declares implicitly, in the session's version of the language. */
export function implicitOperations(session: Session, type: Type, where: Declared, is2008 = session.is2008): Callable[] {
  const operations = new Operations(session, type, where, is2008);
  if (type.kind === "file") operations.file();
  else if (type.kind !== "protected") operations.add(["=", "/="], [type, type], session.standardType("boolean"));
  if (isScalar(type)) operations.scalar();
  if (isVector(type)) operations.vector();
  if (type.kind === "access")
    operations.procedure("deallocate", [operations.parameter("p", type, "variable", "inout")]);
  return operations.list;
}

function isLogical(type: Type): boolean {
  return type.id === "std.standard/bit" || type.id === "std.standard/boolean";
}

function isMatchable(type: Type): boolean {
  return type.id === "std.standard/bit" || type.id === stdUlogicId;
}

class Operations {
  readonly list: Callable[] = [];
  private readonly session: Session;
  private readonly type: Type;
  private readonly where: Declared;
  private readonly is2008: boolean;

  constructor(session: Session, type: Type, where: Declared, is2008: boolean) {
    this.is2008 = is2008;
    this.session = session;
    this.type = type;
    this.where = where;
  }

  parameter(name: string, type: Type, objectClass: ObjectClass = "constant", mode: ir.Mode = "in"): ObjectItem {
    const { file, at } = this.where;
    return {
      kind: "object",
      id: "",
      name,
      file,
      at,
      class: objectClass,
      origin: "parameter",
      subtype: type.first,
      mode,
    };
  }

  add(operators: readonly ir.Operator[], operands: Type[], result: Type, named?: ObjectItem[]): void {
    const { file, at } = this.where;
    const parameters = named ?? operands.map((type, index) => this.parameter(index === 0 ? "l" : "r", type));
    const ids = operands.map((type) => type.id);
    for (const operator of operators) {
      this.list.push({
        kind: "callable",
        id: "",
        name: namedFunctions.has(operator) ? operator : `"${operator}"`,
        file,
        at,
        parameters,
        result: result.first,
        target: { kind: "operation", operator, parameters: ids, result: result.id },
        implicit: true,
      });
    }
  }

  procedure(procedure: ir.ImplicitProcedure, parameters: ObjectItem[]): void {
    const { file, at } = this.where;
    const target = {
      kind: "procedure",
      procedure,
      parameters: parameters.map(({ subtype }) => subtype.type.id),
    } as const;
    this.list.push({ kind: "callable", id: "", name: procedure, file, at, parameters, target, implicit: true });
  }

  scalar(): void {
    const { session, type } = this;
    const boolean = session.standardType("boolean");
    this.add(ordering, [type, type], boolean);
    if (this.is2008) {
      this.add(["minimum", "maximum"], [type, type], type);
      this.addToString();
      if (isMatchable(type)) this.add(["?=", "?/=", "?<", "?<=", "?>", "?>="], [type, type], type);
      if (type.id === "std.standard/bit") this.add(["??"], [type], boolean);
    }
    if (isLogical(type)) {
      this.add(logical, [type, type], type);
      this.add(["not"], [type], type);
    }
    if (type.kind !== "enumeration") this.arithmetic();
  }

  private arithmetic(): void {
    const { session, type } = this;
    const integer = session.standardType("integer");
    const universalInteger = session.standardType("universal_integer");
    this.add(["+", "-"], [type, type], type);
    this.add(["+", "-", "abs"], [type], type);
    if (type.kind === "integer" || (type.kind === "physical" && this.is2008)) {
      this.add(["mod", "rem"], [type, type], type);
    }
    if (type.kind === "physical") {
      for (const factor of [integer, session.standardType("real")]) {
        this.add(["*", "/"], [type, factor], type);
        this.add(["*"], [factor, type], type);
      }
      this.add(["/"], [type, type], universalInteger);
      return;
    }
    this.add(["*", "/"], [type, type], type);
    this.add(["**"], [type, integer], type);
    if (type.universal && type.kind === "floating") {
      this.add(["*", "/"], [type, universalInteger], type);
      this.add(["*"], [universalInteger, type], type);
    }
  }

  vector(): void {
    const { session, type } = this;
    const element = elementType(type);
    this.add(["&"], [type, type], type);
    this.add(["&"], [type, element], type);
    this.add(["&"], [element, type], type);
    this.add(["&"], [element, element], type);
    if (isDiscrete(element)) this.add(ordering, [type, type], session.standardType("boolean"));
    if (isLogical(element)) {
      this.add(logical, [type, type], type);
      this.add(["not"], [type], type);
      this.add(shifts, [type, session.standardType("integer")], type);
    }
    if (!this.is2008) return;
    if (isLogical(element)) {
      this.add(logical, [type, element], type);
      this.add(logical, [element, type], type);
      this.add(logical, [type], element);
    }
    if (isMatchable(element)) this.add(["?=", "?/="], [type, type], element);
    if (isDiscrete(element)) this.add(["minimum", "maximum"], [type, type], type);
    if (isScalar(element)) this.add(["minimum", "maximum"], [type], element);
    if (element.isCharacter && element.literals.every((literal) => literal.startsWith("'"))) this.addToString();
  }

  private addToString(): void {
    this.add(["to_string"], [this.type], this.session.standardType("string"), [this.parameter("value", this.type)]);
  }

  file(): void {
    const { session, type } = this;
    const element = elementOf(type.first);
    const file = this.parameter("f", type, "file");
    const opening = [
      file,
      this.parameter("external_name", session.standardType("string")),
      { ...this.parameter("open_kind", session.standardType("file_open_kind")), hasDefault: true as const },
    ];
    const status = this.parameter("status", session.standardType("file_open_status"), "variable", "out");
    const value = this.parameter("value", element.type, "variable", "out");
    this.procedure("file_open", opening);
    this.procedure("file_open", [status, ...opening]);
    this.procedure("file_close", [file]);
    this.procedure("read", [file, value]);
    if (element.type.kind === "array" && !element.ranges) {
      this.procedure("read", [
        file,
        value,
        this.parameter("length", session.standardType("integer"), "variable", "out"),
      ]);
    }
    this.procedure("write", [file, this.parameter("value", element.type)]);
    if (this.is2008) this.procedure("flush", [file]);
    this.add(["endfile"], [type], session.standardType("boolean"), [file]);
  }
}
