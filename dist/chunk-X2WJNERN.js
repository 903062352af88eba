import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  prettyProblem,
  prettyProblems
} from "./chunk-4H3OXDX3.js";
import {
  plain,
  printable,
  printableLines
} from "./chunk-5Q2BSNO2.js";
import {
  clip
} from "./chunk-FABSRBXC.js";
import {
  repositoryRoot
} from "./chunk-UJW3WINH.js";
import {
  groupBy
} from "./chunk-ZNX6LSGB.js";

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

// src/report/github/publish.ts
import { appendFileSync, statSync } from "node:fs";

// src/report/github/markdown.ts
function markdownText(text) {
  return escapeHtml(printable(text)).replace(/[\\*_[\]|~$]/g, "\\$&");
}
function markdownCode(text) {
  return `<code>${markdownText(text)}</code>`;
}
function markdownTable(rows) {
  return rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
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

export {
  problemAnnotation,
  annotationCommands,
  markdownText,
  markdownCode,
  markdownTable,
  publishToGitHub,
  problemSections
};
