/** Enters declarations into scopes. It works on IR, so that analysed and loaded units take one path. */
import type * as ir from "@vhdlkit/ir";
import { encodeName } from "@vhdlkit/ir";
import type { Callable, Declared, GenericItem, Item, Nature, ObjectItem, PackageItem } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import { haveSameProfile } from "../model/scope.ts";
import type { Subtype } from "../model/types.ts";
import { Type } from "../model/types.ts";
import { natureOfName, rootOf } from "../static/names.ts";
import { subtypeFrom, subtypeOf, subtypeOfRange } from "../static/subtypes.ts";
import { implicitOperations } from "./implicit-operations.ts";
import { copyForInstance } from "./references.ts";
import { Substitution } from "./substitution.ts";

export function declared(scope: Scope, { id, name, at }: ir.Named): Declared {
  const { unit, is2008 } = scope.session;
  // The ieee packages are those of VHDL-2008, whose additions must not clash with older code's own declarations.
  if (!is2008 && unit.library === "ieee") return { id, name, file: unit.file, at, weak: true };
  return { id, name, file: unit.file, at };
}

export function enter<Entered extends Item>(scope: Scope, item: Entered): Entered {
  scope.session.items.set(item.id, item);
  scope.add(item);
  return item;
}

export function declare(scope: Scope, declaration: ir.Declaration): void {
  const { session } = scope;
  switch (declaration.kind) {
    case "incompleteType":
      declareTypeName(scope, declaration);
      break;
    case "type":
      declareType(scope, declaration);
      break;
    case "subtype": {
      const subtype = subtypeFrom(session, declaration.subtype);
      enter(scope, { kind: "type", ...declared(scope, declaration), subtype, isSubtype: true });
      break;
    }
    case "constant":
    case "variable":
    case "signal":
    case "file":
    case "quantity":
      declareObject(scope, declaration);
      break;
    case "terminal":
      declareTerminal(scope, declaration, "declaration");
      break;
    case "objectAlias":
      declareObjectAlias(scope, declaration);
      break;
    case "alias":
      declareAlias(scope, declaration);
      break;
    case "subprogram":
      if (!declaration.completes) enter(scope, subprogramFrom(scope, declaration));
      break;
    case "subprogramInstance": {
      const generic = session.get(declaration.subprogram, "callable");
      const target = { kind: "subprogram", subprogram: declaration.id } as const;
      const instance = new Substitution(session, declaration.genericMap).callable(generic);
      enter(scope, {
        ...instance,
        ...declared(scope, declaration),
        target,
        generics: undefined,
        declaration: undefined,
      });
      break;
    }
    case "package":
      declarePackage(scope, declaration);
      break;
    case "packageInstance":
      declareInstance(scope, declaration);
      break;
    case "component": {
      const inner = scope.child("component");
      const generics = declareGenerics(inner, declaration.generics);
      const ports = declaration.ports.map((port) => declarePort(inner, port));
      enter(scope, { kind: "component", ...declared(scope, declaration), generics, ports });
      break;
    }
    case "attribute": {
      const indication = declaration.subtype;
      const subtype = subtypeFrom(session, indication);
      enter(scope, { kind: "attribute", ...declared(scope, declaration), subtype, indication });
      break;
    }
    case "attributeValue":
      declareAttributeValue(scope, declaration);
      break;
    case "group":
      enter(scope, { kind: "group", ...declared(scope, declaration), classes: declaration.classes });
      break;
    case "use":
      applyUse(scope, declaration);
      break;
    case "nature":
      declareNature(scope, declaration);
      break;
    case "configurationSpecification":
      for (const instance of declaration.instances) session.bindings.set(instance, declaration.binding);
      break;
    case "protectedBody":
    case "packageBody":
    case "disconnection":
    case "stepLimit":
      break;
  }
}

export function libraryItem(scope: Scope, name: string): Item & { kind: "library" } {
  const id = `library ${name}`;
  const { items } = scope.session;
  if (!items.has(id)) items.set(id, { kind: "library", id, name, file: "", at: [1, 1] });
  return scope.session.get(id, "library");
}

export function applyUse(scope: Scope, { from, library, item: name }: ir.UseClause): void {
  if (library) {
    scope.use({ from: libraryItem(scope, from), name });
    return;
  }
  const members = scope.session.get(from, "package").scope;
  scope.use({ from: members, name });
  const item = name === undefined ? undefined : members.names.get(name)?.[0];
  if (item?.kind !== "type" || !scope.session.is2008) return;
  // Since VHDL-2008 a type brings its literals, units and operations, or the package's homographs of them.
  const { type } = item.subtype;
  const items = type.companions.map((companion) => {
    if (companion.kind !== "callable") return companion;
    const homograph = members.names
      .get(companion.name)
      ?.find((other) => other.kind === "callable" && haveSameProfile(other, companion));
    return homograph ?? companion;
  });
  scope.use({ items });
}

/** Makes the type's name visible, with the type still incomplete. */
export function declareTypeName(scope: Scope, declaration: ir.Named): Type {
  const { types } = scope.session;
  let type = types.get(declaration.id);
  if (type?.kind !== "incomplete" && type?.kind !== "protected") type = new Type(declaration.id, declaration.name);
  types.set(type.id, type);
  enter(scope, { kind: "type", ...declared(scope, declaration), subtype: type.first, isSubtype: false });
  return type;
}

function declareType(scope: Scope, declaration: ir.TypeDeclaration): void {
  const { session } = scope;
  const { definition } = declaration;
  const type = declareTypeName(scope, declaration);
  const where = declared(scope, declaration);
  const literalId = (name: string): ir.Reference => `${type.id}/${encodeName(name)}`;
  type.kind = definition.kind;
  type.universal = type.id.startsWith("std.standard/universal_");
  switch (definition.kind) {
    case "enumeration":
      type.literals = definition.literals;
      type.isCharacter = definition.literals.some((literal) => literal.startsWith("'"));
      type.companions = definition.literals.map((name, value) => ({
        kind: "callable",
        id: literalId(name),
        name,
        file: where.file,
        at: where.at,
        parameters: [],
        result: type.first,
        target: { kind: "literal", type: type.id, value },
      }));
      break;
    case "physical":
      type.first.range = definition.range;
      type.companions = definition.units.map(({ name, scale }) => {
        return { ...where, kind: "unit", id: literalId(name), name, type, scale: BigInt(scale) };
      });
      break;
    case "integer":
    case "floating":
      type.first.range = definition.range;
      break;
    case "array":
      type.indexes = definition.indexes.map((index) => subtypeFrom(session, index));
      type.first.ranges = definition.ranges;
      type.first.element = subtypeFrom(session, definition.element);
      break;
    case "record":
      type.fieldNames = definition.fields.map((field) => field.name);
      type.first.fields = definition.fields.map((field) => subtypeFrom(session, field.subtype));
      break;
    case "access":
      type.first.element = subtypeFrom(session, definition.designated);
      break;
    case "file":
      type.first.element = subtypeFrom(session, definition.element);
      break;
    case "protected":
      if (type.methods) break;
      type.methods = scope.child("protected", session.get(type.id, "type"));
      for (const method of definition.declarations) declare(type.methods, method);
      break;
  }
  type.companions.push(...implicitOperations(session, type, where));
  for (const companion of type.companions) scope.add(companion);
}

function objectItem(
  scope: Scope,
  declaration: ir.Named,
  objectClass: ObjectItem["class"],
  origin: ObjectItem["origin"],
  subtype: Subtype,
): ObjectItem {
  const { id, name, at } = declaration;
  return { kind: "object", id, name, file: scope.session.unit.file, at, class: objectClass, origin, subtype, scope };
}

function declareObject(
  scope: Scope,
  declaration: ir.ObjectDeclaration | ir.FileDeclaration | ir.QuantityDeclaration,
): void {
  const item = objectItem(
    scope,
    declaration,
    declaration.kind,
    "declaration",
    subtypeFrom(scope.session, declaration.subtype),
  );
  if (declaration.kind === "quantity") {
    item.role = declaration.role.kind;
  } else if (declaration.kind === "constant") {
    if (declaration.completes) {
      scope.session.items.set(item.id, item);
      return;
    }
    if (declaration.value) item.value = declaration.value;
    else Object.assign(item, { deferred: true, indication: declaration.subtype });
  } else if (declaration.kind !== "file") {
    item.shared = declaration.shared;
    item.guarded = declaration.guarded;
  }
  enter(scope, item);
}

export function declareParameter(scope: Scope, parameter: ir.LoopParameter, origin: "loop" | "generate"): void {
  enter(scope, objectItem(scope, parameter, "constant", origin, subtypeOfRange(scope.session, parameter.range)));
}

export function declareGuard(scope: Scope, id: ir.Reference, at: ir.Position): void {
  const boolean = scope.session.standardType("boolean");
  enter(scope, objectItem(scope, { id, name: "guard", at }, "signal", "guard", boolean.first));
}

function declareTerminal(scope: Scope, terminal: ir.TerminalDeclaration, origin: "declaration" | "port"): ObjectItem {
  const { session } = scope;
  const item = objectItem(scope, terminal, "terminal", origin, subtypeFrom(session, terminal.subnature.across));
  item.nature = session.get(terminal.subnature.mark, "nature").nature;
  item.subnature = terminal.subnature;
  return enter(scope, item);
}

function declareObjectAlias(scope: Scope, alias: ir.ObjectAlias): void {
  const { session } = scope;
  const root = rootOf(session, alias.object);
  const own = alias.subtype && subtypeFrom(session, alias.subtype);
  const inherited = subtypeOf(session, alias.object);
  const subtype = own && (own.type.kind !== "array" || own.ranges) ? own : inherited;
  const item = objectItem(scope, alias, root?.class ?? "constant", "alias", subtype);
  item.aliased = alias.object;
  if (item.class === "terminal") item.nature = natureOfName(session, alias.object);
  enter(scope, item);
}

function declareAlias(scope: Scope, alias: ir.Alias): void {
  const { session } = scope;
  if (alias.callable) {
    const original = callableFor(scope, alias.callable);
    const renamed = {
      ...original,
      ...declared(scope, alias),
      implicit: undefined,
      formal: undefined,
      object: alias.object,
    };
    session.items.set(alias.id, renamed);
    addAliased(scope, { ...renamed, id: original.id });
    return;
  }
  if (alias.target === undefined) return;
  let target = alias.target.startsWith("library ")
    ? libraryItem(scope, alias.target.slice(8))
    : session.find(alias.target);
  if (target?.kind === "type") {
    const { companions } = target.subtype.type;
    if (alias.unit !== undefined) target = companions.find((companion) => companion.name === alias.unit);
    else if (!target.isSubtype || session.is2008) declareImplicitAliases(scope, companions);
  }
  if (!target) return;
  session.items.set(alias.id, target);
  addAliased(scope, target, alias.name);
}

function addAliased(scope: Scope, item: Item, name: string = item.name): void {
  if (!scope.names.get(item.name)?.includes(item)) scope.aliased.add(item);
  scope.add(item, name);
}

function declareImplicitAliases(scope: Scope, companions: Type["companions"]): void {
  for (const companion of companions) {
    const isPresent = scope
      .local(companion.name)
      .some((other) => other.kind !== "callable" || companion.kind !== "callable" || haveSameProfile(other, companion));
    if (!isPresent) addAliased(scope, companion);
  }
}

/** The subprogram, implicit operation or literal that the IR names. */
export function callableFor(scope: Scope, actual: ir.SubprogramActual): Callable {
  const { session } = scope;
  if (actual.kind === "subprogram") return session.get(actual.subprogram, "callable");
  if (actual.kind === "literal") return session.type(actual.type).companions[actual.value] as Callable;
  const parameters = actual.parameters.map((reference) => session.type(reference));
  const result = actual.kind === "operation" ? session.type(actual.result) : undefined;
  const name = actual.kind === "operation" ? actual.operator : actual.procedure;
  const matches = (companion: Item): companion is Callable =>
    companion.kind === "callable" &&
    companion.name.replaceAll('"', "") === name &&
    companion.result?.type === result &&
    companion.parameters.length === parameters.length &&
    companion.parameters.every((parameter, index) => parameter.subtype.type === parameters[index]);
  const owners = result ? [...parameters, result] : parameters;
  // A unit analysed as VHDL-2008 may alias an operation that this session's version lacks.
  const found =
    owners.flatMap((type) => type.companions).find(matches) ??
    owners.flatMap((type) => implicitOperations(session, type, session.get(type.id, "type"), true)).find(matches);
  return found ?? session.get(name, "callable");
}

export function declareInterface(
  scope: Scope,
  declaration: ir.InterfaceObject,
  origin: "generic" | "port" | "parameter",
): ObjectItem {
  const item = objectItem(
    scope,
    declaration,
    declaration.class,
    origin,
    subtypeFrom(scope.session, declaration.subtype),
  );
  item.mode = declaration.mode;
  if (declaration.guarded) item.guarded = declaration.guarded;
  if (declaration.value) {
    item.value = declaration.value;
    item.hasDefault = true;
  }
  return enter(scope, item);
}

export function declarePort(scope: Scope, port: ir.Port): ObjectItem {
  return port.kind === "terminal" ? declareTerminal(scope, port, "port") : declareInterface(scope, port, "port");
}

/** With a generic map, formal types and packages stand for their actuals. */
export function declareGenerics(scope: Scope, generics: ir.Generic[], map?: ir.Association[]): GenericItem[] {
  return generics.map((generic) => {
    const association = map?.find(({ formal }) => generic.id === formal || generic.id.endsWith(`::${formal}`));
    const item = declareGeneric(scope, generic, association);
    if (map && item.kind === "object" && scope.kind === "package" && !association?.part) {
      item.value = association?.actual ?? item.value;
      item.bound = true;
    }
    return item;
  });
}

export function declareGeneric(scope: Scope, generic: ir.Generic, association?: ir.Association): GenericItem {
  const { session } = scope;
  switch (generic.kind) {
    case "interface":
      return declareInterface(scope, generic, "generic");
    case "formalType": {
      if (association?.subtype) {
        const subtype = subtypeFrom(session, association.subtype);
        session.types.delete(generic.id);
        return enter(scope, { kind: "type", ...declared(scope, generic), subtype, isSubtype: true });
      }
      const type = declareTypeName(scope, generic);
      type.kind = "formal";
      type.companions = implicitOperations(session, type, declared(scope, generic));
      for (const companion of type.companions) scope.add(companion);
      return session.get(generic.id, "type");
    }
    case "formalSubprogram":
      return enter(scope, { ...subprogramFrom(scope, generic), formal: generic });
    case "formalPackage": {
      if (!association?.package) return declareInstance(scope, generic);
      const actual = session.get(association.package, "package");
      session.items.set(generic.id, actual);
      scope.add(actual, generic.name);
      return actual;
    }
  }
}

function subprogramFrom(scope: Scope, declaration: ir.SubprogramDeclaration | ir.FormalSubprogram): Callable {
  const inner = scope.child("subprogram");
  const header = declaration.kind === "subprogram" ? declaration : undefined;
  const generics = header?.generics && declareGenerics(inner, header.generics, header.genericMap);
  const parameters = declaration.parameters.map((parameter) => declareInterface(inner, parameter, "parameter"));
  return callableItem(scope, declaration, parameters, header?.genericMap ? undefined : generics);
}

export function callableItem(
  scope: Scope,
  declaration: ir.SubprogramDeclaration | ir.FormalSubprogram,
  parameters: ObjectItem[],
  generics: GenericItem[] | undefined,
): Callable {
  const { id, name, at, file, weak } = declared(scope, declaration);
  return {
    kind: "callable",
    id,
    name,
    file,
    at,
    weak,
    parameters,
    result: declaration.result && subtypeFrom(scope.session, declaration.result),
    target: { kind: "subprogram", subprogram: id },
    impure: declaration.impure,
    generics,
    declaration: declaration.kind === "subprogram" ? declaration : undefined,
  };
}

/** Enters a package with nothing in it yet. */
export function openPackage(scope: Scope, declaration: ir.Named): PackageItem {
  const members = scope.child("package");
  members.owner = enter(scope, { kind: "package", ...declared(scope, declaration), scope: members });
  return members.owner;
}

export function declarePackage(scope: Scope, declaration: ir.PackageDeclaration): PackageItem {
  const item = openPackage(scope, declaration);
  item.declaration = declaration;
  const generics = declaration.generics && declareGenerics(item.scope, declaration.generics, declaration.genericMap);
  if (!declaration.genericMap) item.generics = generics;
  for (const member of declaration.declarations) declare(item.scope, member);
  return item;
}

export function declareInstance(scope: Scope, instance: ir.PackageInstance | ir.FormalPackage): PackageItem {
  const { session } = scope;
  const generic = session.get(instance.package, "package");
  if (!generic.declaration) return session.abandon();
  const copy = copyForInstance(generic.declaration, instance.id);
  const item = openPackage(scope, instance);
  item.instanceOf = generic;
  const { unit } = session;
  const { file } = unit;
  unit.file = generic.file;
  try {
    for (const formal of declareGenerics(item.scope, copy.generics ?? [], instance.genericMap)) {
      if (formal.kind !== "package") formal.weak = true;
    }
    for (const member of copy.declarations) declare(item.scope, member);
  } finally {
    unit.file = file;
  }
  return item;
}

function declareAttributeValue(scope: Scope, specification: ir.AttributeValue): void {
  const { session } = scope;
  const item = objectItem(scope, specification, "constant", "attribute", subtypeFrom(session, specification.subtype));
  item.value = specification.value;
  session.items.set(item.id, item);
  const values = session.attributeValues.get(specification.entity) ?? new Map<string, ObjectItem>();
  values.set(session.get(specification.attribute, "attribute").name, item);
  session.attributeValues.set(specification.entity, values);
}

function declareNature(scope: Scope, declaration: ir.NatureDeclaration): void {
  const { session } = scope;
  const { id, name, across, through, definition } = declaration;
  const natureOf = (subnature: ir.Subnature): Nature => session.get(subnature.mark, "nature").nature;
  let nature: Nature = {
    id,
    name,
    across: subtypeFrom(session, across).type,
    through: subtypeFrom(session, through).type,
  };
  if (definition.kind === "scalar") nature.reference = definition.reference;
  else if (definition.kind === "array") nature.element = natureOf(definition.element);
  else if (definition.kind === "record") nature.fields = definition.fields.map((field) => natureOf(field.subnature));
  else nature = natureOf(definition.subnature);
  if (definition.kind === "array") nature.parts = [definition.element];
  if (definition.kind === "record") nature.parts = definition.fields.map((field) => field.subnature);
  const isSubnature = definition.kind === "subnature";
  enter(scope, { kind: "nature", ...declared(scope, declaration), nature, across, through, isSubnature });
}
