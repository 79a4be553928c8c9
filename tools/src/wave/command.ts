import type { CommandModule, Options } from "yargs";
import { repeatable, single } from "../commands/options.ts";
import type { Host } from "../running/host.ts";
import type { Action, Arguments } from "./session.ts";

interface Subcommand {
  name: string;
  operands: string;
  describe: string;
  options: Record<string, Options>;
  examples: [command: string, purpose: string][];
  load(): Promise<{ run: Action }>;
}

const signals = repeatable("Only the paths that match this glob; repeatable", { alias: "s" });
const output = single("The file to write", { alias: "o", defaultDescription: "standard output" });
const title = single("The heading");
const radix = single("How vectors are written", { choices: ["hex", "binary", "octal", "unsigned", "signed", "ascii"] });
const fourState = { type: "boolean" } as const;
const reading = {
  from: single("Start of the window: 10ns, 1.5us, or 1kHz in an AC sweep"),
  to: single("End of the window"),
  interpolation: single("How reals get from point to point", {
    choices: ["auto", "linear", "hold"],
    defaultDescription: "auto",
  }),
};

function format(choices: string[], defaultDescription = `by the output's name, or ${choices[0]}`): Options {
  return single("Form of the output", { choices, defaultDescription });
}

const subcommands: Subcommand[] = [
  {
    name: "list",
    operands: "[FILE]",
    describe: "List the paths, kinds and widths of the signals",
    options: { signals, output, format: format(["text", "json", "csv"]) },
    examples: [["list tb.vcd -s 'tb.dut.*'", "The signals of one scope"]],
    load: () => import("./list.ts"),
  },
  {
    name: "export",
    operands: "[FILE]",
    describe: "Write chosen signals and times as CSV, JSON Lines or VCD",
    options: {
      signals,
      ...reading,
      every: single("Sample at this interval, not at each change", { conflicts: "clock" }),
      clock: single("Sample at the edges of this signal, not at each change"),
      edge: single("Which edges of the clock", {
        choices: ["rising", "falling", "both"],
        defaultDescription: "rising",
      }),
      sample: single("Take the values before or after the edge", {
        choices: ["before", "after"],
        defaultDescription: "before",
      }),
      radix,
      "four-state": { ...fourState, describe: "Write only 0, 1, x and z in VCD" },
      output,
      format: format(["csv", "jsonl", "vcd"]),
    },
    examples: [["export tb.vcd -s data,valid --clock clk --radix unsigned", "A row for each clock cycle"]],
    load: () => import("./export.ts"),
  },
  {
    name: "measure",
    operands: "[FILE] [MEASUREMENT..]",
    describe: "Measure signals, and exit with 1 if a limit is not met",
    options: {
      measure: repeatable("A measurement; repeatable", { alias: "m" }),
      signals: repeatable("Give min, max, pp, mean and rms of the paths that match this glob", { alias: "s" }),
      ...reading,
      signed: { type: "boolean", describe: "Read vectors as two's complement" },
      output,
      format: format(["text", "json", "csv"]),
    },
    examples: [
      ["measure tb.vcd 'mean(v_out, from=4ms) in 4.9..5.1'", "Also min, max, pp, rms"],
      ["measure tb.vcd 'value(state, at=2us) = idle'", "The value at a time"],
      ["measure tb.vcd 'frequency(clk) = 50MHz +- 1%'", "Also period, duty, crossings, cross"],
      ["measure tb.vcd 'rise(v_out) < 1ms' 'delay(a, b)'", "Also fall, overshoot, settling"],
      ["measure ac.csv 'phase_margin(v_out) > 45'", "Also gain, phase, bandwidth, unity_gain, gain_margin, noise"],
    ],
    load: () => import("./measure.ts"),
  },
  {
    name: "diff",
    operands: "A B",
    describe: "Compare two waveforms, and exit with 1 if they differ",
    options: {
      common: { type: "boolean", describe: "Compare only the paths that are in both" },
      signals,
      ...reading,
      abstol: single("Absolute tolerance for reals"),
      reltol: single("Relative tolerance for reals: 1e-3 or 0.1%"),
      timetol: single("How far an edge or a curve may be shifted"),
      "four-state": { ...fourState, describe: "Take L and H as 0 and 1, and U, W and - as X" },
      rename: repeatable("OLD=NEW: the scope OLD of A is NEW in B; repeatable"),
      "max-differences": single("How many differences are shown", { defaultDescription: "20" }),
      radix,
      output,
      format: format(["text", "json"]),
    },
    examples: [["diff golden.vcd tb.vcd --abstol 1mV --timetol 1ns", "A regression test"]],
    load: () => import("./diff.ts"),
  },
  {
    name: "plot",
    operands: "[FILE]",
    describe: "Draw signals as SVG, or as text on a terminal",
    options: {
      signals,
      ...reading,
      analog: repeatable("Draw the vectors and integers that match this glob as curves; repeatable"),
      radix,
      title,
      width: single("In pixels, or for text in columns", { defaultDescription: "1000, or the terminal's" }),
      output,
      format: format(["svg", "text"], "text on a terminal, or svg"),
    },
    examples: [
      ["plot tb.vcd -s v_out,pwm --to 2ms -o tb.svg", "Curves and lanes on one time axis"],
      ["plot ac.csv -o bode.svg", "Magnitude, phase and noise"],
    ],
    load: () => import("./plot.ts"),
  },
  {
    name: "view",
    operands: "[FILE]",
    describe: "Write an interactive viewer as one HTML file that works offline",
    options: {
      signals,
      ...reading,
      radix,
      title,
      "max-changes": single("The page ends where it has this many changes", { defaultDescription: "4000000" }),
      output,
    },
    examples: [["view tb.vcd -o tb.html", "A CI artifact"]],
    load: () => import("./view.ts"),
  },
];

/** `finish` is given the exit status of a command that ran to its end. */
export function waveCommand(host: Host, finish: (status: number) => void): CommandModule {
  const commandOf = ({ name, operands, describe, options, examples, load }: Subcommand): CommandModule => ({
    command: name,
    describe,
    builder: (parser) =>
      parser
        .usage(
          `$0 wave ${name} [options] ${operands}\n\n${describe}. Input is VCD or CSV, gzipped or not; - or none is standard input.`,
        )
        // Declared positionals would lose a lone `-`, so the operands are taken from what is left over.
        .strict(false)
        .strictOptions()
        .options(options)
        .example(examples.map(([command, purpose]) => [`$0 wave ${command}`, purpose])),
    async handler(given) {
      const [{ Session }, { run }] = await Promise.all([import("./session.ts"), load()]);
      finish(await run(new Session(host, name, given._.slice(2).map(String), given as Arguments)));
    },
  });
  return {
    command: "wave",
    describe: "Query, measure, compare and look at waveforms",
    builder: (parser) =>
      parser
        .parserConfiguration({ "parse-positional-numbers": false })
        .command(subcommands.map(commandOf))
        .demandCommand(1, `name a wave command: ${subcommands.map(({ name }) => name).join(", ")}`),
    handler: () => undefined,
  };
}
