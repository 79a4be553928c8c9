import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export interface Work {
  name: string;
  /** For each tool, the commands that take it from sources to the result. */
  tools: Record<string, string[][]>;
  /** Says what is wrong with a tool's output, if anything is. `others` are the outputs of the tools before it. */
  check(output: string, tool: string, others: string[]): string | undefined;
}

const vhdlkit = [process.execPath, fileURLToPath(new URL("../../dist/vhdlkit.cjs", import.meta.url))];

function here(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url));
}

function digital(name: string, expected: string): Work {
  const file = here(`${name}.vhd`);
  return {
    name,
    tools: {
      vhdlkit: [[...vhdlkit, "sim", "--top", name, file]],
      nvc: [["nvc", "-H", "1g", "-M", "1g", "--std=2008", "-a", file, "-e", "--jit", "--no-save", name, "-r"]],
      ghdl: [["ghdl", "-c", "--std=08", file, "-r", name]],
    },
    check: (output) => (output.includes(expected) ? undefined : `no '${expected}'`),
  };
}

/** The expected values are ngspice's with `reltol=1e-6` and steps of at most 50 ns. */
function analog(name: string, expected: Record<string, number>): Work {
  return {
    name,
    tools: {
      vhdlkit: [[...vhdlkit, "sim", "--ams", "--top", name, here(`${name}.vhd`)]],
      ngspice: [["ngspice", "-b", here(`${name}.cir`)]],
    },
    check(output) {
      for (const [quantity, value] of Object.entries(expected)) {
        const found = Number(new RegExp(`${quantity}[ =]+(\\S+)`).exec(output)?.[1]);
        if (!(Math.abs(found / value - 1) <= 0.002)) return `${quantity} is ${found}, not within 0.2 % of ${value}`;
      }
      return undefined;
    },
  };
}

function testbenchLines(output: string): string {
  return (output.match(/\[TB:.*/g) ?? []).map((line) => line.trimEnd()).join("\n");
}

function neorv32(home: string): Work[] {
  const core = readFileSync(join(home, "rtl/file_list_core.f"), "utf8").trim().split(/\s*\n/);
  const benches = readdirSync(join(home, "sim")).filter((name) => name.endsWith(".vhd") && name !== "neorv32_tb.vhd");
  const files = [
    ...core.map((path) => path.replace("$NEORV32_HOME", home)),
    ...[...benches, "neorv32_tb.vhd"].map((name) => join(home, "sim", name)),
  ];
  const nvc = ["nvc", "--std=2008", "--work=neorv32", "-a", ...files];
  const ghdl = ["--std=08", "--work=neorv32", ...files];
  return [
    {
      name: "neorv32",
      tools: {
        vhdlkit: [[...vhdlkit, "sim", "--work", "neorv32", "--top", "neorv32_tb", "--stop-time", "1ms", ...files]],
        nvc: [[...nvc, "-e", "--jit", "--no-save", "neorv32_tb", "-r", "--stop-time=1ms"]],
        ghdl: [["ghdl", "-c", ...ghdl, "-r", "neorv32_tb", "--max-stack-alloc=0", "--stop-time=1ms"]],
      },
      check(output, _tool, [first = output]) {
        if (testbenchLines(output) === "") return "no [TB: lines";
        return testbenchLines(output) === testbenchLines(first) ? undefined : "its [TB: lines differ from vhdlkit's";
      },
    },
    {
      name: "neorv32-analysis",
      tools: {
        vhdlkit: [[...vhdlkit, "analyze", "--work", "neorv32", ...files, "-o", "neorv32.ir"]],
        nvc: [nvc],
        ghdl: [["ghdl", "-a", ...ghdl]],
      },
      check: () => undefined,
    },
  ];
}

function startUp(): Work {
  const work = digital("tiny", "count is 10");
  return {
    ...work,
    tools: { ...work.tools, node: [[process.execPath, "-e", "0"]] },
    check: (output, tool, others) => (tool === "node" ? undefined : work.check(output, tool, others)),
  };
}

export function works(neorv32Home: string | undefined): Work[] {
  return [
    startUp(),
    digital("mixer", "checksum 412C5FD2"),
    // These checksums are NVC's.
    digital("wide", "checksum 5635683E"),
    digital("records", "checksum 823FAB58"),
    digital("ram", "checksum 04BE2EC5"),
    digital("gates", "checksum DB8CB726"),
    analog("ladder", { v_probe: -1.121786 }),
    analog("buck", { v_out: 4.465997, i_coil: 0.892394 }),
    ...(neorv32Home === undefined ? [] : neorv32(neorv32Home)),
  ];
}
