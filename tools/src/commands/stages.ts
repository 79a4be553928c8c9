import type { CommandModule } from "yargs";
import type { Job } from "../running/job.ts";
import { analyzeJob, elaborateJob, simJob, type SourceArguments } from "./jobs.ts";
import {
  compilerOptions,
  designOptions,
  type OptionGroup,
  productOptions,
  runOptions,
  sourceOptions,
  waveOptions,
  withOptions,
} from "./options.ts";

export interface Description {
  name: string;
  summary: string;
  groups: OptionGroup[];
  examples: [command: string, meaning: string][];
}

const inputsHelp =
  "Inputs are VHDL files in any order, folders, .f lists, a vhdl_ls.toml, IR files, or - for standard input, " +
  "which is also the default.";

export function inputCommand<Arguments extends SourceArguments>(
  { name, summary, groups, examples }: Description,
  run: (args: Arguments) => Promise<void>,
): CommandModule {
  return {
    command: name,
    describe: summary,
    builder: (parser) =>
      withOptions(parser, groups)
        .usage(`$0 ${name} [options] [inputs..]\n\n${summary}. ${inputsHelp}`)
        .example(examples),
    handler: (args) => run({ ...args, inputs: args._.slice(1).map(String) } as SourceArguments as Arguments),
  };
}

const analyze: Description = {
  name: "analyze",
  summary: "Check sources and write library IR",
  groups: [sourceOptions, productOptions],
  examples: [
    ["$0 analyze src/ -o /dev/null", "Only check"],
    ["$0 analyze --work uart uart.f -o uart.ir --depfile uart.d", "One library, for Make"],
  ],
};

const elaborate: Description = {
  name: "elaborate",
  summary: "Bind a top entity's hierarchy and write design IR",
  groups: [designOptions, productOptions, sourceOptions],
  examples: [
    ["$0 analyze src/ | $0 elaborate --top tb", "In a pipeline"],
    ["$0 elaborate --top 'tb(fast)' -g width=16 uart.ir tb.ir -o design.ir", "From library IR"],
  ],
};

const sim: Description = {
  name: "sim",
  summary: "Simulate a design",
  groups: [runOptions, waveOptions, designOptions, sourceOptions, compilerOptions],
  examples: [
    ["$0 sim --top tb src/", "Run a testbench"],
    ["$0 sim --ams --stop-time 5ms --vcd - src/ | $0 wave plot -o tb.svg", "Plot a mixed-signal run"],
  ],
};

export function stageCommands(run: (job: Job) => Promise<void>): CommandModule[] {
  return [
    inputCommand(analyze, async (args) => run(await analyzeJob(args))),
    inputCommand(elaborate, async (args) => run(await elaborateJob(args))),
    inputCommand(sim, async (args) => run(await simJob(args))),
  ];
}
