import { connectControls } from "./controls.ts";
import { find } from "./elements.ts";
import { unpack } from "./signals.ts";
import { Tree } from "./tree.ts";
import { Viewer } from "./viewer.ts";

async function start(): Promise<void> {
  const data = await unpack(find("#data").textContent ?? "");
  find("#rows").replaceChildren();
  const viewer = new Viewer(data);
  const tree = new Tree(data.variables, viewer);
  viewer.onSelection = () => tree.refresh();
  connectControls(viewer);
}

start().catch((error: Error) => (find("#notes").textContent = `The waves can't be shown: ${error.message}`));
