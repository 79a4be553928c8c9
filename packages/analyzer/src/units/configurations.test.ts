import { expect, test } from "vitest";
import { diagnose } from "../testing/diagnose.ts";
import { bodyOf, unitsOf } from "../testing/outline.ts";

const design = `entity c is port (x : bit := '0'); end; architecture r of c is begin end;
entity e is end;
architecture a of e is
  component c port (x : bit := '0'); end component;
begin
  u : c; v : c;
  g : for i in 0 to 3 generate w : c; end generate;
end;
`;

test("'others' is spelled out, against an architecture that came as IR", () => {
  const text =
    "configuration k of e is for a for u : c use open; end for; for others : c use entity work.c; end for; end for; end;";
  const [{ content }] = unitsOf(text, { units: unitsOf(design) });
  expect(content.block.components.map(({ instances }) => instances)).toEqual([["work.e(a)/u"], ["work.e(a)/v"]]);
});

test("a configuration names an architecture of its entity", () => {
  const text = `${design} configuration k of e is for §b end for; end;`;
  expect(diagnose(text)).toEqual(["unit-not-found: entity 'e' has no architecture 'b'"]);
});

test("an instance is configured once", () => {
  const text = `${design} configuration k of e is for a for u : c end for; §for all : c end for; end for; end;`;
  expect(diagnose(text)).toEqual(["binding: instance 'u' is configured more than once"]);
});

test("an instance is configured in its own block", () => {
  const text = `${design} configuration k of e is for a for §w : c end for; end for; end;`;
  expect(diagnose(text)).toEqual(["binding: there is no instance 'w' directly in this block"]);
});

test("an iteration is configured once", () => {
  const text = `${design} configuration k of e is for a for g(0 to 2) end for; for §g(2) end for; end for; end;`;
  expect(diagnose(text)).toEqual(["configuration: block 'g' is configured more than once"]);
});

test("an inner configuration is of the bound architecture", () => {
  const text = `${design} configuration k of e is for a for u : c use entity work.c(r); for §q end for; end for; end for; end;`;
  expect(diagnose(text)).toEqual(["configuration: the instance is bound to architecture 'r'"]);
});

test("a binding's actuals are the component's locals", () => {
  const text = `${design} configuration k of e is for a for u : c use entity work.c port map (x => §y); end for; end for; end;`;
  expect(diagnose(text)).toEqual(["undeclared: 'y' is not declared"]);
});

test("an incremental binding leaves bound ports alone", () => {
  const specified = design.replace("end component;", "end component; for u : c use entity work.c port map (x);");
  const text = `${specified} configuration k of e is for a for u : c port map (§x => x); end for; end for; end;`;
  expect(diagnose(text)).toEqual(["binding: a configuration specification has associated port 'x' already"]);
});

test("an instance knows the entity that a use clause makes visible", () => {
  const visible = (text) => bodyOf(text).statements[0].visibleEntity;
  expect([visible(design), visible(design.replace("entity e", "use work.all; entity e"))]).toEqual([
    undefined,
    "work.c",
  ]);
});
