// Times the wave commands beside GTKWave's vcd2fst on a large VCD file, which is made up unless one is given:
//   npx tsx test/bench/waves.ts [MEGABYTES | FILE SIGNAL]
// Needs a build, vcd2fst and GNU time.
import { spawnSync } from "node:child_process";
import { closeSync, createReadStream, mkdtempSync, openSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { openWave, VcdWriter } from "@vhdlkit/vcd";

/** A clock, four quantities and 2,000 bits and vectors, of which 12 change at each edge. */
function generate(path: string, bytes: number): void {
  const descriptor = openSync(path, "w");
  let size = 0;
  const writer = new VcdWriter((chunk) => {
    writeFileSync(descriptor, chunk);
    size += chunk.length;
  });
  const clock = writer.declare({ kind: "logic", scopes: ["tb"], name: "clk" });
  const quantities = [0, 1, 2, 3].map((index) =>
    writer.declare({ kind: "real", continuous: true, scopes: ["tb"], name: `v${index}` }),
  );
  const widths = Array.from({ length: 2000 }, (_, index) => [1, 1, 8, 32][index % 4]);
  const handles = widths.map((width, index) => {
    const place = { scopes: ["tb", `unit(${index >> 5})`], name: `s${index}` };
    return writer.declare(
      width === 1 ? { kind: "logic", ...place } : { kind: "vector", left: width - 1, right: 0, ...place },
    );
  });
  let state = 1;
  for (let step = 0; size < bytes; step++) {
    writer.advance(step * 5e6);
    writer.logic(clock, 2 + (step % 2));
    for (const handle of quantities) writer.real(handle, Math.sin((step * handle) / 1000));
    for (let count = 0; count < 12; count++) {
      state = (Math.imul(state, 1664525) + 1013904223) | 0;
      const index = (state >>> 8) % widths.length;
      if (widths[index] === 1) writer.logic(handles[index], 2 + (state >>> 31));
      else writer.bits(handles[index], state);
    }
  }
  writer.close();
  closeSync(descriptor);
}

function time(label: string, ...command: string[]): void {
  const { status, stderr, error } = spawnSync("time", ["-f", "%U %S %M", ...command], { encoding: "utf8" });
  if (status !== 0) throw new Error(`${label} failed: ${error?.message ?? stderr}`);
  const [user, system, kilobytes] = stderr.trim().split(/\s+/).slice(-3).map(Number);
  console.log(`| ${label} | ${user.toFixed(1)} s | ${system.toFixed(1)} s | ${Math.round(kilobytes / 1024)} MB |`);
}

/** The reader alone, with every value decoded. */
async function timeReader(file: string): Promise<void> {
  const before = process.cpuUsage();
  const wave = await openWave(createReadStream(file, { highWaterMark: 1 << 18 }), { name: file, warn: console.error });
  let count = 0;
  for await (const { times } of wave.changes(wave.variables)) count += times.length;
  const { user, system } = process.cpuUsage(before);
  console.log(`| the reader: all ${count} changes | ${(user / 1e6).toFixed(1)} s | ${(system / 1e6).toFixed(1)} s | |`);
}

const [given = "1000", signal = "v0"] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "vhdlkit-waves-"));
try {
  const file = /^\d+$/.test(given) ? join(folder, "large.vcd") : given;
  if (file !== given) generate(file, Number(given) * 1e6);
  const wave = [process.execPath, fileURLToPath(new URL("../../dist/vhdlkit.cjs", import.meta.url)), "wave"];
  console.log(`| ${Math.round(statSync(file).size / 1e6)} MB | User | System | Peak memory |\n|---|---|---|---|`);
  time("vcd2fst", "vcd2fst", file, join(folder, "large.fst"));
  await timeReader(file);
  time("measure: RMS and frequency of one signal", ...wave, "measure", file, `rms(${signal})`, `frequency(${signal})`);
  time("plot: one signal", ...wave, "plot", file, "-s", signal, "-o", join(folder, "large.svg"));

  time("diff: every signal, two files", ...wave, "diff", file, file);
} finally {
  rmSync(folder, { recursive: true });
}
