import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  misspeltCommand
} from "./chunk-TDMCZKA6.js";
import {
  TapBlock,
  TapWriter,
  junitXml,
  problemCase
} from "./chunk-3JDTQ5LI.js";
import {
  markdownCode,
  markdownText,
  problemAnnotation,
  problemSections,
  publishToGitHub
} from "./chunk-X2WJNERN.js";
import {
  sharedCauseLines,
  sharedCauseTitle,
  sharedCauses
} from "./chunk-ITD6Q7J3.js";
import {
  runNotes,
  runTally,
  testTally
} from "./chunk-5GN7HA4N.js";
import {
  failuresOf,
  foldedFailures,
  todoPassedNote
} from "./chunk-VVSCZPZF.js";
import {
  auditMood
} from "./chunk-FU5WFGAW.js";
import {
  problemJson,
  writeJson
} from "./chunk-UWA5SXJF.js";
import {
  failureDetails,
  prettyFailure,
  prettyUpdate
} from "./chunk-ID5PLPON.js";
import {
  prettyDiff
} from "./chunk-D3KCD275.js";
import {
  explainRefusal,
  fileOutput,
  openOutputsFor
} from "./chunk-FLFO2FFG.js";
import {
  messageWithFix,
  placeText,
  prettyProblems
} from "./chunk-4H3OXDX3.js";
import {
  clearProgress,
  showProgress
} from "./chunk-UJML3GBQ.js";
import {
  UsageError
} from "./chunk-TW53VKA3.js";
import {
  pageReporters,
  writeBlocks
} from "./chunk-CQ3UNKJU.js";
import {
  indent,
  plain,
  printable
} from "./chunk-5Q2BSNO2.js";
import {
  runSpecs
} from "./chunk-ERMNSASJ.js";
import {
  coveragePercent,
  coverageTotals,
  ruleLines
} from "./chunk-7JJYPK57.js";
import {
  isUnchecked
} from "./chunk-SMWGCY74.js";
import {
  clip
} from "./chunk-FABSRBXC.js";
import {
  groupBy,
  isError
} from "./chunk-ZNX6LSGB.js";

// src/cli/jobs/run-and-report.ts
import { existsSync } from "node:fs";

// src/report/coverage/coverage-table.ts
var HEADINGS = ["File", "Covered", "Rules", "%", "Uncovered lines"];
function coverageTable(rules) {
  const rows = [
    HEADINGS,
    ...[...groupBy(rules, ({ file }) => file)].map(([file, inFile]) => row(file, inFile, uncoveredLines(inFile))),
    row("All files", rules, "")
  ];
  const widths = HEADINGS.map((_, column) => rows.reduce((widest, cells) => Math.max(widest, cells[column].length), 0));
  const layOut = ([file, covered, total, percent, uncovered]) => {
    const figures = [covered, total, percent].map((figure, index) => figure.padStart(widths[index + 1]));
    return [file.padEnd(widths[0]), ...figures, uncovered].join("  ").trimEnd();
  };
  return `${rows.map(layOut).join("\n")}
`;
}
function row(name, rules, uncovered) {
  const totals = coverageTotals(rules);
  return [name, String(totals.covered), String(totals.rules), coveragePercent(totals)?.toFixed(1) ?? "-", uncovered];
}
function uncoveredLines(rules) {
  const ranges = [];
  for (const { line } of ruleLines(rules.filter(({ hits }) => hits === 0))) {
    const range = ranges.at(-1);
    if (range?.last === line - 1) range.last = line;
    else ranges.push({ first: line, last: line });
  }
  return ranges.map(({ first, last }) => first === last ? first : `${first}-${last}`).join(", ");
}

// src/report/coverage/lcov-text.ts
function lcovText(rules) {
  return [...groupBy(rules, ({ file }) => file)].map(([file, inFile]) => record(file, inFile)).join("");
}
function record(file, rules) {
  const lines = ruleLines(rules).map((each) => ({
    ...each,
    hits: each.rules.reduce((most, { hits }) => Math.max(most, hits), 0)
  }));
  const shared = lines.filter((each) => each.rules.length > 1);
  const branches = coverageTotals(shared.flatMap((each) => each.rules));
  return [
    "TN:",
    `SF:${file.replace(/[\r\n]/g, "?")}`,
    ...shared.flatMap((each) => each.rules.map(({ hits }, index) => `BRDA:${each.line},0,${index},${hits}`)),
    ...branches.rules > 0 ? [`BRF:${branches.rules}`, `BRH:${branches.covered}`] : [],
    ...lines.map(({ line, hits }) => `DA:${line},${hits}`),
    `LF:${lines.length}`,
    `LH:${lines.filter(({ hits }) => hits > 0).length}`,
    "end_of_record\n"
  ].join("\n");
}

// src/report/github/run.ts
function githubRun(report, audit, { mayTick = true } = {}) {
  const { problems } = report;
  const failures = foldedFailures(report);
  const causes = sharedCauses(failures, audit);
  const grouped = new Set(causes.flatMap((cause) => cause.failures));
  return {
    annotations: [
      ...problems.map(problemAnnotation),
      ...causes.map(causeAnnotation),
      ...failures.map(failureAnnotation)
    ],
    summary: [
      { markdown: `## ${title(report, audit, { mayTick })}

${runTally(report)}` },
      ...runNotes(report).map((lines) => ({ markdown: "", lines })),
      ...problemSections(problems),
      ...causes.flatMap(causeSections),
      ...failures.filter((failure) => !grouped.has(failure)).map(failureSection)
    ]
  };
}
function title({ exitCode }, audit, { mayTick }) {
  if (exitCode !== 0) return "\u274C km-test";
  return mayTick && (audit === void 0 || auditMood(audit) === "clean") ? "\u2705 km-test" : "km-test";
}
function causeAnnotation(cause) {
  const message = sharedCauseLines(cause, plain).join("\n");
  return {
    level: "error",
    file: cause.file,
    line: cause.line,
    title: sharedCauseTitle(cause),
    message,
    isOnEdit: true
  };
}
function causeSections(cause) {
  return [
    { markdown: `### ${markdownText(sharedCauseTitle(cause))}

${markdownCode(clip(cause.text, 200))}` },
    ...cause.failures.map((failure) => ({
      markdown: "",
      fold: `${placeText(failure)} ${clip(failure.test, 200)}`,
      lines: failureDetails(failure, plain)
    }))
  ];
}
function failureAnnotation(failure) {
  const { file, line, test } = failure;
  return { level: "error", file, line, title: test, message: failureDetails(failure, plain).join("\n") };
}
function failureSection(failure) {
  return {
    markdown: `### ${markdownCode(placeText(failure))} ${markdownText(clip(failure.test, 200))}`,
    lines: failureDetails(failure, plain)
  };
}

// src/report/json/run.ts
function jsonRun({ summary, tests, problems, updates, coverageSummary }) {
  return {
    summary,
    tests: tests.map(testJson),
    problems: [...problems, ...uncheckedIn(tests, problems)].map(problemJson),
    updates: updates.length === 0 ? void 0 : updates.map((update) => ({ ...update, diff: void 0 })),
    coverage: coverageSummary && { rules: coverageSummary.rules, covered: coverageSummary.covered }
  };
}
function uncheckedIn(tests, problems) {
  const keyOf = (problem) => `${problem.code} ${placeText(problem)}`;
  const listed = new Set(problems.map(keyOf));
  const errors = tests.flatMap((test) => test.status === "failed" ? failuresOf(test) : []).map(({ error }) => error);
  const byKey = new Map(errors.filter(isUnchecked).map((error) => [keyOf(error), error]));
  return [...byKey].flatMap(([key, error]) => listed.has(key) ? [] : error);
}
function testJson({ file, line, name, status, reason, todoPassed, error, steps }) {
  return { file, line, name, status, reason, todoPassed, error: error && errorText(error), steps: steps.map(stepJson) };
}
function stepJson({ line, query, status, expected, actual, failure }) {
  return { line, query, status, ...failure ? failureJson(failure) : { expected, actual } };
}
function failureJson({ message, expected, actual, error, sources, why }) {
  return {
    message,
    expected,
    actual,
    error: error && errorText(error),
    sources: sources?.map(({ file, line, role, rule }) => ({ file, line, role, rule })),
    why
  };
}
function errorText(error) {
  const at = (place) => place && ` (${place})`;
  return [
    `${error.code}: ${messageWithFix(error)}${at(placeText(error))}`,
    ...(error.related ?? []).map((each) => `${each.note}${at(placeText(each))}`)
  ].join("\n");
}

// src/report/junit/run.ts
function junitRun({ problems, tests, roster = [] }) {
  const ran = tests.map((test) => ({ ...test, outcome: outcomeOf(test) })).values();
  const inPlace = roster.map(
    ({ file, name, isChosen }) => (isChosen ? ran.next().value : void 0) ?? { file, name, isElsewhere: true }
  );
  return [...inPlace, ...ran, ...problems.filter(isError).map(problemCase)];
}
function outcomeOf(test) {
  const { status, reason, todoPassed } = test;
  if (status === "passed") return void 0;
  if (status === "skipped") return { element: "skipped", message: reason };
  if (todoPassed) return { element: "system-out", lines: [todoPassedNote] };
  if (status === "todo") return { element: "skipped", message: reason ? `todo: ${reason}` : "todo" };
  const failures = failuresOf(test);
  const [{ kind, message, error }] = failures;
  return {
    element: kind === "error" && !isUnchecked(error) || kind === "needs-lisp" ? "error" : "failure",
    type: error?.code ?? kind,
    message,
    lines: failures.flatMap((failure) => prettyFailure(failure, plain))
  };
}

// src/report/pretty/run.ts
function prettyRun(output) {
  const { style } = output;
  let current = [];
  function finishFile() {
    const mark = current.some(({ status }) => status === "failed") ? style.red("\u2717") : style.green("\u2713");
    output.write(`${mark} ${printable(suiteOf(current[0]))} ${style.dim(`(${testTally(current)})`)}
`);
    current = [];
  }
  return {
    test(test) {
      if (current.length > 0 && suiteOf(current[0]) !== suiteOf(test)) finishFile();
      current.push(test);
    },
    end(report) {
      if (current.length > 0) {
        finishFile();
        output.write("\n");
      }
      const paint = report.exitCode === 0 ? style.green : style.red;
      const tally = `${paint(runTally(report))} ${style.dim(`(${report.seconds.toFixed(2)} s)`)}`;
      const failures = foldedFailures(report);
      writeBlocks(output, [
        ...report.updates.map((update) => prettyUpdate("UPDATED", update, style)),
        ...prettyProblems(report.problems, style),
        ...failures.map((failure) => prettyFailure(failure, style)),
        ...sharedCauses(failures).map((cause) => [
          style.bold(printable(sharedCauseTitle(cause))),
          ...indent(sharedCauseLines(cause, style))
        ]),
        ...runNotes(report),
        report.tests.length === 0 && report.exitCode === 2 ? [] : [tally]
      ]);
    }
  };
}
function suiteOf({ spec, file }) {
  return spec ?? file;
}

// src/report/tap/run.ts
function tapRun(output) {
  const tap = new TapWriter(output);
  let file;
  return {
    problem: (problem) => tap.problem(problem),
    test(test) {
      if (test.file !== file) tap.comment([test.file]);
      file = test.file;
      tap.point(testPoint(test));
    },
    end(report) {
      const updates = report.updates.map((update) => prettyUpdate("UPDATED", update, plain));
      tap.comment([...updates, ...runNotes(report), runTally(report)].flat());
      if (report.bailed) tap.bailOut("--bail stops at the first failure");
      else tap.end();
    }
  };
}
function testPoint(test) {
  const { name, status, reason } = test;
  if (status === "skipped") return { ok: true, name, directive: "SKIP", reason };
  if (status === "todo") return { ok: test.todoPassed === true, name, directive: "TODO", reason };
  if (status === "passed") return { ok: true, name };
  const failures = failuresOf(test).map(failureDiagnostics);
  return { ok: false, name, diagnostics: { file: test.file, line: test.line, failures } };
}
function failureDiagnostics(failure) {
  const { query, diff } = failure;
  return {
    at: placeText(failure),
    query,
    ...failureJson(failure),
    diff: diff && new TapBlock(["--- expected", "+++ actual", ...prettyDiff(diff, plain)])
  };
}

// src/report/run-reporters.ts
var runReporters = {
  pretty: prettyRun,
  tap: tapRun,
  json: (output) => ({ end: (report) => writeJson(output, jsonRun(report)) }),
  junit: (output) => ({ end: (report) => output.write(junitXml(junitRun(report))) }),
  github: (output) => ({ end: (report) => publishToGitHub(output, [githubRun(report)]) })
};

// src/cli/jobs/run-and-report.ts
function wantsCoverage({ coverage }, { lcov }) {
  return coverage === true || lcov !== void 0;
}
async function runAndReport(paths, options, reporting) {
  refuseMisspeltCommand(paths);
  const lcovTargets = reporting.lcov === void 0 ? [] : [{ file: reporting.lcov, flag: "--lcov" }];
  const outputs = await openOutputsFor(
    pageReporters,
    reporting.reporters,
    { suites: paths, kb: options.kb },
    lcovTargets
  );
  const reporters = await Promise.all(outputs.map(reporterFor));
  const lcov = reporting.lcov === void 0 ? void 0 : fileOutput(reporting.lcov);
  const count = { planned: 0, done: 0, failed: 0 };
  showProgress("Loading\u2026");
  const result = await runSpecs(paths, {
    ...options,
    coverage: wantsCoverage(options, reporting),
    minCoverage: reporting.minCoverage,
    needsRules: lcov !== void 0,
    recordAnswers: outputs.some(({ name }) => name === "json"),
    gathersGraphs: outputs.some(({ name }) => name === "html"),
    onStart({ tests }) {
      count.planned = tests;
    },
    onProblem(problem) {
      for (const reporter of reporters) reporter.problem?.(problem);
    },
    onTest(test) {
      for (const reporter of reporters) reporter.test?.(test);
      count.done++;
      if (test.status === "failed") count.failed++;
      showProgress(`${count.done}/${Math.max(count.done, count.planned)} tests, ${count.failed} failed: ${test.file}`);
    }
  });
  clearProgress();
  const report = withCoverage(result, lcov);
  for (const reporter of reporters) reporter.end(report);
  if (report.exitCode === 2) explainRefusal(outputs, report.problems);
  return report;
}
async function reporterFor({ name, output }) {
  if (name !== "html") return runReporters[name](output);
  const { writeHtmlRun } = await import("./run-A6HIETGT.js");
  return { end: (report) => writeHtmlRun(report, output) };
}
function withCoverage(result, lcov) {
  const { coverage, exitCode, tests } = result;
  if (coverage === void 0 || exitCode === 2 && tests.length === 0) return result;
  lcov?.write(lcovText(coverage));
  return { ...result, coverageSummary: { ...coverageTotals(coverage), table: coverageTable(coverage) } };
}
function refuseMisspeltCommand([first]) {
  const slip = first !== void 0 && !existsSync(first) && misspeltCommand(first);
  if (slip) throw new UsageError(slip);
}

export {
  githubRun,
  runAndReport
};
