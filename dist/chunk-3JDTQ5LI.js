import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  jsonText,
  problemJson
} from "./chunk-UWA5SXJF.js";
import {
  placeText,
  prettyProblem
} from "./chunk-4H3OXDX3.js";
import {
  plain,
  printable,
  printableLines
} from "./chunk-5Q2BSNO2.js";
import {
  unicodeEscape
} from "./chunk-FABSRBXC.js";
import {
  groupBy
} from "./chunk-ZNX6LSGB.js";

// src/report/junit/writer.ts
var NOTHING_RAN = {
  file: "km-test",
  name: "no tests",
  outcome: { element: "skipped", message: "There was nothing to run." }
};
function junitXml(given) {
  const cases = given.some(isHere) ? given : [NOTHING_RAN];
  const uniqueClass = nameKeeper();
  const suites = [...groupBy(cases, ({ file }) => file)].flatMap(([file, members]) => {
    const classname = uniqueClass(classOf(file));
    const uniqueName = nameKeeper();
    const lines = members.flatMap((member) => {
      const name = uniqueName(member.name);
      return isHere(member) ? testcase(member, classname, name) : [];
    });
    if (lines.length === 0) return [];
    return [`  <testsuite${attributes({ name: file, ...totals(members) })}>`, ...lines, "  </testsuite>"];
  });
  const root = `<testsuites${attributes({ name: "km-test", ...totals(cases) })}>`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', root, ...suites, "</testsuites>", ""].join("\n");
}
function isHere({ isElsewhere }) {
  return !isElsewhere;
}
function problemCase(problem) {
  const { file = "km-test", line, severity, code, message } = problem;
  const lines = prettyProblem(problem, plain);
  return {
    file,
    line,
    name: `${placeText(problem)} ${code}`.trim(),
    outcome: severity === "error" ? { element: "error", type: code, message, lines } : { element: "system-out", lines }
  };
}
function classOf(file) {
  const parts = file.replace(/(\.spec|\.test)?\.(ya?ml|km|lisp)$/i, "").split("/");
  return parts.map((part) => part.replaceAll(".", "_")).join(".");
}
function nameKeeper() {
  const lastCopy = /* @__PURE__ */ new Map();
  return (text) => {
    const name = printable(text);
    let unique = name;
    let copy = lastCopy.get(name) ?? 1;
    while (lastCopy.has(unique)) {
      copy++;
      unique = `${name} (${copy})`;
    }
    lastCopy.set(unique, 1);
    lastCopy.set(name, copy);
    return unique;
  };
}
function testcase({ file, line, seconds = 0, outcome }, classname, name) {
  const start = `    <testcase${attributes({ name, classname, file, line, time: seconds.toFixed(3) })}`;
  if (outcome === void 0) return `${start}/>`;
  const { element, type, message, lines = [] } = outcome;
  const body = lines.map(escapeXml).join("\n");
  return `${start}>
      <${element}${attributes({ message, type })}>${body}</${element}>
    </testcase>`;
}
function totals(cases) {
  const count = (element) => cases.filter(({ outcome }) => outcome?.element === element).length;
  return {
    tests: cases.filter(isHere).length,
    failures: count("failure"),
    errors: count("error"),
    skipped: count("skipped"),
    time: cases.reduce((sum, { seconds = 0 }) => sum + seconds, 0).toFixed(3)
  };
}
function attributes(values) {
  return Object.entries(values).map(([name, value]) => value === void 0 ? "" : ` ${name}="${escapeXml(String(value))}"`).join("");
}
var entities = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
function escapeXml(text) {
  return printable(text).replace(/[&<>"]/g, (character) => entities[character]);
}

// src/report/tap/writer.ts
var LONGEST_QUOTED = 1e4;
var TapBlock = class {
  constructor(lines) {
    this.lines = lines;
  }
};
var TapWriter = class {
  constructor(output) {
    this.output = output;
    this.count = 0;
    output.write("TAP version 13\n");
  }
  point({ ok, name, directive, reason, diagnostics }) {
    const why = reason ? ` ${escapeTap(reason)}` : "";
    const mark = directive ? ` # ${directive}${why}` : "";
    this.count++;
    const yaml = diagnostics ? ["---", ...yamlLines(diagnostics), "..."].map(nested) : [];
    this.write([`${ok ? "ok" : "not ok"} ${this.count} - ${escapeTap(name)}${mark}`, ...yaml]);
  }
  /** An error is a failed point, so that a reader fails the run as km-test does. A warning is a comment. */
  problem(problem) {
    const lines = prettyProblem(problem, plain);
    if (problem.severity === "warning") return this.comment(lines);
    const excerpt = problem.excerpt && new TapBlock(lines);
    this.point({ ok: false, name: lines[0], diagnostics: { ...problemJson(problem), excerpt } });
  }
  comment(lines) {
    this.write(lines.map((line) => `# ${printable(line).replace(/^Subtest/, " $&")}`.trimEnd()));
  }
  end() {
    this.write([`1..${this.count}`]);
  }
  bailOut(reason) {
    this.write([`Bail out! ${escapeTap(reason)}`]);
  }
  write(lines) {
    this.output.write(`${lines.join("\n")}
`);
  }
};
function escapeTap(text) {
  return text.trim().replace(/\{$/, unicodeEscape).split("#").map(printable).join("#").replace(/[\\#]/g, "\\$&");
}
function nested(line) {
  return `  ${line}`;
}
function yamlLines(fields) {
  return Object.entries(fields).flatMap(([key, value]) => {
    if (value === void 0) return [];
    if (value instanceof TapBlock) return blockLines(key, value.lines);
    if (Array.isArray(value)) return value.length === 0 ? [] : [`${key}:`, ...value.flatMap(itemLines).map(nested)];
    if (typeof value === "object" && value !== null) return [`${key}:`, ...yamlLines(value).map(nested)];
    const text = jsonText(value);
    return typeof value === "string" && text.length > LONGEST_QUOTED ? blockLines(key, printableLines(value.trimStart())) : [`${key}: ${text}`];
  });
}
function blockLines(key, lines) {
  return [`${key}: |`, ...lines.map(nested)];
}
function itemLines(item) {
  if (typeof item === "string") return [`- ${jsonText(item).replace(/:(?=\s)/g, unicodeEscape)}`];
  const [first, ...rest] = yamlLines(item);
  return [`- ${first}`, ...rest.map(nested)];
}

export {
  junitXml,
  problemCase,
  TapBlock,
  TapWriter
};
