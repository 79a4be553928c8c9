/** Times whole processes, sources to result, beside each peer on PATH, and checks every result. */
import { cpus } from "node:os";
import { resolve } from "node:path";
import yargs from "yargs";
import { isOnPath, measure, type Measurement, median } from "./measure.ts";
import { type Work, works } from "./works.ts";

const options = yargs(process.argv.slice(2))
  .usage("npm run bench -- [NEORV32 folder] [options]")
  .options({
    runs: { type: "number", default: 5, describe: "Runs of each tool" },
    budget: { type: "number", default: 20, describe: "Seconds after which a tool is not run again on a work" },
    match: { type: "string", default: "", describe: "Only the works whose name matches this regular expression" },
    skip: { type: "string", array: true, default: [] as string[], describe: "Peers to leave out" },
  })
  .demandCommand(0, 1)
  .strictOptions()
  .parseSync();

function row(...cells: string[]): void {
  const widths = [-17, -8, 4, 10, 9, 15];
  const padded = cells.map((cell, index) =>
    widths[index] < 0 ? cell.padEnd(-widths[index]) : cell.padStart(widths[index] ?? 0),
  );
  console.log(padded.join("  ").trimEnd());
}

/** The tools take turns, so that a busy spell on the machine slows them all. */
async function compare(work: Work): Promise<void> {
  const tools = Object.keys(work.tools).filter(
    (tool) => tool === "vhdlkit" || (isOnPath(tool) && !options.skip.includes(tool)),
  );
  const results = tools.map((): Measurement[] => []);
  for (let round = 0; round < options.runs; round++) {
    for (const [index, tool] of tools.entries()) {
      const spent = results[index].reduce((sum, { seconds }) => sum + seconds, 0);
      if (spent < options.budget) results[index].push(await measure(work.tools[tool]));
    }
  }
  const times = results.map((runs) => median(runs.map(({ seconds }) => seconds)));
  for (const [index, tool] of tools.entries()) {
    const others = results.slice(0, index).map(([{ output }]) => output);
    const fault = results[index]
      .map(({ status, output }) =>
        status === 0 ? work.check(output, tool, others) : `exit ${status}: ${output.trim().split("\n")[0]}`,
      )
      .find((complaint) => complaint !== undefined);
    if (fault) process.exitCode = 1;
    const peak = Math.max(...results[index].map(({ megabytes }) => megabytes ?? NaN));
    const ratio = index === 0 ? "" : (times[index] / times[0]).toFixed(2);
    const memory = Number.isNaN(peak) ? "-" : peak.toFixed(0);
    row(
      work.name,
      tool,
      String(results[index].length),
      times[index].toFixed(3),
      memory,
      ratio,
      fault ? `WRONG: ${fault}` : "right",
    );
  }
}

// npm runs scripts in the package's folder.
const home = options._.map((path) => resolve(process.env.INIT_CWD ?? ".", String(path)))[0];
console.log(`${cpus().length} x ${cpus()[0]?.model}, Node ${process.version}`);
row("work", "tool", "runs", "median s", "peak MB", "peer / vhdlkit", "result");
for (const work of works(home)) if (new RegExp(options.match).test(work.name)) await compare(work);
