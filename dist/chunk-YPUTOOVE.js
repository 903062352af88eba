import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  clearProgress,
  endWhenPipeCloses
} from "./chunk-UJML3GBQ.js";
import {
  UsageError
} from "./chunk-TW53VKA3.js";
import {
  pageReporters,
  testReporters
} from "./chunk-CQ3UNKJU.js";
import {
  printableLines
} from "./chunk-5Q2BSNO2.js";

// src/cli/run-program.ts
import { setFlagsFromString } from "node:v8";
async function runProgram(work, complain = complainOnStderr) {
  function fail(error) {
    clearProgress();
    complain(printableLines(describe(error)).join("\n"));
    process.exitCode = 2;
  }
  endWhenPipeCloses();
  tuneCompiler();
  setTimeout(boundGarbage, LONG_RUN_MILLISECONDS).unref();
  process.on("uncaughtException", (error) => {
    fail(error);
    process.exit();
  });
  try {
    process.exitCode = await work();
  } catch (error) {
    fail(error);
  }
}
function complainOnStderr(message) {
  process.stderr.write(`km-test: ${message}
`);
}
function describe(error) {
  if (!(error instanceof Error)) return String(error);
  const isUsersToMend = error instanceof UsageError || "syscall" in error;
  return isUsersToMend ? error.message : `internal error: ${error.message}
This is a fault in km-test. Please report it.`;
}
var LONG_RUN_MILLISECONDS = 4e3;
function boundGarbage() {
  setFlagsFromString("--heap-growing-percent=150");
}
var FOR_NODE_20 = [
  "--interrupt-budget=100000",
  "--max-inlined-bytecode-size-cumulative=0",
  "--max-inlined-bytecode-size-small=60",
  "--max-inlined-bytecode-size-absolute=300",
  "--no-turbo-loop-peeling",
  "--no-turbo-inline-array-builtins"
];
function tuneCompiler() {
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=100");
  if (process.versions.node.startsWith("20.")) for (const flag of FOR_NODE_20) setFlagsFromString(flag);
}

// src/cli/options.ts
function valueOption(describe2, parse) {
  const coerce = (given) => parse(typeof given === "string" ? given : given[given.length - 1]);
  return { type: "string", requiresArg: true, describe: describe2, coerce };
}
function listOption(describe2) {
  return { type: "string", requiresArg: true, describe: describe2, coerce: (given) => [given].flat() };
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
var pathsPositional = {
  type: "string",
  array: true,
  describe: "Specs, suites, or folders of them",
  defaultDescription: "the specs of km-test.yaml, else specs/, else ."
};
var kbPositional = {
  type: "string",
  array: true,
  describe: "Files, folders or globs",
  defaultDescription: "the kb of km-test.yaml"
};
var strictOption = { type: "boolean", describe: "Fail on a warning too" };
var jobsOption = valueOption("Use this many threads", (text) => parseCount("--jobs", text));
var shardOption = valueOption("I/N: do only part I of N", (text) => parseShard("--shard", text));
var timeoutOption = (describe2) => valueOption(describe2, (text) => parseSeconds("--timeout", text));
var maxStepsOption = (describe2) => valueOption(describe2, (text) => parseCount("--max-steps", text));

export {
  valueOption,
  listOption,
  parsePercentage,
  parseShard,
  reporterOptionFor,
  reporterOption,
  lintReporterOption,
  pathsPositional,
  kbPositional,
  strictOption,
  jobsOption,
  shardOption,
  timeoutOption,
  maxStepsOption,
  runProgram
};
