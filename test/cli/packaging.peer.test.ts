import { expect, test } from "vitest";
import { repository, workspace } from "../support/shell.ts";

const example = "node_modules/vhdlkit/examples/mixed-signal";
const certificates = `NODE_EXTRA_CA_CERTS='${process.env.NODE_EXTRA_CA_CERTS ?? ""}'`;

const client = `import { simulate, type Result } from "vhdlkit";
const result: Result = await simulate({ inputs: ["${example}"], ams: true, vcd: "api.vcd" });
if (result.status !== 0) throw new Error(result.output + result.messages);
`;

// The tarball carries the parser compiled for this machine, so it must work even where install scripts are off.
const installs = [
  [
    "npm pack's tarball",
    `(cd '${repository}' && npm pack --ignore-scripts --pack-destination "$OLDPWD") && ${certificates} npm install --prefer-offline --ignore-scripts ./*.tgz`,
  ],
  ["a git URL", `${certificates} npm install --prefer-offline 'git+file://${repository}'`],
];

// npm compiles everything twice for a git URL, which takes three minutes on two cores.
test.each(process.env.VHDLKIT_TEST_GIT_INSTALL ? installs : installs.slice(0, 1))(
  "installed from %s, the command and the typed API run the mixed-signal example",
  (_name, install) => {
    const { shell } = workspace({ "package.json": '{ "type": "module" }', "client.ts": client });
    for (const line of [
      install,
      `npx vhdlkit sim --ams ${example} --vcd command.vcd`,
      "npx vhdlkit wave plot command.vcd -o command.svg && grep -q '<svg' command.svg",
      `'${repository}/node_modules/.bin/tsc' --strict --module nodenext --target es2022 client.ts`,
      "node client.js && cmp api.vcd command.vcd",
    ]) {
      const { status, stdout, stderr } = shell(line, 400);
      expect(status, `${line}\n${stdout}${stderr}`).toBe(0);
    }
  },
  500_000,
);
