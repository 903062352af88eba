import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  yargs_default
} from "./chunk-TPARVS5E.js";
import {
  jobsOption,
  kbPositional,
  lintReporterOption,
  listOption,
  maxStepsOption,
  parsePercentage,
  pathsPositional,
  reporterOption,
  reporterOptionFor,
  runProgram,
  shardOption,
  strictOption,
  timeoutOption,
  valueOption
} from "./chunk-YPUTOOVE.js";
import "./chunk-UJML3GBQ.js";
import {
  UsageError,
  commandNames,
  defineCommand
} from "./chunk-TW53VKA3.js";
import {
  mutateReporters,
  whyReporters
} from "./chunk-CQ3UNKJU.js";
import "./chunk-5Q2BSNO2.js";
import {
  DEFAULT_TIMEOUT
} from "./chunk-Z3CO5CFL.js";
import "./chunk-FABSRBXC.js";
import "./chunk-Z4JKDUNB.js";

// src/cli/commands/audit-command.ts
var auditCommand = defineCommand({
  usage: "audit [kb..]",
  summary: "Say which answers differ between two versions of a KB, and which edit did it",
  options: (parser) => parser.positional("kb", kbPositional).options({
    base: {
      ...valueOption("The git revision, range or folder to compare with", (text) => text),
      demandOption: true
    },
    only: listOption("Ask only about this class or slot; repeatable"),
    save: valueOption("Add the witnesses to this spec, as tests with the new answers", String),
    "exit-zero": { type: "boolean", describe: "Exit with 0 whatever the audit finds" },
    strict: strictOption,
    watch: { type: "boolean", describe: "Audit again on every save", conflicts: "save" },
    reporter: reporterOption,
    jobs: jobsOption,
    shard: shardOption,
    "max-steps": maxStepsOption("The evaluation steps that one question may take")
  }).example("$0 audit kb --base HEAD", "What the uncommitted edits change").example("$0 audit kb --base main", "What this branch changes, since its merge base with main").example("$0 audit kb --base ../old/kb", "Compare with another folder").example("$0 audit kb --base HEAD --save specs/new.spec.yaml", "Keep the new answers as tests"),
  async run({
    kb = [],
    base,
    only,
    save,
    reporter,
    strict,
    watch,
    jobs,
    shard,
    "max-steps": maxSteps,
    "exit-zero": exitZero
  }) {
    const { auditAndReport, watchAudits } = await import("./audit-and-report-6FURZEYU.js");
    const options = { base, only, strict, jobs, shard, maxSteps };
    if (watch) return watchAudits(kb, options, { reporters: reporter });
    const { exitCode } = await auditAndReport(kb, options, { reporters: reporter, save });
    return exitZero && exitCode === 1 ? 0 : exitCode;
  }
});

// src/cli/commands/eval-command.ts
var evalCommand = defineCommand({
  usage: "eval <forms..>",
  summary: "Print each form's answer",
  options: (parser) => parser.positional("forms", { type: "string", array: true, demandOption: true, describe: "KM text" }).options({
    kb: listOption("A file, folder or glob to load, in place of the kb of km-test.yaml; repeatable"),
    timeout: timeoutOption(`Seconds that one form may take (default: ${DEFAULT_TIMEOUT})`),
    "max-steps": maxStepsOption("Evaluation steps that one form may take")
  }).example("$0 eval --kb kb '(the parts of (a Car))'", "Ask one question"),
  async run({ forms, kb = [], timeout, "max-steps": maxSteps }) {
    const { withEvaluator } = await import("./with-evaluator-QXQZ53I3.js");
    return withEvaluator(
      { kb, timeout, defaultTimeout: DEFAULT_TIMEOUT, maxSteps, isRecorded: false },
      async (evaluator) => {
        if (evaluator.hasFailed) return false;
        for (const text of forms) await evaluator.evaluate(text);
        return !evaluator.hasFailed;
      }
    );
  }
});

// src/cli/commands/import-command.ts
var importCommand = defineCommand({
  usage: "import <transcript>",
  summary: "Turn a transcript of work at the KM> prompt into a spec",
  options: (parser) => parser.positional("transcript", { type: "string", demandOption: true, describe: "A text file" }).options({
    save: { ...valueOption("The spec to make, or to add the tests to", String), demandOption: true },
    kb: listOption("What was loaded before the transcript starts, in place of the kb of km-test.yaml; repeatable"),
    timeout: timeoutOption(`Seconds that one test may take (default: ${DEFAULT_TIMEOUT})`),
    "max-steps": maxStepsOption("Evaluation steps that one test may take")
  }).example("$0 import session.txt --save specs/session.spec.yaml", "Keep the answers of a session as a test"),
  async run({ transcript, save, kb = [], timeout, "max-steps": maxSteps }) {
    const { importAndReport } = await import("./import-and-report-PA6CU4I3.js");
    return importAndReport({ transcript, spec: save }, kb, { timeout, maxSteps });
  }
});

// src/cli/commands/init-command.ts
var initCommand = defineCommand({
  usage: "init [kb..]",
  summary: "Write a project file, a first spec and a workflow for a KB",
  options: (parser) => parser.positional("kb", kbPositional).example("$0 init kb", "Write specs/kb.spec.yaml, with the answers of today"),
  async run({ kb = [] }) {
    const { initAndReport } = await import("./init-and-report-D2IJJD6N.js");
    return initAndReport(kb);
  }
});

// src/cli/commands/lint-command.ts
var lintCommand = defineCommand({
  usage: "lint [kb..]",
  summary: "Find mistakes in a KB without running a query",
  options: (parser) => parser.positional("kb", kbPositional).options({
    reporter: lintReporterOption,
    ignore: listOption("A code not to report; repeatable"),
    strict: strictOption
  }).example("$0 lint kb --ignore undeclared-slot", "Check a folder, and allow slots without a declaration"),
  async run({ kb = [], reporter, ignore, strict }) {
    const { lintAndReport } = await import("./lint-and-report-CYW4ZHEZ.js");
    return lintAndReport({ kb, ignore, strict, reporters: reporter });
  }
});

// src/cli/commands/mutate-command.ts
var mutateCommand = defineCommand({
  usage: "mutate [paths..]",
  summary: "Find the edits to a KB that its specs would miss, and write the tests that catch them",
  options: (parser) => parser.positional("paths", pathsPositional).options({
    kb: listOption(
      "The KB of the specs and .km suites that name none, in place of the kb of km-test.yaml; repeatable"
    ),
    only: listOption("Edit only this file, folder or glob of the KB; repeatable"),
    base: valueOption("Edit only the forms that were edited since this git revision", String),
    save: valueOption("Add tests that kill the survivors to this spec", String),
    "min-score": valueOption(
      "Fail if the specs kill less than this percentage of the mutants",
      (text) => parsePercentage("--min-score", text)
    ),
    reporter: reporterOptionFor(mutateReporters.names),
    jobs: jobsOption,
    shard: shardOption,
    timeout: timeoutOption(`Seconds that one test may take (default: ${DEFAULT_TIMEOUT})`),
    "max-steps": maxStepsOption("Evaluation steps that one test may take")
  }).example([
    ["$0 mutate", "Show the edits that no test notices"],
    ["$0 mutate --save specs/rules.spec.yaml", "Write the tests that would"],
    ["$0 mutate --base main --min-score 90", "Hold this branch's edits to a score"]
  ]).epilogue("Exit status: 0 whatever survived, 1 below --min-score, 2 if the specs fail already or cannot run."),
  async run(args) {
    const { mutateAndReport } = await import("./mutate-and-report-7BKAT3BG.js");
    const { paths, kb, only, base, save, jobs, shard, timeout, "max-steps": maxSteps, "min-score": minScore } = args;
    const options = { paths, kb, only, base, save, minScore, jobs, shard, timeout, maxSteps };
    return (await mutateAndReport(options, args.reporter)).exitCode;
  }
});

// src/cli/commands/repl-command.ts
var replCommand = defineCommand({
  usage: "repl",
  summary: "Explore a KB at the KM> prompt",
  options: (parser) => parser.options({
    kb: listOption("A file, folder or glob to load, in place of the kb of km-test.yaml; repeatable"),
    timeout: timeoutOption(
      `Seconds that one form may take (default: ${DEFAULT_TIMEOUT}, or no limit at a terminal)`
    ),
    "max-steps": maxStepsOption("Evaluation steps that one form may take")
  }).example([
    ["$0 repl --kb kb", "Load a folder, then ask"],
    ["$0 repl --kb kb < questions.km", "Answer the forms of a file"]
  ]),
  async run({ kb = [], timeout, "max-steps": maxSteps }) {
    const { withEvaluator } = await import("./with-evaluator-QXQZ53I3.js");
    const { Repl } = await import("./repl-WQ6W6WCS.js");
    const defaultTimeout = process.stdin.isTTY ? void 0 : DEFAULT_TIMEOUT;
    return withEvaluator(
      { kb, timeout, defaultTimeout, maxSteps, isRecorded: true },
      (evaluator, streams) => new Repl(evaluator, kb, streams).run()
    );
  }
});

// src/cli/run-flags.ts
var runFlags = {
  update: { type: "boolean", alias: "u", describe: "Write the actual answer over each wrong or missing one" },
  interactive: { type: "boolean", describe: "With --update: show each change, and ask" },
  watch: { type: "boolean", describe: "Run again whatever a saved file affects" },
  grep: valueOption("Run only the tests whose name holds this text", String),
  bail: { type: "boolean", describe: "Stop at the first failed test" },
  strict: strictOption,
  kb: listOption("The KB of the specs and .km suites that name none, in place of the kb of km-test.yaml; repeatable"),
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
  const { paths = [], kb, grep, bail, strict, jobs, shard, timeout, update, coverage, lcov, reporter } = args;
  return {
    paths,
    options: { kb, grep, bail, strict, jobs, shard, timeout, update, coverage, maxSteps: args["max-steps"] },
    reporting: { reporters: reporter, lcov, minCoverage: args["min-coverage"] }
  };
}

// src/cli/commands/run-command.ts
var runCommand = defineCommand({
  usage: "$0 [paths..]",
  summary: "Run specs and .km suites",
  options: (parser) => parser.positional("paths", pathsPositional).options(runFlags).example([
    ["$0", "Run everything in specs/"],
    ["$0 specs/car.spec.yaml --grep engine", "Run some tests of one spec"],
    ["$0 --update", "Record the answers of new queries"],
    ["$0 --reporter junit=report.xml", "Write a JUnit file as well"]
  ]).epilogue("Exit status: 0 if all passed, 1 if something failed, 2 if km-test could not do what was asked."),
  async run(args) {
    if (args.interactive && !args.update) throw new UsageError("--interactive works only with --update.");
    const { runAndReport } = await import("./run-and-report-5SGC2MEC.js");
    const { paths, options, reporting } = runSettings(args);
    const prompt = args.interactive ? (await import("./update-prompt-73LPEI6O.js")).updatePrompt() : void 0;
    const runOptions = prompt ? { ...options, update: prompt.ask } : options;
    try {
      if (!args.watch) return (await runAndReport(paths, runOptions, reporting)).exitCode;
      const { watchAndReport } = await import("./watch-and-report-T4P5A6A4.js");
      return await watchAndReport(paths, runOptions, reporting);
    } finally {
      prompt?.close();
    }
  }
});

// src/cli/commands/where-command.ts
var whereCommand = defineCommand({
  usage: "where <name>",
  summary: "List where a name is declared, has rules, and is used",
  options: (parser) => parser.positional("name", { type: "string", demandOption: true, describe: "A class, slot, instance or Lisp function" }).options({
    kb: listOption("A file, folder or glob to search, in place of the kb of km-test.yaml; repeatable"),
    reporter: reporterOptionFor(["pretty", "json"])
  }).example([
    ["$0 where parts --kb kb", "The rules that set a slot, and those that read it"],
    ["$0 where '*MyCar' --reporter json", "Where an instance stands, for a script"]
  ]),
  async run({ name, kb = [], reporter }) {
    const { whereAndReport } = await import("./where-and-report-HKDKTYVR.js");
    return whereAndReport({ name, kb, reporters: reporter });
  }
});

// src/cli/commands/why-command.ts
var whyCommand = defineCommand({
  usage: "why <forms..>",
  summary: "Explain the last form's answer, or why it lacks a value",
  options: (parser) => parser.positional("forms", { type: "string", array: true, demandOption: true, describe: "KM text" }).options({
    kb: listOption("A file, folder or glob to load, in place of the kb of km-test.yaml; repeatable"),
    missing: valueOption("A value, or (a Class), that the answer should have", (text) => text),
    reporter: reporterOptionFor(whyReporters.names),
    timeout: timeoutOption(`Seconds that one form may take (default: ${DEFAULT_TIMEOUT})`),
    "max-steps": maxStepsOption("Evaluation steps that one form may take")
  }).example("$0 why --kb kb '(the price of (a Latte))'", "Say where an answer came from, or why it is NIL").example("$0 why --missing '*Fragile' '(the label of *Parcel)'", "Say why a value is not there"),
  async run({ forms, kb = [], missing, reporter, timeout, "max-steps": maxSteps }) {
    const { whyAndReport } = await import("./why-and-report-GMHZ7QOL.js");
    return whyAndReport({ forms, kb, missing, reporters: reporter, timeout, maxSteps });
  }
});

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
    const { explainUsage } = await import("./explain-usage-SFTQT5EQ.js");
    throw new UsageError(await explainUsage(error instanceof Error ? error.message : String(error), args, commands2));
  }
  return run;
}

// src/cli/main.ts
var commands = [
  runCommand,
  auditCommand,
  mutateCommand,
  lintCommand,
  evalCommand,
  replCommand,
  initCommand,
  whyCommand,
  whereCommand,
  importCommand
];
function main(args) {
  return runProgram(async () => (await parseArguments(args, commands))());
}
export {
  main
};
