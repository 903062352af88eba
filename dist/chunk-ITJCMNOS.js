import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  prettyProblem,
  prettyProblems
} from "./chunk-TGRCHUJB.js";
import {
  clip,
  messageWithFix,
  placeText,
  plain,
  printable,
  printableLines
} from "./chunk-CTAIKFG3.js";
import {
  unicodeEscape
} from "./chunk-GK4654RV.js";
import {
  groupBy
} from "./chunk-CH722KQD.js";
import {
  repositoryRoot
} from "./chunk-BJUZWNTA.js";

// src/report/github/annotations.ts
import { isAbsolute, relative, resolve, sep } from "node:path";
var MOST_SHOWN = 10;
var LONGEST_MESSAGE = 4e3;
function problemAnnotation(problem) {
  const { severity: level, file, line, column, code } = problem;
  return { level, file, line, column, title: code, message: prettyProblem(problem, plain).join("\n") };
}
function annotationCommands(annotations) {
  const root = repositoryRoot();
  const ranked = annotations.toSorted((a, b) => Number(b.isOnEdit ?? false) - Number(a.isOnEdit ?? false));
  return [...groupBy(ranked, ({ level }) => level).values()].flatMap(withinCap).map((annotation) => `${command(annotation, root)}
`).join("");
}
function withinCap(annotations) {
  if (annotations.length <= MOST_SHOWN) return annotations;
  const shown = annotations.slice(0, MOST_SHOWN - 1);
  const last = annotations[shown.length];
  const more = `\u2026 and ${annotations.length - MOST_SHOWN} more: see the step summary or the log.`;
  return [...shown, { ...last, message: `${clip(last.message, LONGEST_MESSAGE / 2)}

${more}` }];
}
function command({ level, file, line, column, title, message }, root) {
  const path = file && relative(root, resolve(file)).replaceAll(sep, "/");
  const inRepository = path && !path.startsWith("../") && !isAbsolute(path);
  const properties = Object.entries({ ...inRepository && { file: path, line, col: column }, title: clip(title, 200) }).filter(([, value]) => value !== void 0).map(([name, value]) => `${name}=${escapeCommand(printable(String(value)), /[%:,]/g)}`);
  const text = clip(printableLines(message).join("\n"), LONGEST_MESSAGE);
  return `::${level} ${properties.join(",")}::${escapeCommand(text, /[%\n]/g)}`;
}
function escapeCommand(text, special) {
  return text.replace(special, encodeURIComponent);
}

// src/report/github/markdown.ts
function markdownText(text) {
  return escapeHtml(printable(text)).replace(/[\\*_[\]|~$]/g, "\\$&");
}
function markdownCode(text) {
  return `<code>${markdownText(text)}</code>`;
}
function markdownBlock(lines) {
  return `<pre lang="diff">
${lines.map((line) => escapeHtml(printable(line))).join("\n")}
</pre>`;
}
var entities = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "`": "&#96;" };
function escapeHtml(text) {
  return text.replace(/[&<>`]/g, (character) => entities[character]);
}
var RESERVE = 200;
var SHORTEST_DETAILS = 100;
function stepSummary(sections, limit) {
  const room = limit - RESERVE;
  if (room < 0) return "";
  let share = sections.reduce((longest, { lines = [] }) => Math.max(longest, lines.join("\n").length), 0);
  let texts;
  do {
    texts = sections.map((section) => sectionText(section, share));
    if (Buffer.byteLength(texts.join("")) <= room) return texts.join("");
    share = Math.min(room, Math.floor(share / 2));
  } while (share >= SHORTEST_DETAILS);
  const kept = [];
  let used = 0;
  for (const text of texts) {
    used += Buffer.byteLength(text);
    if (used > room) break;
    kept.push(text);
  }
  return `${kept.join("")}\u2026 and ${sections.length - kept.length} more, for which there is no room here: see the log.

`;
}
function sectionText({ markdown, lines = [], fold }, share) {
  if (lines.length === 0) return `${markdown}

`;
  const block = markdownBlock(clip(lines.join("\n"), share).split("\n"));
  if (fold === void 0) return `${markdown}

${block}

`;
  return `${markdown}

<details><summary>${escapeHtml(printable(fold))}</summary>

${block}

</details>

`;
}

// src/report/github/publish.ts
import { appendFileSync, statSync } from "node:fs";
var SUMMARY_BYTES = 1024 * 1024;
function publishToGitHub(output, reports) {
  output.write(annotationCommands(reports.flatMap(({ annotations }) => annotations)));
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (!file) return;
  const used = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
  const sections = reports.flatMap(({ summary }) => summary);
  appendFileSync(file, stepSummary(sections, SUMMARY_BYTES - used));
}
function problemSections(problems) {
  return prettyProblems(problems, plain).map((lines, index) => ({
    markdown: index === 0 ? "### Problems" : "",
    lines
  }));
}

// src/report/json/writer.ts
function jsonText(value, indentation = 0) {
  return JSON.stringify(value, null, indentation).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]|(?<=##)\[/g,
    unicodeEscape
  );
}
function writeJson(output, fields) {
  output.write(`${jsonText({ version: 1, ...fields }, 2)}
`);
}
function problemJson(problem) {
  const { file, line, column, severity, code, related } = problem;
  return { file, line, column, severity, code, message: messageWithFix(problem), related };
}

// src/report/junit/writer.ts
var NOTHING_RAN = {
  file: "km-test",
  name: "no tests",
  outcome: { element: "skipped", message: "There was nothing to run." }
};
function junitXml(given) {
  const cases = given.length === 0 ? [NOTHING_RAN] : given;
  const uniqueClass = nameKeeper();
  const suites = [...groupBy(cases, ({ file }) => file)].flatMap(([file, members]) => {
    const classname = uniqueClass(classOf(file));
    const uniqueName = nameKeeper();
    return [
      `  <testsuite${attributes({ name: file, ...totals(members) })}>`,
      ...members.map((member) => testcase(member, classname, uniqueName(member.name))),
      "  </testsuite>"
    ];
  });
  const root = `<testsuites${attributes({ name: "km-test", ...totals(cases) })}>`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', root, ...suites, "</testsuites>", ""].join("\n");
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
    tests: cases.length,
    failures: count("failure"),
    errors: count("error"),
    skipped: count("skipped"),
    time: cases.reduce((sum, { seconds = 0 }) => sum + seconds, 0).toFixed(3)
  };
}
function attributes(values) {
  return Object.entries(values).map(([name, value]) => value === void 0 ? "" : ` ${name}="${escapeXml(String(value))}"`).join("");
}
var entities2 = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
function escapeXml(text) {
  return printable(text).replace(/[&<>"]/g, (character) => entities2[character]);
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
  problemAnnotation,
  annotationCommands,
  markdownText,
  markdownCode,
  publishToGitHub,
  problemSections,
  writeJson,
  problemJson,
  junitXml,
  problemCase,
  TapBlock,
  TapWriter
};
