import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { repository, workspace } from "./support/shell.ts";

const folder = `${repository}/test/fixtures`;

test.each(readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ir.gz")))(
  "%s still runs",
  (name) => {
    expect(workspace().shell(`gzip -dc '${folder}/${name}' | vhdlkit sim`)).toEqual({
      status: 0,
      stdout: expect.stringContaining("(report note): PASSED"),
      stderr: "",
    });
  },
);
