import { DOMImplementation, DOMParser, type Element, XMLSerializer } from "@xmldom/xmldom";
import { refusal } from "../shell/errors.ts";

export interface Verdict {
  name: string;
  /** The testbench. */
  suite: string;
  seconds: number;
  /** A `failure` is the design's fault. An `error` is a time-out, a refusal or a crash. */
  problem?: { kind: "failure" | "error"; message: string };
  /** The end of the transcript. */
  output: string;
}

/** XML has no way at all to write most control characters. */
function writable(text: string): string {
  return text.replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffc\u{10000}-\u{10ffff}]/gu, "?");
}

export function junitText(verdicts: Verdict[]): string {
  const document = new DOMImplementation().createDocument(null, "");
  function element(name: string, attributes: Record<string, string | number>, children: (Element | string)[]): Element {
    const made = document.createElement(name);
    for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, writable(String(value)));
    for (const child of children) {
      if (typeof child !== "string" && !made.hasChildNodes()) made.appendChild(document.createTextNode("\n"));
      made.appendChild(typeof child === "string" ? document.createTextNode(writable(child)) : child);
      if (typeof child !== "string") made.appendChild(document.createTextNode("\n"));
    }
    return made;
  }
  const totals = {
    name: "vhdlkit",
    tests: verdicts.length,
    failures: verdicts.filter(({ problem }) => problem?.kind === "failure").length,
    errors: verdicts.filter(({ problem }) => problem?.kind === "error").length,
    time: verdicts.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3),
  };
  const cases = verdicts.map(({ name, suite, seconds, problem, output }) =>
    element("testcase", { classname: suite, name, time: seconds.toFixed(3) }, [
      ...(problem ? [element(problem.kind, { message: problem.message }, [problem.message])] : []),
      element("system-out", {}, [output]),
    ]),
  );
  const root = element("testsuites", totals, [element("testsuite", totals, cases)]);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(root)}\n`;
}

function verdictOf(testCase: Element): Verdict {
  const child = (name: string): Element | undefined => [...testCase.getElementsByTagName(name)][0];
  const kind = (["failure", "error"] as const).find(child);
  return {
    name: testCase.getAttribute("name") ?? "",
    suite: testCase.getAttribute("classname") ?? "",
    seconds: Number(testCase.getAttribute("time")) || 0,
    problem: kind && { kind, message: child(kind)!.getAttribute("message") ?? "" },
    output: child("system-out")?.textContent ?? "",
  };
}

export function readJunit(text: string, file: string): Verdict[] {
  function refuse(reason: string): Error {
    return refusal("unreadable-input", `'${file}' is not a whole JUnit report: ${reason.split("\n")[0]}`);
  }
  let root: Element | null;
  try {
    const parser = new DOMParser({
      onError(_level, message) {
        throw new Error(message);
      },
    });
    root = parser.parseFromString(text, "text/xml").documentElement;
  } catch {
    throw refuse("it is not well-formed XML");
  }
  if (!root || !/^testsuites?$/.test(root.tagName)) throw refuse("it has no testsuite element");
  return [...root.getElementsByTagName("testcase")].map(verdictOf);
}
