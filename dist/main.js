import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  yargs_default
} from "./chunk-TPARVS5E.js";
import {
  jobsOption,
  listOption,
  maxStepsOption,
  parsePercentage,
  reporterOption,
  runProgram,
  shardOption,
  timeoutOption,
  valueOption
} from "./chunk-UBKMF7CF.js";
import {
  DEFAULT_TIMEOUT
} from "./chunk-Z3CO5CFL.js";
import "./chunk-2IU2X4D7.js";
import "./chunk-XSNC45HL.js";
import "./chunk-FSRV62RG.js";
import "./chunk-6K5MQUBF.js";
import {
  UsageError,
  commandNames,
  defineCommand
} from "./chunk-TFV2DZ5T.js";
import "./chunk-GK4654RV.js";
import "./chunk-Z4JKDUNB.js";

// src/cli/audit-command.ts
var auditCommand = defineCommand({
  usage: "audit <kb..>",
  summary: "Say which answers differ between two versions of a KB, and which edit did it",
  options: (parser) => parser.positional("kb", { type: "string", array: true, demandOption: true, describe: "Files, folders or globs" }).options({
    base: { ...valueOption("The git revision or the folder to compare with", (text) => text), demandOption: true },
    "exit-zero": { type: "boolean", describe: "Exit with 0 whatever the audit finds" },
    reporter: reporterOption,
    jobs: jobsOption,
    shard: shardOption,
    "max-steps": maxStepsOption("The evaluation steps that one question may take")
  }).example("$0 audit kb --base HEAD", "What the uncommitted edits change").example("$0 audit kb --base ../old/kb", "Compare with another folder"),
  async run({ kb, base, reporter, jobs, shard, "max-steps": maxSteps, "exit-zero": exitZero }) {
    const { auditAndReport } = await import("./audit-and-report-OXN3PAV4.js");
    const { exitCode } = await auditAndReport(kb, { base, jobs, shard, maxSteps }, reporter);
    return exitZero && exitCode === 1 ? 0 : exitCode;
  }
});

// src/cli/eval-command.ts
var evalCommand = defineCommand({
  usage: "eval <forms..>",
  summary: "Print each form's answer",
  options: (parser) => parser.positional("forms", { type: "string", array: true, demandOption: true, describe: "KM text" }).options({
    kb: listOption("A file, folder or glob to load first; repeatable"),
    timeout: timeoutOption(`Seconds that one form may take (default: ${DEFAULT_TIMEOUT})`),
    "max-steps": maxStepsOption("Evaluation steps that one form may take")
  }).example("$0 eval --kb kb '(the parts of (a Car))'", "Ask one question"),
  async run({ forms, kb = [], timeout = DEFAULT_TIMEOUT, "max-steps": maxSteps }) {
    const { withEvaluator } = await import("./with-evaluator-ZQUGQ37T.js");
    return withEvaluator({ kb, seconds: timeout, maxSteps, isRecorded: false }, async (evaluator) => {
      if (evaluator.hasFailed) return false;
      for (const text of forms) await evaluator.evaluate(text);
      return !evaluator.hasFailed;
    });
  }
});

// src/cli/init-command.ts
var initCommand = defineCommand({
  usage: "init <kb..>",
  summary: "Write a first spec and a workflow for a KB",
  options: (parser) => parser.positional("kb", { type: "string", array: true, demandOption: true, describe: "Files, folders or globs" }).example("$0 init kb", "Write specs/kb.spec.yaml, with the answers of today"),
  run: async ({ kb }) => (await import("./init-and-report-O27ON5YQ.js")).initAndReport(kb)
});

// src/lint/codes.ts
var LINT_CODES = [
  "syntax",
  "malformed",
  "unknown-form",
  "reserved-word",
  "taxonomy-cycle",
  "file",
  "size-limit",
  "undeclared-class",
  "undeclared-slot",
  "missing-every",
  "instance-of-under-every",
  "slot-as-class",
  "unknown-operator",
  "top-level-nil",
  "arithmetic-precedence",
  "short-path",
  "ignored-default",
  "malformed-description"
];

// src/cli/lint-command.ts
var lintCommand = defineCommand({
  usage: "lint <kb..>",
  summary: "Find mistakes in a KB without running a query",
  options: (parser) => parser.positional("kb", { type: "string", array: true, demandOption: true, describe: "Files, folders or globs" }).options({ reporter: reporterOption, ignore: listOption("A code not to report; repeatable") }).example("$0 lint kb --ignore undeclared-slot", "Check a folder, and allow slots without a declaration"),
  async run({ kb, reporter, ignore = [] }) {
    const [{ isError, nearestName }, { lint }, { lintRenderers }, { findKb }, { openOutputs, render }] = await Promise.all([
      import("./km-JLGMVMR6.js"),
      import("./lint-4NZDAB7E.js"),
      import("./lint-renderers-DRQ7KCDU.js"),
      import("./kb-argument-YEDDRTQX.js"),
      import("./reporters-SKKIS4JM.js")
    ]);
    const ignored = ignore.flatMap((codes) => codes.split(","));
    const unknown = ignored.find((code) => !LINT_CODES.includes(code));
    if (unknown !== void 0) {
      const nearest = nearestName(unknown, LINT_CODES);
      const hint = nearest === void 0 ? `The codes are ${LINT_CODES.join(", ")}.` : `Did you mean ${nearest}?`;
      throw new UsageError(`Lint has no code ${unknown}. ${hint}`);
    }
    const outputs = openOutputs(reporter);
    const found = lint(findKb(kb).files, process.cwd());
    const problems = found.problems.filter(({ code }) => !ignored.includes(code));
    render(outputs, lintRenderers, { files: found.files, problems });
    return problems.some(isError) ? 1 : 0;
  }
});

// src/cli/run-flags.ts
var runFlags = {
  update: { type: "boolean", alias: "u", describe: "Write the actual answer over each wrong or missing one" },
  interactive: { type: "boolean", describe: "With --update: show each change, and ask" },
  watch: { type: "boolean", describe: "Run again whatever a saved file affects" },
  grep: valueOption("Run only the tests whose name holds this text", String),
  bail: { type: "boolean", describe: "Stop at the first failed test" },
  kb: listOption("Load this ahead of each .km suite; repeatable"),
  reporter: reporterOption,
  jobs: jobsOption,
  shard: shardOption,
  timeout: timeoutOption(`Seconds that one test may take (default: ${DEFAULT_TIMEOUT})`),
  "max-steps": maxStepsOption("Evaluation steps that one test may take"),
  coverage: { type: "boolean", describe: "Show which rules the tests use" },
  lcov: valueOption("Write coverage to this file, as lcov", String),
  "min-coverage": valueOption(
    "Fail if the tests use less than this percentage of the rules",
    (text) => parsePercentage("--min-coverage", text)
  )
};
function runSettings(args) {
  const { paths = [], kb, grep, bail, jobs, shard, timeout, update, coverage, lcov, reporter } = args;
  return {
    paths,
    options: { kb, grep, bail, jobs, shard, timeout, update, coverage, maxSteps: args["max-steps"] },
    reporting: { reporters: reporter, lcov, minCoverage: args["min-coverage"] }
  };
}

// src/cli/parse-arguments.ts
async function parseArguments(args, commands2) {
  let run = async () => 0;
  const parser = yargs_default(args).scriptName("km-test").locale("en").parserConfiguration({
    "parse-positional-numbers": false,
    "dot-notation": false,
    "boolean-negation": false,
    "camel-case-expansion": false,
    "populate--": true
  }).strict().check((parsed) => !parsed["--"] || "What follows -- would be ignored. Write a path such as -x.km as ./-x.km.").version("0.1.0").alias("help", "h").wrap(Math.min(process.stdout.columns || 100, 100)).exitProcess(false).fail(false);
  for (const command of commands2) {
    const options = (each) => command.options(each);
    parser.command(command.usage, command.summary, options, (parsed) => {
      run = () => command.run(parsed);
    });
  }
  const complete = (word, _parsed, suggest, done) => {
    suggest((_error, words = []) => {
      const isRun = !commandNames.some((name) => args.includes(name));
      const flags = isRun && word.startsWith("-") ? Object.keys(runFlags).map((name) => `--${name}`) : [];
      done([...words.filter((each) => !each.startsWith("$0")), ...flags]);
    });
  };
  parser.completion("completion", "Print a completion script for bash or zsh", complete);
  try {
    await parser.parseAsync();
  } catch (error) {
    const { explainUsage } = await import("./explain-usage-GECOB2TS.js");
    throw new UsageError(await explainUsage(error instanceof Error ? error.message : String(error), args, commands2));
  }
  return run;
}

// src/cli/repl-command.ts
var replCommand = defineCommand({
  usage: "repl",
  summary: "Explore a KB at the KM> prompt",
  options: (parser) => parser.options({
    kb: listOption("A file, folder or glob to load first; repeatable"),
    timeout: timeoutOption(
      `Seconds that one form may take (default: ${DEFAULT_TIMEOUT}, or no limit at a terminal)`
    ),
    "max-steps": maxStepsOption("Evaluation steps that one form may take")
  }).example([
    ["$0 repl --kb kb", "Load a folder, then ask"],
    ["$0 repl --kb kb < questions.km", "Answer the forms of a file"]
  ]),
  async run({ kb = [], timeout, "max-steps": maxSteps }) {
    const [{ withEvaluator }, { Repl }] = await Promise.all([import("./with-evaluator-ZQUGQ37T.js"), import("./repl-P7YK7FJ6.js")]);
    const seconds = timeout ?? (process.stdin.isTTY ? void 0 : DEFAULT_TIMEOUT);
    return withEvaluator(
      { kb, seconds, maxSteps, isRecorded: true },
      (evaluator, streams) => new Repl(evaluator, kb, streams).run()
    );
  }
});

// src/cli/run-command.ts
var runCommand = defineCommand({
  usage: "$0 [paths..]",
  summary: "Run specs and .km suites",
  options: (parser) => parser.positional("paths", {
    type: "string",
    array: true,
    describe: "Specs, suites, or folders of them",
    defaultDescription: "specs/, else ."
  }).options(runFlags).example([
    ["$0", "Run everything in specs/"],
    ["$0 specs/car.spec.yaml --grep engine", "Run some tests of one spec"],
    ["$0 --update", "Record the answers of new queries"],
    ["$0 --reporter junit=report.xml", "Write a JUnit file as well"]
  ]).epilogue("Exit status: 0 if all passed, 1 if something failed, 2 if km-test could not do what was asked."),
  async run(args) {
    if (args.interactive && !args.update) throw new UsageError("--interactive works only with --update.");
    const { runAndReport } = await import("./run-and-report-5PLLAHKO.js");
    const { paths, options, reporting } = runSettings(args);
    const prompt = args.interactive ? (await import("./update-prompt-GCN7SEG6.js")).updatePrompt() : void 0;
    const runOptions = prompt ? { ...options, update: prompt.ask } : options;
    try {
      if (!args.watch) return (await runAndReport(paths, runOptions, reporting)).exitCode;
      const { watchAndReport } = await import("./watch-and-report-PGCWDBUO.js");
      return await watchAndReport(paths, runOptions, reporting);
    } finally {
      prompt?.close();
    }
  }
});

// src/cli/main.ts
var commands = [
  runCommand,
  auditCommand,
  lintCommand,
  evalCommand,
  replCommand,
  initCommand
];
function main(args) {
  return runProgram(async () => (await parseArguments(args, commands))());
}
export {
  main
};
