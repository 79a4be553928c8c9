export const analogCatalogue = {
  "break-selector": {
    summary: "A break selects a quantity that is not a state, or two breaks give one state different values.",
  },
  chattering: { summary: "A quantity is driven back and forth across a threshold, so that time no longer advances." },
  "equation-undefined": {
    summary: "A simultaneous statement can't be evaluated at any point that the solver can reach.",
  },
  "floating-node": { summary: "Nothing fixes the potential of a node." },
  "no-convergence": { summary: "The analog solver finds no solution." },
  "no-quiescent-value": { summary: "A state has no quiescent value, so it starts from its initial value." },
  "no-stop-time": { summary: "A design with quantities has no events left and no stop time, so it runs to time'high." },
  "singular-equations": { summary: "Equations repeat or contradict each other, and leave quantities undetermined." },
  "source-loop": { summary: "Ideal effort sources or shorts form a loop." },
  "source-value": { summary: "A source quantity's magnitude, phase or power is not a usable number." },
  "step-limit": { summary: "A step limit is not positive." },
  "unknown-quantity": { summary: "An option names a quantity that the design doesn't have." },
  "unset-signal": { summary: "A signal under 'ramp or 'slew starts at real'left." },
};
