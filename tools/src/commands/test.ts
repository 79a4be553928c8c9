import type { CommandModule } from "yargs";
import type { Host } from "../running/host.ts";
import type { DesignArguments, RunArguments, SourceArguments } from "./jobs.ts";
import { type OptionGroup, repeatable, runOptions, single, sourceOptions } from "./options.ts";
import { type Description, inputCommand } from "./stages.ts";

export interface TestArguments extends SourceArguments, DesignArguments, RunArguments {
  match?: string[];
  list?: boolean;
  shard?: string;
  plan?: string;
  sweep?: string[];
  jobs?: string;
  timeout?: string;
  junit?: string;
  outputDir?: string;
  waves?: boolean;
  updateGolden?: boolean;
  merge?: boolean;
}

const testOptions: OptionGroup = {
  title: "Tests:",
  options: {
    match: repeatable("Only the tests or entities that match; * and ? are wildcards; repeatable"),
    list: { type: "boolean", describe: "Print the tests' names, and run none" },
    shard: single("I/N: the I-th of N shares of the tests, from 1"),
    plan: single("A TOML file of settings for single tests"),
    generic: repeatable("NAME=VALUE for the testbenches that have this generic; repeatable", { alias: "g" }),
    sweep: repeatable("NAME=VALUE,VALUE,...: a test for each value; repeatable"),
    jobs: single("How many tests run at once", { alias: "j", defaultDescription: "one for each core" }),
    timeout: single("Wall-clock time for each test; 0 is no limit", { defaultDescription: "600 s" }),
    junit: single("Write a JUnit XML report"),
    "output-dir": single("Where each test gets its folder", { defaultDescription: "vhdlkit-out" }),
    waves: { type: "boolean", describe: "Write waves.vcd in each test's folder" },
    signals: repeatable("Record only the paths that match this glob; repeatable"),
    "update-golden": { type: "boolean", describe: "Replace the golden VCDs of the tests that otherwise pass" },
    merge: { type: "boolean", describe: "The inputs are shards' JUnit reports: join them, and run nothing" },
  },
};

const description: Description = {
  name: "test",
  summary: "Run every testbench and give verdicts",
  groups: [testOptions, runOptions, sourceOptions],
  examples: [
    ["$0 test src/ tb/ --junit report.xml", "A regression gate"],
    ["$0 test all.ir --match 'tb_fifo*' --sweep depth=1,2,16", "Sweep a generic"],
    ["$0 test all.ir --shard 2/8 --junit 2.xml", "One job of a CI matrix"],
  ],
};

export function testCommand(host: Host, finish: (status: number) => void): CommandModule {
  return inputCommand<TestArguments>(description, async (args) =>
    finish(await (await import("../regression/regression.ts")).runRegression(args, host)),
  );
}
