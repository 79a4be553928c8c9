import { itemNamed, itemOfKind } from "../expressions/names.ts";
import { describe } from "../model/items.ts";
import type * as syntax from "../syntax/index.ts";
import { entityClassOf } from "./attribute-specifications.ts";
import type { Region } from "./region.ts";

export function groupTemplate(region: Region, { identifier, entries }: syntax.GroupTemplateDeclaration): void {
  const early = entries.slice(0, -1).find(({ box }) => box);
  if (early) region.scope.session.error("group", early.at, "only the last entry of a group template can have '<>'");
  region.add({
    kind: "group",
    ...region.named(identifier),
    classes: entries.map((entry) => entry.class + (entry.box ? " <>" : "")),
  });
}

export function groupDeclaration(region: Region, node: syntax.GroupDeclaration): void {
  const { scope } = region;
  const { session } = scope;
  const template = itemOfKind(scope, node.template, "group");
  const { classes } = template;
  if (!classes) return session.fail("group", node.template.at, `${describe(template)} is not a group template`);
  const isOpenEnded = classes[classes.length - 1].endsWith(" <>");
  const count = node.constituents.length;
  if (isOpenEnded ? count < classes.length - 1 : count !== classes.length) {
    session.fail("group", node.identifier.at, `the group has ${count} constituents, which its template doesn't allow`);
  }
  node.constituents.forEach((name, index) => {
    const wanted = classes[Math.min(index, classes.length - 1)].replace(" <>", "");
    let whole = name;
    while (whole.kind === "applied") whole = whole.prefix;
    const item = itemNamed(scope, whole, "a named entity");
    if (entityClassOf(item) !== wanted) session.error("group", name.at, `${describe(item)} is not of class ${wanted}`);
  });
  region.add({ kind: "group", ...region.named(node.identifier), template: template.id });
}
