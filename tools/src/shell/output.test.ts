import { lstatSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { withOutput } from "./output.ts";

let folder;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), "vhdlkit-"))));
afterEach(() => rmSync(folder, { recursive: true }));

test("a failure leaves the old file and nothing else", async () => {
  const path = join(folder, "a.vcd");
  writeFileSync(path, "old");
  const failing = withOutput(path, (output) => {
    output.write("x".repeat(200_000));
    throw new Error("failed");
  });
  await expect(failing).rejects.toThrow("failed");
  expect(readFileSync(path, "utf8")).toBe("old");
  expect(readdirSync(folder)).toEqual(["a.vcd"]);
});

test("text and bytes arrive in order, through a link that stays one", async () => {
  writeFileSync(join(folder, "real"), "old");
  symlinkSync("real", join(folder, "link"));
  await withOutput(join(folder, "link"), (output) => ["a", Buffer.from("b"), "c"].forEach(output.write));
  expect(readFileSync(join(folder, "real"), "utf8")).toBe("abc");
  expect(lstatSync(join(folder, "link")).isSymbolicLink()).toBe(true);
});

test("a missing folder and a folder as the file are named", async () => {
  await expect(withOutput(join(folder, "no/a"), () => {})).rejects.toThrow(/no\/a': no such file or directory/);
  await expect(withOutput(folder, () => {})).rejects.toThrow("it is a folder");
});
