import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  prettyProblems
} from "./chunk-4H3OXDX3.js";
import {
  styleOf,
  write
} from "./chunk-UJML3GBQ.js";
import {
  UsageError
} from "./chunk-TW53VKA3.js";
import {
  testReporters,
  writeBlocks
} from "./chunk-CQ3UNKJU.js";
import {
  plain
} from "./chunk-5Q2BSNO2.js";
import {
  expandKb,
  findKb,
  readProject,
  readRun
} from "./chunk-7JJYPK57.js";
import {
  DiskFiles,
  hasSourceName,
  hasSuiteName,
  isYamlFile,
  stat,
  textIfReadable
} from "./chunk-UJW3WINH.js";

// src/cli/reporters.ts
import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname as dirname2 } from "node:path";

// src/cli/report-targets.ts
import { fstatSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { devNull } from "node:os";
import { basename, dirname, join, resolve, sep } from "node:path";

// src/cli/input-files.ts
var LOADED_NAME = /load[\w-]*\s+\\?"([^"\n]*?)\\?"/gi;
async function inputFiles({ kb = [], base, suites }) {
  const cwd = process.cwd();
  const project = await readProject(cwd);
  const baseFiles = base === void 0 ? [] : expandKb([base], cwd).files;
  const ofSuites = suites ? [...(await readRun(suites, { kb }, cwd)).dependencies].flat(2) : [];
  const files = /* @__PURE__ */ new Set([...project.dependencies, ...findKb(kb, project, cwd).files, ...baseFiles, ...ofSuites]);
  for (const path of files) {
    for (const loaded of filesLoadedBy(path, cwd)) files.add(loaded);
  }
  return [...files];
}
function filesLoadedBy(path, cwd) {
  const disk = new DiskFiles(cwd);
  return [...textIfReadable(path).matchAll(LOADED_NAME)].flatMap(([, name]) => disk.find(name, path).path ?? []);
}

// src/cli/report-targets.ts
var MAX_LINKS = 40;
var STANDARD_OUTPUT = 1;
var IGNORES_CASE = process.platform === "darwin" || process.platform === "win32";
var KINDS_BY_TEXT = [
  [/^\s*([(;]|#\|)/, "a KB file"],
  [/^(["']?)(tests|test-cases)\1 *:/m, "a spec"]
];
var SPEC_KEY = /(^|[{,])[ \t]*(["']?)(tests|test-cases|kb|query)\2 *:/m;
var EARLIER_REPORT = /^(TAP version |<\?xml |<!doctype html|(TN|SF):|\{\s*"version": ?\d|[✓✗] )/i;
async function refuseHarmfulTargets(targets, inputs) {
  const places = targets.map((target) => ({ ...target, path: realPlace(target.file) }));
  let inputIdentities;
  const isInput = async (path) => {
    inputIdentities ??= new Set((await inputFiles(inputs)).map(identityOf));
    return inputIdentities.has(identityOf(path));
  };
  for (const { file, flag, path } of places) {
    const kind = kindOfName(file) ?? kindOfName(path) ?? await kindOfContent(path, isInput);
    if (kind !== void 0) throw new UsageError(`${file} is ${kind}; ${flag} needs a file to write.`);
  }
  refuseSharing(places);
}
function kindOfName(path) {
  if (hasSuiteName(path)) return isYamlFile(path) ? "a spec" : "a suite";
  if (hasSourceName(path)) return "a KB file";
  return /^km-test\.ya?ml$/i.test(basename(path)) ? "the project file" : void 0;
}
async function kindOfContent(path, isInput) {
  if (!stat(path)?.isFile()) return void 0;
  const text = textIfReadable(path);
  if (EARLIER_REPORT.test(text)) return void 0;
  if (path.split(sep).includes(".git")) return "one of git's own files";
  if (isYamlFile(path) && SPEC_KEY.test(text)) return "a spec";
  const kind = KINDS_BY_TEXT.find(([pattern]) => pattern.test(text))?.[1];
  return kind ?? (await isInput(path) ? "an input of this command" : void 0);
}
function refuseSharing(places) {
  const writers = /* @__PURE__ */ new Map();
  for (const { file, flag, path } of places) {
    if (file === devNull) continue;
    const identity = identityOf(path);
    const other = isStandardOutput(file, identity) ? "standard output" : writers.get(identity);
    if (other !== void 0) throw new UsageError(`Both ${other} and ${flag} would write to ${file}.`);
    writers.set(identity, flag);
  }
}
function isStandardOutput(file, identity) {
  if (file.startsWith("/dev/")) return false;
  const stats = fstatSync(STANDARD_OUTPUT, { bigint: true });
  return stats.isFile() && identity === `${stats.dev}:${stats.ino}`;
}
function identityOf(path) {
  const stats = stat(path) && statSync(path, { bigint: true });
  if (stats?.ino) return `${stats.dev}:${stats.ino}`;
  return IGNORES_CASE ? path.toLowerCase() : path;
}
function realPlace(path, linksLeft = MAX_LINKS) {
  try {
    return realpathSync.native(path);
  } catch {
    if (dirname(path) === path) return resolve(path);
  }
  const folder = realPlace(dirname(path), linksLeft);
  const place = join(folder, basename(path));
  try {
    return linksLeft === 0 ? place : realPlace(resolve(folder, readlinkSync(place)), linksLeft - 1);
  } catch {
    return place;
  }
}

// src/cli/reporters.ts
function streamOutput(stream) {
  return { write: (text) => write(stream, text), style: styleOf(stream) };
}
function fileOutput(file) {
  const attempt = (action) => {
    try {
      action();
    } catch (error) {
      throw new UsageError(`Cannot write ${file}: ${error.message}`);
    }
  };
  attempt(() => {
    mkdirSync(dirname2(file), { recursive: true });
    writeFileSync(file, "");
  });
  return { write: (text) => attempt(() => appendFileSync(file, text)), style: plain };
}
async function openOutputsFor({ piped }, choices = [], inputs, otherTargets = []) {
  refuseSharedStandardOutput(choices);
  const targets = choices.flatMap(({ name, file }) => file === void 0 ? [] : { file, flag: `--reporter ${name}` });
  await refuseHarmfulTargets([...targets, ...otherTargets], inputs);
  return withDefaults(choices, piped).map((choice) => ({
    ...choice,
    output: choice.file === void 0 ? streamOutput(process.stdout) : fileOutput(choice.file)
  }));
}
function openOutputs(choices, inputs, otherTargets) {
  return openOutputsFor(testReporters, choices, inputs, otherTargets);
}
function render(outputs, renderers, result) {
  for (const { name, output } of outputs) renderers[name](result, output);
}
function explainRefusal(outputs, problems) {
  if (outputs.some(({ name, file }) => name === "pretty" && file === void 0)) return;
  const stderr = streamOutput(process.stderr);
  writeBlocks(stderr, prettyProblems(problems, stderr.style));
}
function withDefaults(choices, piped) {
  if (choices.some(({ name: name2, file }) => file === void 0 && name2 !== "github")) return choices;
  const github = choices.find(({ name: name2 }) => name2 === "github");
  const name = process.stdout.isTTY || github && !github.file ? "pretty" : piped;
  const all = [{ name }, ...choices];
  if (!github && process.env.GITHUB_ACTIONS === "true") all.push({ name: "github" });
  return all;
}
function refuseSharedStandardOutput(choices) {
  const [first, second] = choices.flatMap(({ name, file }) => file === void 0 && name !== "github" ? name : []);
  if (second === void 0) return;
  throw new UsageError(`Both ${first} and ${second} would write to standard output. Use --reporter ${second}=FILE.`);
}

export {
  streamOutput,
  fileOutput,
  openOutputsFor,
  openOutputs,
  render,
  explainRefusal
};
