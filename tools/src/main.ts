import yargs from "yargs";
import { stageCommands } from "./commands/stages.ts";
import { testCommand } from "./commands/test.ts";
import type { Host } from "./running/host.ts";
import type { Job } from "./running/job.ts";
import { diagnosticFormats, Reporter, type ReportSettings } from "./running/reporter.ts";
import { refusal, usageError } from "./shell/errors.ts";
import { exitStatus } from "./shell/exit-status.ts";
import { version } from "./version.ts";
import { waveCommand } from "./wave/command.ts";

/** Names that are taken, so that a script written for a later release fails clearly on this one. */
const planned = ["synth-check", "lower", "formal"];

/** yargs would read `-gwidth=8` as a group of one-letter flags. */
function separateGenerics(argv: string[]): string[] {
  const end = argv.includes("--") ? argv.indexOf("--") : argv.length;
  return argv.map((word, index) =>
    index < end && argv[0] !== "wave" ? word.replace(/^-g=?(?=.)/, "--generic=") : word,
  );
}

/** For errors that come before the options have been parsed. `wave` gives `--format` a meaning of its own. */
function reportSettings(argv: string[]): ReportSettings {
  const asked = argv[0] === "wave" ? undefined : /.*\0--format[=\0](\w+)/s.exec(argv.join("\0"))?.[1];
  return { format: diagnosticFormats.find((format) => format === asked) ?? "text", debug: argv.includes("--debug") };
}

/** Runs a command line and returns its exit status. `execute` decides on which thread a job is done. */
export async function main(argv: string[], host: Host, execute: (job: Job) => Promise<number>): Promise<number> {
  let status: number = exitStatus.good;
  let help = "";
  async function run(job: Job): Promise<void> {
    status = await execute(job);
  }
  function finish(outcome: number): void {
    status = outcome;
  }
  const parser = yargs()
    .scriptName("vhdlkit")
    .locale("en")
    .usage("$0 <command> [options] [inputs..]\n\nAnalyse, elaborate and simulate VHDL and VHDL-AMS.")
    .command([...stageCommands(run), testCommand(host, finish), waveCommand(host, finish)])
    .completion("completion", "Print a shell completion script")
    .option("debug", { type: "boolean", describe: "Print a stack trace with an error" })
    .version(version)
    .alias("help", "h")
    .example("$0 sim --top tb --vcd tb.vcd src/", "Sources to waves in one process")
    .example("$0 analyze src/ | $0 elaborate --top tb | $0 sim", "The same stages in a pipeline")
    .demandCommand(1, "name a command: analyze, elaborate, sim, test or wave")
    .recommendCommands()
    .strict()
    .wrap(100)
    .exitProcess(false)
    .fail((message, error) => {
      if (error && error.name !== "YError") throw error;
      const command = /^(analyze|elaborate|sim|wave|test)$/.test(argv[0]) ? `${argv[0]} ` : "";
      const text = (message ?? error.message).replace(/\s*\n\s*/g, " ");
      const typo = text.startsWith("Did you mean") ? `unknown command. ${text}` : text[0].toLowerCase() + text.slice(1);
      throw usageError(typo, `see 'vhdlkit ${command}--help'`);
    });
  try {
    if (planned.includes(argv[0])) throw refusal("not-available", `'vhdlkit ${argv[0]}' is not in this release`);
    await parser.parseAsync(separateGenerics(argv), {}, (_error, _args, output) => void (help = output));
    if (help !== "") {
      const output = host.open("-");
      output.write(`${help}\n`);
      output.commit();
    }
    return status;
  } catch (error) {
    const reporter = new Reporter(host, reportSettings(argv));
    status = reporter.fail(error);
    reporter.finish();
    return status;
  }
}
