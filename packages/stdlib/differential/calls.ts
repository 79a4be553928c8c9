import { OperandSource, type Operand } from "./operands.ts";
import { Random } from "./random.ts";
import { signaturesOf, type Signature } from "./signatures.ts";

/**
 * What a compiler can know of the operands: their values, only their bounds, or nothing.
 * Each leads to different code for the same call.
 */
const knowledges = ["constant", "sized", "dynamic"] as const;

export type Knowledge = (typeof knowledges)[number];

export interface Call {
  signature: Signature;
  /** By parameter name. A parameter that is left to its default has none. */
  operands: Record<string, Operand>;
  knowledge: Record<string, Knowledge>;
}

export interface Subject {
  name: string;
  /** The package declaration under vhdl/, without its extension. */
  declaration: string;
  /** The packages that a testbench uses. */
  uses: string[];
  /** Whether its `signed` and `unsigned` are arrays of bit. */
  twoValued?: boolean;
  /** How far, relative to their size, real results may differ. */
  tolerance?: number;
  /** The subprograms that can't be compared with the peer's at all. */
  omits?(signature: Signature): boolean;
  /** Adjusts a call to what the subprogram accepts, or returns false to have another one drawn. */
  admit(call: Call, random: Random): boolean;
}

/** `rounds` calls of every subprogram of a package. Of four rounds, one has each knowledge, and one mixes them. */
export function callsOf(subject: Subject, rounds: number, seed = ""): Call[] {
  const signatures = signaturesOf(subject.declaration).filter((signature) => !subject.omits?.(signature));
  return signatures.flatMap((signature, index) => {
    const random = new Random(`${seed} ${subject.name} ${JSON.stringify(signature)}`);
    return Array.from({ length: rounds }, (_, round) =>
      drawCall(subject, signature, knowledges.at((index + round) % 4), random),
    );
  });
}

function drawCall(subject: Subject, signature: Signature, shared: Knowledge | undefined, random: Random): Call {
  for (let attempt = 0; attempt < 2000; attempt++) {
    const source = new OperandSource(random, signature, subject.twoValued ?? false);
    const given = signature.parameters.filter((parameter) => !parameter.optional || random.chance(0.5));
    const operands = Object.fromEntries(given.map((parameter) => [parameter.name, source.draw(parameter)]));
    const knowledge = Object.fromEntries(
      signature.parameters.map(({ name }) => [name, shared ?? random.pick(knowledges)]),
    );
    const call = { signature, operands, knowledge };
    if (subject.admit(call, random)) return call;
  }
  throw new Error(`${subject.name} admits no operands for ${JSON.stringify(signature)}`);
}
