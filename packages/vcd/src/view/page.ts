import { escapeMarkup } from "../markup.ts";
import { radixes } from "../values.ts";

const STYLE = `
:root{color-scheme:light dark;--page:#fff;--side:#f8fafc;--line:#e2e8f0;--text:#0f172a;--faint:#64748b;--pick:#eff6ff;
--logic:#059669;--bus:#6366f1;--analog:#2563eb;--unknown:#dc2626;--floating:#d97706;--a:#ea580c;--b:#9333ea;
--mono:"SF Mono",Menlo,Consolas,"DejaVu Sans Mono",monospace}
@media(prefers-color-scheme:dark){:root{--page:#0f172a;--side:#162033;--line:#2b3a52;--text:#e2e8f0;--faint:#94a3b8;
--pick:#1e2f52;--logic:#34d399;--bus:#a5b4fc;--analog:#60a5fa;--unknown:#f87171;--floating:#fbbf24;--a:#fb923c;--b:#d8b4fe}}
*{box-sizing:border-box}
body{margin:0;height:100vh;display:grid;grid-template:auto auto minmax(0,1fr) auto/250px minmax(0,1fr);background:var(--page);
color:var(--text);font:13px Inter,"Segoe UI",Helvetica,Arial,sans-serif}
header,footer,#notes{grid-column:1/3;padding:8px 12px}
header{display:flex;flex-wrap:wrap;gap:6px 16px;align-items:center;border-bottom:1px solid var(--line)}
h1{font-size:15px;margin:0 auto 0 0}
footer{color:var(--faint);border-top:1px solid var(--line);font-size:12px;padding:5px 12px}
#notes{background:#fef3c7;color:#78350f}#notes:empty{padding:0}
button,input,select{font:inherit;color:inherit;background:var(--page);border:1px solid var(--line);border-radius:4px;padding:3px 8px}
button{cursor:pointer}button:hover{background:var(--pick)}
header input{width:120px;font-family:var(--mono)}output{font-family:var(--mono);min-width:200px}
.a{color:var(--a)}.b{color:var(--b)}
nav{background:var(--side);border-right:1px solid var(--line);display:flex;flex-direction:column;min-height:0}
#search{margin:8px}#tree{overflow:auto;padding:0 8px 8px;white-space:nowrap;font:12px/22px var(--mono)}
#tree details>div{padding-left:14px}#tree label{display:block}#tree label,summary{cursor:pointer}
#tree input{margin:0 6px 0 0;vertical-align:-2px}#tree small{color:var(--faint);margin-left:6px}
summary button{padding:0 5px;margin-left:6px;line-height:16px;opacity:0}summary:hover button,summary button:focus{opacity:1}
main{overflow:hidden scroll;outline:none}
.row{display:grid;grid-template-columns:minmax(0,200px) 100px 100px minmax(0,1fr);align-items:center;
border-bottom:1px solid var(--line);font:12px var(--mono);height:28px}
.row.curve{height:112px}.row.picked{background:var(--pick)}
.row>span{overflow:hidden;text-overflow:ellipsis;white-space:pre;padding:0 6px}
.row .name{direction:rtl;text-align:left;cursor:default}.row .a,.row .b{text-align:right}
.row canvas{width:100%;height:100%;min-height:0;border-left:1px solid var(--line);cursor:crosshair;touch-action:pan-y}
#ruler{position:sticky;top:0;background:var(--side);z-index:1}
`;

/** The policy lets the page load nothing, so it is the same offline, and a fault in the viewer could send nothing out. */
export function page(title: string, notes: string[], packedData: string, script: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width">
<title>${escapeMarkup(title)}</title>
<style>${STYLE}</style>
<header>
<h1>${escapeMarkup(title)}</h1>
<label class="a">A <input id="cursor-a" placeholder="click"></label>
<label class="b">B <input id="cursor-b" placeholder="shift-click"></label>
<output id="between"></output>
<label>Radix <select id="radix">${radixes.map((radix) => `<option>${radix}</option>`).join("")}</select></label>
<span><button id="zoom-out" aria-label="Zoom out">−</button> <button id="zoom-in" aria-label="Zoom in">+</button>
<button id="zoom-cursors">A to B</button> <button id="fit">Fit</button> <button id="clear">Clear</button></span>
</header>
<div id="notes">${escapeMarkup(notes.join("; "))}</div>
<nav><input id="search" type="search" placeholder="Search signals" aria-label="Search signals"><div id="tree"></div></nav>
<main tabindex="0">
<div class="row" id="ruler"><span>signal</span><span class="a">A</span><span class="b">B</span><canvas></canvas></div>
<div id="rows"><noscript>This page needs JavaScript to draw its waves.</noscript></div>
</main>
<footer>Wheel: zoom · drag: pan · click, shift-click: cursors · on the picked signal ← →: previous and next change, ↑ ↓ with shift: move, c: curve or bus, Delete: remove</footer>
<script id="data" type="application/gzip">${packedData}</script>
<script>${script}</script>
</html>
`;
}
