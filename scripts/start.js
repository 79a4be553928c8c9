// Simulates the mixed-signal example and plots it, showing the commands.
import { spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";

const signals = ["v_out", "i_coil", "i_load", "pwm", "heavy_load", "settled"].map((name) => `regulator.${name}`);
const title = "Buck converter under digital control";
const [vcd, svg] = ["out/regulator.vcd", "out/regulator.svg"];

mkdirSync("out", { recursive: true });
for (const words of [
  ["sim", "--ams", "--vcd", vcd, "examples/mixed-signal"],
  ["wave", "plot", vcd, "-s", signals.join(","), "--title", title, "-o", svg],
]) {
  console.log(`$ vhdlkit ${words.map((word) => (word.includes(" ") ? `"${word}"` : word)).join(" ")}`);
  const { status } = spawnSync(process.execPath, ["dist/vhdlkit.cjs", ...words], { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}
console.log(`The waves are in ${vcd}, and their plot in ${svg}.`);
