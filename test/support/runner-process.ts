/** The other end of `Runner`. */
import { runCaptured } from "@vhdlkit/tools";

process.on("message", async ({ argv, folder }: { argv: string[]; folder: string }) => {
  process.chdir(folder);
  const run = await runCaptured(argv);
  process.chdir("/");
  process.send!(run);
});
process.on("disconnect", () => process.exit());
