import { analogCatalogue } from "./ams/catalogue.ts";

export const catalogue = {
  ...analogCatalogue,
  "delta-limit": { summary: "Signals keep changing, or processes keep resuming, without time advancing." },
  "memory-not-recorded": {
    summary: "A very large array is left out of the waves, because `--signals` doesn't ask for it.",
  },
  "no-such-signal": { summary: "A pattern of `--signals` matches no signal or quantity." },
  "postponed-delta": { summary: "A postponed process causes a delta cycle." },
  "stale-design": {
    summary: "The design's structure is no longer what its IR says, because a file that it reads has changed.",
  },
};
