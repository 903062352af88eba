import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  chooseMutants,
  judgeAll,
  openTarget,
  readSubject,
  saveKillers
} from "./chunk-52JNKYPA.js";
import {
  dataElement,
  htmlPage,
  htmlText
} from "./chunk-66NBBVHM.js";
import {
  startProgress
} from "./chunk-5JPXOU77.js";
import {
  markdownTable,
  markdownText,
  problemAnnotation,
  problemSections,
  publishToGitHub
} from "./chunk-X2WJNERN.js";
import {
  problemJson,
  writeJson
} from "./chunk-UWA5SXJF.js";
import {
  explainRefusal,
  openOutputsFor,
  render
} from "./chunk-FLFO2FFG.js";
import {
  listed,
  placeText,
  prettyProblems
} from "./chunk-4H3OXDX3.js";
import {
  mutateReporters,
  writeBlocks
} from "./chunk-CQ3UNKJU.js";
import {
  indent,
  plain,
  printable,
  printableLines
} from "./chunk-5Q2BSNO2.js";
import {
  Refusal,
  asRefusal
} from "./chunk-NJYYRLEW.js";
import {
  OPERATORS
} from "./chunk-Q6TQETV7.js";
import {
  secondsSince
} from "./chunk-FZUFCNHZ.js";
import {
  counted
} from "./chunk-PJHY3TFN.js";
import {
  testLines,
  yamlValue
} from "./chunk-Y5MNOAKK.js";
import {
  clip
} from "./chunk-FABSRBXC.js";
import {
  displayPath,
  squeeze
} from "./chunk-UJW3WINH.js";
import {
  groupBy,
  isError,
  textIn
} from "./chunk-ZNX6LSGB.js";

// src/mutate/mutate-kb.ts
import { resolve } from "node:path";

// src/mutate/results.ts
function placeMutant(mutant) {
  const { source, offset, end, operator, replacement, statement } = mutant;
  const { line: endLine, column: endColumn } = source.locate(end);
  const original = textIn(mutant);
  return { ...source.locate(offset), endLine, endColumn, operator, original, replacement, subject: statement.subject };
}
function summarize(mutants) {
  const count = (status) => mutants.filter((each) => each.status === status).length;
  const killed = count("killed");
  const survived = count("survived");
  const score = killed + survived === 0 ? null : Math.floor(1e3 * killed / (killed + survived)) / 10;
  return { mutants: mutants.length, killed, survived, invalid: count("invalid"), score };
}

// src/mutate/mutate-kb.ts
async function mutateKb(options = {}) {
  const start = performance.now();
  let findings;
  try {
    findings = await tryMutants(options, resolve(options.cwd ?? "."));
  } catch (error) {
    findings = { mutants: [], sources: {}, problems: asRefusal(error).problems };
  }
  const summary = summarize(findings.mutants);
  const isRefused = findings.problems.some(isError);
  const shortfall = isRefused ? [] : shortfallOf(summary, options.minScore);
  const problems = [...findings.problems, ...shortfall];
  const result = { summary, ...findings, ...partialOf(options), problems, seconds: secondsSince(start) };
  if (isRefused) return { ...result, exitCode: 2 };
  return { ...result, exitCode: shortfall.length > 0 ? 1 : 0 };
}
async function tryMutants(options, cwd) {
  const subject = await readSubject(options.paths ?? [], options, cwd);
  const target = options.save === void 0 ? void 0 : await openTarget(options.save, subject.kbs, cwd);
  const mutants = await chooseMutants(subject.kbs, options, cwd);
  if (mutants.length === 0 && partialOf(options).partial === void 0) throw new Refusal([NOTHING_TO_EDIT]);
  const verdicts = await judgeAll(subject, mutants, options);
  const findings = {
    mutants: mutants.map((mutant, index) => {
      const { pin: _, ...verdict } = verdicts[index];
      return { ...placeMutant(mutant), ...verdict };
    }),
    sources: Object.fromEntries(mutants.map(({ source }) => [source.file, source.text])),
    problems: subject.warnings ?? []
  };
  if (target === void 0) return findings;
  const { tests, problems } = await saveKillers(target, subject, mutants, verdicts, options);
  return {
    ...findings,
    problems: [...findings.problems, ...problems],
    saved: { file: displayPath(target.path, cwd), tests }
  };
}
var NOTHING_TO_EDIT = {
  severity: "error",
  code: "no-kb",
  message: "The specs load no KB that has anything to edit.",
  fix: 'Name the KB under "kb", in the specs or in km-test.yaml.'
};
function partialOf({ shard, only, base }) {
  const partial = {
    ...shard && shard.count > 1 && { shard },
    ...only?.length && { only },
    ...base !== void 0 && { base }
  };
  return Object.keys(partial).length > 0 ? { partial } : {};
}
function shortfallOf({ score }, minScore = 0) {
  if (score === null || score >= minScore) return [];
  const message = `The mutation score is ${score}%, which is below the minimum of ${minScore}%.`;
  return [
    {
      severity: "error",
      code: "min-score",
      message,
      fix: "km-test mutate --save writes tests that kill the survivors."
    }
  ];
}

// src/report/mutate-text.ts
var LINES_SHOWN = 6;
var LINE_WIDTH = 120;
var LEAD = 50;
var SLIPS = OPERATORS;
var FILE_COLUMNS = ["File", "Mutants", "Killed", "Survived", "Score"];
function survivorsOf({ mutants }) {
  const survivors = mutants.filter(({ status }) => status === "survived");
  return {
    witnessed: survivors.filter(({ witness }) => witness !== void 0),
    equivalent: survivors.filter(({ witness }) => witness === void 0)
  };
}
function mutateMood({ exitCode, summary, partial }) {
  if (exitCode !== 0) return "failed";
  return summary.survived > 0 || summary.score === null || partial ? "unsure" : "clean";
}
function mutateSummary(result) {
  const { summary, exitCode } = result;
  if (exitCode === 2 && summary.mutants === 0) return ["No mutant was tried."];
  const { witnessed, equivalent } = survivorsOf(result);
  const details = [
    witnessed.length > 0 && `${witnessed.length} survived that a test could kill`,
    equivalent.length > 0 && `${equivalent.length} survived with no witness`,
    summary.invalid > 0 && `${summary.invalid} did not load`
  ].filter(Boolean);
  return [headline(summary), ...details.length > 0 ? [`${details.join(", ")}.`] : [], ...partialNote(result)];
}
function headline({ mutants, killed, survived, score }) {
  if (mutants === 0) return "There was nothing to mutate, so there is no score.";
  if (score === null) return "No mutant loaded, so there is no score.";
  return `Mutation score ${scoreText(score)}: the tests killed ${killed} of ${counted(killed + survived, "mutant")}.`;
}
function partialNote({ partial }) {
  if (partial === void 0) return [];
  const { shard, only = [], base } = partial;
  const limits = [
    base !== void 0 && `the forms edited since ${base}`,
    only.length > 0 && `only ${listed(only)}`,
    shard && `shard ${shard.index} of ${shard.count}`
  ];
  return [`This is partial (${limits.filter(Boolean).join("; ")}), and says nothing of the rest.`];
}
function scoreText(score) {
  return score === null ? "-" : `${score.toFixed(1)}%`;
}
function nextStep(result) {
  const { saved } = result;
  if (saved?.tests === 0) return [`There was no test to add to ${saved.file}.`];
  if (saved) return [`Saved ${counted(saved.tests, "test")} in ${saved.file}. They hold today's answers: review them.`];
  if (survivorsOf(result).witnessed.length === 0) return [];
  return ["To write the tests that kill them, add --save specs/rules.spec.yaml"];
}
function fileRows({ mutants }, most) {
  const survivorsIn = (group) => summarize(group).survived;
  const files = [...groupBy(mutants, ({ file }) => file)].map(([file, group]) => ({
    file,
    group,
    survived: survivorsIn(group)
  }));
  files.sort((a, b) => b.survived - a.survived);
  const rest = files.length > most ? files.splice(most - 1) : [];
  const rows = files.map(({ file, group }) => fileRow(file, group));
  if (rest.length === 0) return rows;
  return [
    ...rows,
    fileRow(
      `\u2026 ${counted(rest.length, "more file")}`,
      rest.flatMap(({ group }) => group)
    )
  ];
}
function fileRow(name, group) {
  const { mutants, killed, survived, score } = summarize(group);
  return [name, String(mutants), String(killed), String(survived), scoreText(score)];
}
function sampleOf(mutants, most) {
  const groups = groupBy(mutants, ({ file, subject }) => `${file}
${subject}`);
  const ranked = [...groups.values()].flatMap((group) => group.map((mutant, rank) => ({ mutant, rank })));
  ranked.sort((a, b) => a.rank - b.rank);
  const chosen = new Set(ranked.slice(0, most).map(({ mutant }) => mutant));
  return mutants.filter((mutant) => chosen.has(mutant));
}
function slipText({ operator, subject }) {
  return `${SLIPS[operator] ?? operator}, in ${subject}`;
}
function mutantHeading(mutant) {
  return `${placeText(mutant)}: ${slipText(mutant)}`;
}
function mutantLine(mutant) {
  const brief = (text) => clip(squeeze(text), 50);
  const { original, replacement, subject } = mutant;
  const change = replacement.trim() === "" ? `${brief(original)} dropped` : `${brief(original)} \u2192 ${brief(replacement)}`;
  return `${placeText(mutant)}: ${change}, in ${subject}`;
}
function killingTestLines({ witness, subject }) {
  if (witness === void 0) return [];
  const { steps, query, answer, mutantAnswer } = witness;
  const error = /^error: (\S+)$/.exec(answer)?.[1];
  const last = error === void 0 ? { query, expect: answer } : { query, error };
  const test = { name: subject, steps: [...steps.map((step) => ({ do: step })), last] };
  return [
    `This test would kill it, for the mutant answers ${clip(printable(mutantAnswer), LINE_WIDTH)}:`,
    ...printableLines(testLines(test, 2, yamlValue).join("\n"))
  ];
}
var SurvivorText = class {
  constructor(sources, style) {
    this.sources = sources;
    this.style = style;
    this.lines = /* @__PURE__ */ new Map();
  }
  /** The lines before and after the change, and the test that would kill it. */
  linesOf(mutant) {
    return [...this.changeLines(mutant), ...killingTestLines(mutant)];
  }
  changeLines({ file, line, column, endLine, endColumn, original, replacement }) {
    const lines = this.lines.get(file) ?? this.sources[file]?.split(/\r\n?|\n/) ?? [];
    this.lines.set(file, lines);
    const start = (lines[line - 1] ?? "").slice(0, column - 1);
    const before = start.length > LINE_WIDTH - LEAD ? `\u2026${start.slice(-LEAD)}` : start;
    const after = (lines[endLine - 1] ?? "").slice(endColumn - 1);
    const width = String(endLine + 1).length;
    const side = (text, sign) => {
      const all = text.trim() === "" ? [] : printableLines(text);
      const shown = all.length > LINES_SHOWN ? all.slice(0, LINES_SHOWN - 1) : all;
      const numbered = shown.map(
        (each, index) => `${sign} ${String(line + index).padStart(width)} | ${clip(each, LINE_WIDTH)}`
      );
      if (shown.length === all.length) return numbered;
      return [...numbered, `${sign} ${" ".repeat(width)} | \u2026 ${counted(all.length - shown.length, "more line")}`];
    };
    return [
      ...side(before + original + after, "-").map(this.style.red),
      ...side(before + replacement + after, "+").map(this.style.green)
    ];
  }
};

// src/report/github/mutate.ts
var MARK_BY_MOOD = { clean: "\u2705", unsure: "\u26A0\uFE0F", failed: "\u274C" };
var FILES_SHOWN = 30;
var SURVIVORS_SHOWN = 50;
var SURVIVORS_OF_A_LINE = 3;
function writeGithubMutate(result, output) {
  publishToGitHub(output, [githubMutate(result)]);
}
function githubMutate(result) {
  const text = new SurvivorText(result.sources, plain);
  const { witnessed, equivalent } = survivorsOf(result);
  const lines = groupBy([...witnessed, ...equivalent], ({ file, line }) => `${file}:${line}`);
  const isOnEdit = result.partial?.base !== void 0;
  const survivors = [...lines.values()].map((group) => ({ ...annotationOf(group, text), isOnEdit }));
  const paragraphs = [...mutateSummary(result), ...nextStep(result)].map(markdownText);
  return {
    annotations: [...result.problems.map(problemAnnotation), ...survivors],
    summary: [
      { markdown: [`## ${MARK_BY_MOOD[mutateMood(result)]} km-test mutate`, ...paragraphs].join("\n\n") },
      ...tableSections(result),
      ...problemSections(result.problems),
      ...survivorSections(witnessed, text),
      ...equivalentSections(equivalent)
    ]
  };
}
function annotationOf(group, text) {
  const [{ file, line, column, witness }] = group;
  const blocks = group.slice(0, SURVIVORS_OF_A_LINE).map((mutant) => {
    const verdict = mutant.witness ? "No test notices" : "Probably equivalent:";
    return [`${verdict} ${slipText(mutant)}.`, ...text.linesOf(mutant)].join("\n");
  });
  if (group.length > blocks.length) blocks.push(`\u2026 and ${group.length - blocks.length} more on this line.`);
  const title = `${counted(group.length, "mutant")} survived`;
  return { level: witness ? "warning" : "notice", file, line, column, title, message: blocks.join("\n\n") };
}
function tableSections(result) {
  const rows = fileRows(result, FILES_SHOWN).map((cells) => cells.map(markdownText));
  if (rows.length <= 1) return [];
  const alignment = FILE_COLUMNS.map((_, column) => column === 0 ? "---" : "--:");
  return [{ markdown: markdownTable([FILE_COLUMNS, alignment, ...rows]) }];
}
function survivorSections(survivors, text) {
  const shown = sampleOf(survivors, SURVIVORS_SHOWN);
  return shown.map((mutant, index) => ({
    markdown: index === 0 ? `### Survivors${extent(shown, survivors)}` : "",
    fold: mutantHeading(mutant),
    lines: text.linesOf(mutant)
  }));
}
function equivalentSections(survivors) {
  if (survivors.length === 0) return [];
  const shown = sampleOf(survivors, SURVIVORS_SHOWN);
  const fold = "No scenario was found that tells these from the KB";
  return [{ markdown: `### Probably equivalent${extent(shown, survivors)}`, fold, lines: shown.map(mutantLine) }];
}
function extent(shown, all) {
  return shown.length === all.length ? "" : ` (${shown.length} of ${all.length})`;
}

// src/report/html/mutate.ts
import { readFileSync } from "node:fs";
var STATES = { killed: "Killed", survived: "Survived", invalid: "CompileError" };
var STYLE = `
body { margin: 0; font-family: system-ui, sans-serif; }
header { padding: 0.75rem 1rem; border-bottom: 1px solid #8886; }
header p { margin: 0.25rem 0; }
header pre { overflow-x: auto; }`;
var START_VIEWER = `
const app = document.querySelector('mutation-test-report-app');
app.addEventListener('theme-changed', () => {
  document.body.style.backgroundColor = app.themeBackgroundColor;
  document.documentElement.style.colorScheme = app.theme;
});
app.report = JSON.parse(document.getElementById('report').textContent);`;
function writeHtmlMutate(result, output) {
  const paragraphs = [...mutateSummary(result), ...nextStep(result)].map((line) => `<p>${htmlText(line)}</p>`);
  const problems = prettyProblems(result.problems, plain).map(
    (lines) => `<pre>${lines.map(htmlText).join("\n")}</pre>`
  );
  const body = ["<header>", ...paragraphs, ...problems, "</header>", ...viewerElements(result)];
  output.write(htmlPage({ title: "km-test mutate", style: STYLE, body }));
}
function viewerElements(result) {
  if (result.mutants.length === 0) return [];
  const viewer = readFileSync(new URL("./mutation-viewer.js", import.meta.url), "utf8");
  return [
    '<mutation-test-report-app title-postfix="km-test mutate"></mutation-test-report-app>',
    dataElement("report", viewerReport(result)),
    `<script>${viewer}</script>`,
    `<script>${START_VIEWER}</script>`
  ];
}
function viewerReport({ mutants, sources }) {
  const killers = new Map(mutants.flatMap(({ killedBy }) => killedBy ? [[JSON.stringify(killedBy), killedBy]] : []));
  const testIds = new Map([...killers.keys()].map((key, index) => [key, String(index)]));
  const idOf = (test) => testIds.get(JSON.stringify(test)) ?? "";
  const numbered = mutants.map((mutant, index) => ({ mutant, id: String(index) }));
  const files = [...groupBy(numbered, ({ mutant }) => mutant.file)].map(([file, group]) => {
    const source = sources[file].replace(/\r\n?/g, "\n");
    const shown = group.map(({ mutant, id }) => ({
      id,
      ...viewerMutant(mutant),
      killedBy: mutant.killedBy && [idOf(mutant.killedBy)]
    }));
    return [file, { language: "km", source, mutants: shown }];
  });
  const testFiles = [...groupBy(killers.values(), ({ file }) => file)].map(([file, group]) => {
    const tests = group.map((test) => ({
      id: idOf(test),
      name: test.name,
      location: { start: { line: test.line, column: 1 } }
    }));
    return [file, { tests }];
  });
  return {
    schemaVersion: "2",
    thresholds: { high: 90, low: 60 },
    framework: { name: "km-test" },
    files: Object.fromEntries(files),
    testFiles: Object.fromEntries(testFiles)
  };
}
function viewerMutant(mutant) {
  const { line, column, endLine, endColumn, operator, replacement, status } = mutant;
  return {
    mutatorName: operator,
    description: slipText(mutant),
    location: { start: { line, column }, end: { line: endLine, column: endColumn } },
    replacement: replacement.replace(/\r\n?/g, "\n"),
    status: STATES[status],
    statusReason: reasonFor(mutant)
  };
}
function reasonFor(mutant) {
  if (mutant.status === "killed") return void 0;
  if (mutant.status === "invalid") return "The KB no longer loads.";
  if (mutant.witness === void 0) return "Probably equivalent: no scenario was found that tells it from the KB.";
  return killingTestLines(mutant).join("\n");
}

// src/report/json/mutate.ts
function writeJsonMutate({ summary, partial, mutants, saved, problems }, output) {
  writeJson(output, { summary, partial, mutants, saved, problems: problems.map(problemJson) });
}

// src/report/pretty/mutate.ts
var COLOUR_BY_MOOD = { clean: "green", unsure: "yellow", failed: "red" };
var FILES_SHOWN2 = 15;
var SURVIVORS_SHOWN2 = 10;
var THE_REST = "--reporter html=FILE and --reporter json have them all";
function writePrettyMutate(result, output) {
  const { style } = output;
  const { witnessed, equivalent } = survivorsOf(result);
  const [headline2, ...rest] = mutateSummary(result).map(printable);
  const paint = style[COLOUR_BY_MOOD[mutateMood(result)]];
  writeBlocks(output, [
    // Those that were saved are reviewed in their spec.
    ...result.saved?.tests ? [] : survivorBlocks(witnessed, result, style),
    equivalentLines(equivalent, style),
    tableLines(result, style),
    ...prettyProblems(result.problems, style),
    [style.bold(paint(headline2)), ...rest, ...nextStep(result).map((line) => style.cyan(printable(line)))]
  ]);
}
function survivorBlocks(survivors, { sources }, style) {
  const text = new SurvivorText(sources, style);
  const shown = sampleOf(survivors, SURVIVORS_SHOWN2);
  const blocks = shown.map((mutant) => [style.bold(printable(mutantHeading(mutant))), ...indent(text.linesOf(mutant))]);
  return [...blocks, moreLines(survivors.length - shown.length, style)];
}
function equivalentLines(survivors, style) {
  if (survivors.length === 0) return [];
  const shown = sampleOf(survivors, SURVIVORS_SHOWN2);
  return [
    style.bold("Probably equivalent: no scenario was found that tells these from the KB."),
    ...indent([
      ...shown.map((mutant) => printable(mutantLine(mutant))),
      ...moreLines(survivors.length - shown.length, style)
    ])
  ];
}
function moreLines(count, style) {
  return count === 0 ? [] : [style.dim(`\u2026 and ${count} more: ${THE_REST}.`)];
}
function tableLines(result, style) {
  const rows = [FILE_COLUMNS, ...fileRows(result, FILES_SHOWN2)].map((row) => row.map(printable));
  if (rows.length <= 2) return [];
  const widths = FILE_COLUMNS.map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const aligned = (cell, column) => column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]);
  const [head, ...body] = rows.map((row) => row.map(aligned).join("  "));
  return [style.dim(head), ...body];
}

// src/report/mutate-renderers.ts
var mutateRenderers = {
  pretty: writePrettyMutate,
  json: writeJsonMutate,
  github: writeGithubMutate,
  html: writeHtmlMutate
};

// src/cli/jobs/mutate-and-report.ts
var BAR_WIDTH = 20;
async function mutateAndReport(options, reporters) {
  const inputs = { suites: options.paths ?? [], kb: options.kb };
  const outputs = await openOutputsFor(mutateReporters, reporters, inputs);
  const progress = startProgress("Running the specs\u2026");
  const onProgress = (counts) => progress.update(progressBar(counts));
  const result = await mutateKb({ ...options, onProgress }).finally(() => progress.end());
  render(outputs, mutateRenderers, result);
  if (result.exitCode === 2) explainRefusal(outputs, result.problems);
  return result;
}
function progressBar({ done, mutants, survived }) {
  const filled = mutants === 0 ? BAR_WIDTH : Math.floor(BAR_WIDTH * done / mutants);
  return `${"\u2588".repeat(filled).padEnd(BAR_WIDTH, "\u2591")} ${done}/${mutants} mutants, ${survived} survived`;
}

export {
  githubMutate,
  mutateAndReport,
  progressBar
};
