#!/usr/bin/env node

// src/cli/run-flags.ts
import { parseArgs } from "node:util";

// src/run/options.ts
var DEFAULT_TIMEOUT = 30;

// src/cli/command.ts
var commandNames = [
  "audit",
  "mutate",
  "lint",
  "eval",
  "repl",
  "init",
  "why",
  "where",
  "import",
  "completion",
  "help"
];
var UsageError = class extends Error {
};

// src/report/output.ts
var testReporters = { names: ["pretty", "tap", "json", "junit", "github"], piped: "tap" };
var pageReporters = { ...testReporters, names: [...testReporters.names, "html"] };

// src/cli/options.ts
function valueOption(describe, parse) {
  const coerce = (given) => parse(typeof given === "string" ? given : given[given.length - 1]);
  return { type: "string", requiresArg: true, describe, coerce };
}
function listOption(describe) {
  return { type: "string", requiresArg: true, describe, coerce: (given) => [given].flat() };
}
function numberParser(wanted, accepts) {
  return (name, text) => {
    const value = text.trim() === "" ? Number.NaN : Number(text);
    if (!Number.isFinite(value) || !accepts(value)) throw new UsageError(`${name} takes ${wanted}, not "${text}".`);
    return value;
  };
}
var parseCount = numberParser("a whole number from 1", (value) => Number.isSafeInteger(value) && value >= 1);
var parseSeconds = numberParser("a number of seconds above 0", (value) => value > 0);
var parsePercentage = numberParser("a percentage from 0 to 100", (value) => value >= 0 && value <= 100);
function parseShard(name, text) {
  const match = /^(\d+)\/(\d+)$/.exec(text);
  const index = Number(match?.[1]);
  const count = Number(match?.[2]);
  if (match === null || index < 1 || index > count) {
    throw new UsageError(`${name} takes I/N with I from 1 to N, such as 2/4, not "${text}".`);
  }
  return { index, count };
}
function parseReporter(text, names) {
  const [given, ...rest] = text.split("=");
  const name = names.find((known) => known === given);
  if (name === void 0) throw new UsageError(`There is no reporter "${given}". Use ${names.join(", ")}.`);
  if (rest.length === 0) return { name };
  const file = rest.join("=");
  if (file === "") throw new UsageError(`--reporter ${text} lacks the name of a file.`);
  return { name, file };
}
function reporterOptionFor(names) {
  return {
    ...listOption(`NAME or NAME=FILE, repeatable: ${names.join(", ")}`),
    coerce: (given) => [given].flat().map((text) => parseReporter(text, names))
  };
}
var reporterOption = reporterOptionFor(pageReporters.names);
var lintReporterOption = reporterOptionFor(testReporters.names);
var strictOption = { type: "boolean", describe: "Fail on a warning too" };
var jobsOption = valueOption("Use this many threads", (text) => parseCount("--jobs", text));
var shardOption = valueOption("I/N: do only part I of N", (text) => parseShard("--shard", text));
var timeoutOption = (describe) => valueOption(describe, (text) => parseSeconds("--timeout", text));
var maxStepsOption = (describe) => valueOption(describe, (text) => parseCount("--max-steps", text));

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
function plainArguments(args2) {
  const flags = Object.entries(runFlags);
  const options = Object.fromEntries(
    flags.map(([name, flag]) => [
      name,
      { type: flag.type, multiple: flag.type === "string", ..."alias" in flag && { short: flag.alias } }
    ])
  );
  try {
    const { values, positionals } = parseArgs({ args: args2, options, allowPositionals: true });
    if (values.watch || values.interactive || commandNames.some((name) => name === positionals[0])) return void 0;
    const given = flags.map(([name, flag]) => {
      const value = values[name];
      return [name, value !== void 0 && "coerce" in flag ? flag.coerce(value) : value];
    });
    return { ...Object.fromEntries(given), paths: positionals };
  } catch {
    return void 0;
  }
}

// src/cli/bin.ts
var args = process.argv.slice(2);
var plain = plainArguments(args);
if (plain) {
  const { plainMain } = await import("./plain-main.js");
  await plainMain(plain);
} else {
  const { main } = await import("./main.js");
  await main(args);
}
