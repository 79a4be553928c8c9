export const analogCatalogue = {
  "attribute-parameter": {
    summary: "A parameter of an implicit quantity, such as a delay, a slope or a period, is out of range.",
  },
  "equation-count": { summary: "A design entity has more or fewer scalar equations than unknowns of its own." },
  "frequency-outside-source": { summary: "The function frequency is called other than for a source quantity." },
  "incomplete-association": { summary: "Some elements of a terminal port have an actual and others don't." },
  "math-domain": { summary: "An operation in an equation has no finite result." },
  "unassigned-quantity": { summary: "A simultaneous procedural ends without having assigned one of its quantities." },
};
