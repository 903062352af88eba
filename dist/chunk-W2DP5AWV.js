import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  failureDetails,
  prettyFailure,
  prettyUpdate
} from "./chunk-ZFU366XI.js";
import {
  prettyDiff
} from "./chunk-6N57KD5F.js";
import {
  runNotes,
  runTally,
  testTally
} from "./chunk-OQ26HSHY.js";
import {
  failuresOf,
  foldedFailures,
  todoPassedNote
} from "./chunk-CFUDBKLZ.js";
import {
  TapBlock,
  TapWriter,
  junitXml,
  markdownCode,
  markdownText,
  problemAnnotation,
  problemCase,
  problemJson,
  problemSections,
  publishToGitHub,
  writeJson
} from "./chunk-HUGI2UWF.js";
import {
  runSpecs
} from "./chunk-FEOZ6DJW.js";
import {
  explainRefusal,
  fileOutput,
  openOutputs
} from "./chunk-D4GHTHNW.js";
import {
  prettyProblems
} from "./chunk-EG55K5JL.js";
import {
  clearProgress,
  showProgress
} from "./chunk-2IU2X4D7.js";
import {
  writeBlocks
} from "./chunk-XSNC45HL.js";
import {
  plain,
  printable
} from "./chunk-FSRV62RG.js";
import {
  clip,
  messageWithFix,
  placeText
} from "./chunk-6K5MQUBF.js";
import {
  groupBy
} from "./chunk-CH722KQD.js";
import {
  isError
} from "./chunk-BY4KAFQZ.js";

// src/report/github-run.ts
function githubRun(report) {
  const { problems, tests, exitCode } = report;
  const failures = foldedFailures(report);
  return {
    annotations: [
      ...problems.map(problemAnnotation),
      ...failures.map(failureAnnotation),
      ...tests.filter(({ todoPassed }) => todoPassed).map(todoAnnotation)
    ],
    summary: [
      { markdown: `## ${exitCode === 0 ? "\u2705" : "\u274C"} km-test

${runTally(report)}` },
      ...runNotes(report).map((lines) => ({ markdown: "", lines })),
      ...problemSections(problems),
      ...failures.map(failureSection)
    ]
  };
}
function failureAnnotation(failure) {
  const { file, line, test } = failure;
  return { level: "error", file, line, title: test, message: failureDetails(failure, plain).join("\n") };
}
function todoAnnotation({ file, line, name }) {
  return { level: "notice", file, line, title: name, message: todoPassedNote };
}
function failureSection(failure) {
  return {
    markdown: `### ${markdownCode(placeText(failure))} ${markdownText(clip(failure.test, 200))}`,
    lines: failureDetails(failure, plain)
  };
}

// src/report/json-run.ts
function jsonRun({ summary, tests, problems, updates, coverageSummary }) {
  return {
    summary,
    tests: tests.map(testJson),
    problems: problems.map(problemJson),
    updates: updates.length === 0 ? void 0 : updates.map((update) => ({ ...update, diff: void 0 })),
    coverage: coverageSummary && { rules: coverageSummary.rules, covered: coverageSummary.covered }
  };
}
function testJson({ file, line, name, status, reason, todoPassed, error, steps }) {
  return { file, line, name, status, reason, todoPassed, error: error && errorText(error), steps: steps.map(stepJson) };
}
function stepJson({ line, query, status, expected, actual, failure }) {
  return { line, query, status, ...failure ? failureJson(failure) : { expected, actual } };
}
function failureJson({ message, expected, actual, error, sources }) {
  return {
    message,
    expected,
    actual,
    error: error && errorText(error),
    sources: sources?.map(({ file, line, role, rule }) => ({ file, line, role, rule }))
  };
}
function errorText(error) {
  const at = (place) => place && ` (${place})`;
  return [
    `${error.code}: ${messageWithFix(error)}${at(placeText(error))}`,
    ...(error.related ?? []).map((each) => `${each.note}${at(placeText(each))}`)
  ].join("\n");
}

// src/report/junit-run.ts
function junitRun({ problems, tests }) {
  return [
    ...problems.filter(isError).map(problemCase),
    ...tests.map((test) => ({ ...test, outcome: outcomeOf(test) }))
  ];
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
    element: kind === "error" || kind === "needs-lisp" ? "error" : "failure",
    type: error?.code ?? kind,
    message,
    lines: failures.flatMap((failure) => prettyFailure(failure, plain))
  };
}

// src/report/pretty-run.ts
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
      writeBlocks(output, [
        ...report.updates.map((update) => prettyUpdate("UPDATED", update, style)),
        ...prettyProblems(report.problems, style),
        ...foldedFailures(report).map((failure) => prettyFailure(failure, style)),
        ...runNotes(report),
        report.tests.length === 0 && report.exitCode === 2 ? [] : [tally]
      ]);
    }
  };
}
function suiteOf({ spec, file }) {
  return spec ?? file;
}

// src/report/tap-run.ts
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

// src/coverage/coverage-totals.ts
function coverageTotals(rules) {
  return { rules: rules.length, covered: rules.filter(({ hits }) => hits > 0).length };
}
function coveragePercent({ rules, covered }) {
  return rules === 0 ? 100 : Math.floor(1e3 * covered / rules) / 10;
}

// src/coverage/rule-lines.ts
function ruleLines(rules) {
  return [...groupBy(rules, ({ line }) => line)].sort(([a], [b]) => a - b).map(([line, rules2]) => ({ line, rules: rules2 }));
}

// src/coverage/coverage-table.ts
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
  return [name, String(totals.covered), String(totals.rules), coveragePercent(totals).toFixed(1), uncovered];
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

// src/coverage/lcov-text.ts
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

// src/cli/with-coverage.ts
function withCoverage(result, minimum = 0, lcov) {
  const { coverage, exitCode, tests } = result;
  if (coverage === void 0 || exitCode === 2 && tests.length === 0) return result;
  lcov?.write(lcovText(coverage));
  const totals = coverageTotals(coverage);
  const report = { ...result, coverageSummary: { ...totals, table: coverageTable(coverage) } };
  if (totals.rules === 0 || 100 * totals.covered / totals.rules >= minimum) return report;
  const problem = {
    severity: "error",
    code: "min-coverage",
    message: `The tests use ${totals.covered} of ${totals.rules} rules (${coveragePercent(totals)}%), and the minimum is ${minimum}%.`,
    fix: "Add tests that use the rules on the uncovered lines."
  };
  return { ...report, problems: [...result.problems, problem], exitCode: exitCode || 1 };
}

// src/cli/run-and-report.ts
function wantsCoverage({ coverage }, { lcov, minCoverage }) {
  return coverage === true || lcov !== void 0 || minCoverage !== void 0;
}
async function runAndReport(paths, options, reporting) {
  const outputs = openOutputs(reporting.reporters);
  const reporters = outputs.map(({ name, output }) => runReporters[name](output));
  const lcov = reporting.lcov === void 0 ? void 0 : fileOutput(reporting.lcov);
  const count = { planned: 0, done: 0, failed: 0 };
  showProgress("Loading\u2026");
  const result = await runSpecs(paths, {
    ...options,
    coverage: wantsCoverage(options, reporting),
    recordAnswers: outputs.some(({ name }) => name === "json"),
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
  const report = withCoverage(result, reporting.minCoverage, lcov);
  for (const problem of report.problems.slice(result.problems.length)) {
    for (const reporter of reporters) reporter.problem?.(problem);
  }
  for (const reporter of reporters) reporter.end(report);
  if (report.exitCode === 2) explainRefusal(outputs, report.problems);
  return report;
}

export {
  githubRun,
  wantsCoverage,
  runAndReport
};
