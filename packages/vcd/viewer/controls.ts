import { find } from "./elements.ts";
import type { Row, Viewer } from "./viewer.ts";

/** In pixels: how far a press may move and still be a click, and how near a change a click snaps to it. */
const CLICK_SLACK = 4;
const SNAP = 6;

export function connectControls(viewer: Viewer): void {
  connectToolbar(viewer);
  connectPointer(viewer);
  document.onkeydown = (event) => {
    const typing =
      event.target instanceof HTMLSelectElement ||
      (event.target instanceof HTMLInputElement && event.target.type !== "checkbox");
    if (!typing && !event.ctrlKey && !event.metaKey && !event.altKey && pressKey(viewer, event)) event.preventDefault();
  };
  find("main").onscroll = window.onresize = () => viewer.redraw();
  matchMedia("(prefers-color-scheme: dark)").onchange = () => viewer.redraw();
}

/** Zooms about cursor A if it is on screen. */
function zoom(viewer: Viewer, factor: number): void {
  const {
    left,
    right,
    cursors: [cursor = NaN],
  } = viewer;
  viewer.zoom(factor, cursor >= left && cursor <= right ? cursor : (left + right) / 2);
}

function connectToolbar(viewer: Viewer): void {
  find("#zoom-in").onclick = () => zoom(viewer, 1 / 2);
  find("#zoom-out").onclick = () => zoom(viewer, 2);
  find("#fit").onclick = () => viewer.show(viewer.data.left, viewer.data.right);
  find("#clear").onclick = () => viewer.set([...viewer.rows.keys()], false);
  find("#zoom-cursors").onclick = () => {
    const [first, second] = viewer.cursors;
    if (first === undefined || second === undefined) return;
    const margin = Math.abs(second - first) / 20;
    viewer.show(Math.min(first, second) - margin, Math.max(first, second) + margin);
  };
  const radix = find<HTMLSelectElement>("#radix");
  radix.value = viewer.data.radix;
  radix.onchange = () => viewer.redraw();
  ["#cursor-a", "#cursor-b"].forEach((selector, index) => {
    const input = find<HTMLInputElement>(selector);
    input.onchange = () => {
      viewer.placeCursor(index, viewer.placeOf(input.value));
      input.blur();
    };
  });
}

function connectPointer(viewer: Viewer): void {
  const [main, ruler] = [find("main"), find("#ruler canvas")];
  const perPixel = (): number => (viewer.right - viewer.left) / ruler.clientWidth;
  const placeOf = ({ clientX }: MouseEvent): number =>
    viewer.left + (clientX - ruler.getBoundingClientRect().left - ruler.clientLeft) * perPixel();
  const pan = (pixels: number): void =>
    viewer.show(viewer.left + pixels * perPixel(), viewer.right + pixels * perPixel());
  let press: { x: number; dragged: boolean; onRow: boolean } | undefined;

  main.onpointerdown = (event) => {
    if (!(event.target instanceof HTMLCanvasElement)) return;
    press = { x: event.clientX, dragged: false, onRow: event.target !== ruler };
    event.target.setPointerCapture(event.pointerId);
  };
  main.onpointermove = ({ clientX }) => {
    if (!press || (!press.dragged && Math.abs(clientX - press.x) < CLICK_SLACK)) return;
    pan(press.x - clientX);
    press = { ...press, x: clientX, dragged: true };
  };
  main.onpointerup = (event) => {
    if (press && !press.dragged) {
      const at = snapped(placeOf(event), press.onRow ? viewer.picked : undefined, perPixel());
      viewer.placeCursor(event.shiftKey || event.button === 2 ? 1 : 0, at);
    }
    press = undefined;
  };
  main.onpointercancel = () => (press = undefined);
  main.oncontextmenu = ({ target }) => !(target instanceof HTMLCanvasElement);
  const onWheel = (event: WheelEvent): void => {
    if (!(event.target instanceof HTMLCanvasElement)) return;
    event.preventDefault();
    const { deltaX, deltaY, deltaMode, shiftKey } = event;
    const pixels = deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
    if (shiftKey || Math.abs(deltaX) > Math.abs(deltaY)) pan((deltaX || deltaY) * pixels);
    else viewer.zoom(2 ** ((deltaY * pixels) / 200), placeOf(event));
  };
  main.addEventListener("wheel", onWheel, { passive: false });
}

/** The nearest change of the row if one is close, and else a round number within the pixel. */
function snapped(at: number, row: Row | undefined, perPixel: number): number {
  const index = row?.signal.indexAt(at) ?? -1;
  const changes = row && !row.signal.variable.continuous ? [row.signal.x[index], row.signal.x[index + 1]] : [];
  const near = changes.filter((x) => Math.abs(x - at) <= SNAP * perPixel);
  const step = 10 ** Math.floor(Math.log10(perPixel));
  return near.sort((one, other) => Math.abs(one - at) - Math.abs(other - at))[0] ?? Math.round(at / step) * step;
}

/** Tells whether the key has a meaning. */
function pressKey(viewer: Viewer, { key, shiftKey }: KeyboardEvent): boolean {
  const row = viewer.picked;
  if (key === "+" || key === "=") zoom(viewer, 1 / 2);
  else if (key === "-") zoom(viewer, 2);
  else if (key === "f") find("#fit").click();
  else if (!row) return false;
  else if (key === "Delete" || key === "Backspace") viewer.set([row.signal.variable], false);
  else if (key === "c") row.element.classList.toggle("curve");
  else if (key === "ArrowLeft" || key === "ArrowRight") {
    const cursor = shiftKey ? 1 : 0;
    const at = viewer.cursors[cursor] ?? viewer.left;
    const { x } = row.signal;
    let index = row.signal.indexAt(at);
    if (key === "ArrowRight") index++;
    else while (x[index] === at) index--;
    viewer.placeCursor(cursor, x[index] ?? at);
  } else if (key === "ArrowUp" || key === "ArrowDown") {
    const neighbour = key === "ArrowUp" ? row.element.previousElementSibling : row.element.nextElementSibling;
    if (shiftKey) neighbour?.[key === "ArrowUp" ? "before" : "after"](row.element);
    else viewer.pick([...viewer.rows.values()].find(({ element }) => element === neighbour) ?? row);
    viewer.picked?.element.scrollIntoView({ block: "nearest" });
  } else return false;
  viewer.redraw();
  return true;
}
