import { pathMatcher } from "../src/glob.ts";
import type { ViewVariable } from "../src/view/data.ts";
import { element, find } from "./elements.ts";
import { pathOf } from "./signals.ts";

export interface Selection {
  has(variable: ViewVariable): boolean;
  set(variables: ViewVariable[], shown: boolean): void;
}

const MOST_MATCHES = 300;

/** The scopes and their signals, or a flat list of those that the search matches. */
export class Tree {
  private readonly boxes = new Map<ViewVariable, HTMLInputElement>();
  private readonly search = find<HTMLInputElement>("#search");

  constructor(
    private readonly variables: ViewVariable[],
    private readonly selection: Selection,
  ) {
    this.search.oninput = () => this.fill();
    this.search.onkeydown = ({ key }) => {
      if (key === "Enter" && this.search.value.trim() !== "")
        selection.set(this.matches().slice(0, MOST_MATCHES), true);
    };
    this.fill();
  }

  refresh(): void {
    for (const [variable, box] of this.boxes) box.checked = this.selection.has(variable);
  }

  /** Plain text matches anywhere in a path; with a wildcard it is a glob. */
  private matches(): ViewVariable[] {
    const query = this.search.value.trim().toLowerCase();
    const test = /[*?]/.test(query) ? pathMatcher([query]) : (path: string) => path.toLowerCase().includes(query);
    return this.variables.filter((variable) => test(pathOf(variable)));
  }

  private fill(): void {
    this.boxes.clear();
    if (this.search.value.trim() === "") return find("#tree").replaceChildren(this.level(this.variables, 0, true));
    const matches = this.matches();
    const listed = matches.slice(0, MOST_MATCHES).map((variable) => this.leaf(variable, pathOf(variable)));
    const count = `${matches.length} found${matches.length > 0 ? "; Enter adds them" : ""}`;
    find("#tree").replaceChildren(element("small", {}, count), ...listed);
  }

  /** A scope is filled when first opened: a design may have a hundred thousand signals. */
  private level(variables: ViewVariable[], depth: number, open: boolean): HTMLElement {
    const list = element("div", {});
    const scopes = new Map<string, ViewVariable[]>();
    for (const variable of variables) {
      const scope = variable.scopes[depth];
      if (scope === undefined) list.append(this.leaf(variable, variable.name));
      else if (!scopes.get(scope)?.push(variable)) scopes.set(scope, [variable]);
    }
    for (const [name, inside] of scopes) {
      const own = inside.filter((variable) => variable.scopes.length === depth + 1);
      const onclick = (): void => this.selection.set(own, true);
      const addAll = own.length > 0 ? [element("button", { title: "Show this scope's signals", onclick }, "+")] : [];
      const details = element("details", { open: open && scopes.size === 1 }, element("summary", {}, name, ...addAll));
      details.ontoggle = () => {
        if (details.children.length === 1) details.append(this.level(inside, depth + 1, own.length === 0));
      };
      list.append(details);
    }
    return list;
  }

  private leaf(variable: ViewVariable, text: string): HTMLElement {
    const box = element("input", { type: "checkbox", checked: this.selection.has(variable) });
    box.onchange = () => this.selection.set([variable], box.checked);
    this.boxes.set(variable, box);
    const { kind, width, unit } = variable;
    const detail = kind === "vector" ? `${width} bits` : kind === "logic" ? "" : (unit ?? kind);
    return element("label", { title: pathOf(variable) }, box, text, element("small", {}, detail));
  }
}
