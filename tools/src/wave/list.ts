import { selectVariables } from "@vhdlkit/vcd";
import { exitStatus } from "../shell/exit-status.ts";
import type { Session } from "./session.ts";
import { csvTable, json, textTable } from "./table.ts";

export async function run(session: Session): Promise<number> {
  const format = session.format("text", "json", "csv");
  const wave = await session.openOnly();
  const entries = selectVariables(wave, session.options.signals).map(({ path, kind, width, range, unit }) => ({
    path,
    kind,
    width: width || undefined,
    range: range && kind === "vector" ? `[${range.left}:${range.right}]` : undefined,
    unit,
  }));
  await session.write(async (output) => {
    if (format === "json") output.write(json(entries));
    else if (format === "csv")
      output.write(csvTable([["path", "kind", "width", "range", "unit"], ...entries.map(Object.values)]));
    else
      output.write(
        textTable(
          entries.map(({ path, kind, width, range, unit }) => [path, kind, `${width ?? "-"}`, range ?? unit ?? ""]),
        ),
      );
    output.flush();
    // The rest is read only to report it if it is cut short or malformed.
    for (const batches = wave.changes([]); !(await batches.next()).done;);
  });
  return exitStatus.good;
}
