export const catalogue = {
  "binding-mismatch": { summary: "A component's generics or ports don't match those of its entity." },
  "missing-unit": {
    summary: "An entity, an architecture or a configuration that the design needs is not in the input.",
  },
  "multiple-sources": { summary: "A signal that is not resolved has more than one source." },
  "no-top": { summary: "The top of the design is not given, not found or not unique." },
  "static-assertion": { summary: "An assertion failed while the design's structure was worked out." },
  "unbound-component": { summary: "No entity is bound to a component instance, so it does nothing." },
};
