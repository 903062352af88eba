import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  expandKb,
  expandPaths,
  idleExclusion,
  isExclusion,
  missingKb,
  unreachableKb
} from "./chunk-C6Z2FITY.js";
import {
  Fields,
  blamePasting,
  parseKmSuite,
  parseSpec,
  pathOf,
  readYaml,
  withoutLoneReturns
} from "./chunk-SWAG62FE.js";
import {
  checkoutAround,
  displayPath,
  hasSuiteName,
  isKmFile,
  isYamlFile,
  readBytes,
  stat,
  textOf,
  unreadable
} from "./chunk-BJUZWNTA.js";
import {
  SpecError,
  entryOf
} from "./chunk-4NSKLWXB.js";
import {
  Source
} from "./chunk-SXN2OPOF.js";

// src/project/project.ts
var PROJECT_FILE = "km-test.yaml";
function placedAt(problem, { file, line }) {
  return { ...problem, file, line, column: 1 };
}

// src/project/read-project.ts
import { lstatSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

// src/project/parse-project.ts
var PROJECT_KEYS = ["kb", "specs", "timeout", "max-steps", "min-coverage", "ignore"];
async function parseProject({ file, text }, path) {
  const source = new Source(file, withoutLoneReturns(text));
  try {
    const root = await readYaml(source.text);
    if (isSpec(root)) return void 0;
    const isEmpty = root.kind === "scalar" && root.style === "empty";
    return isEmpty ? { problems: [] } : { ...settingsOf(root, source, path), problems: [] };
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    const problem = blamePasting(error, source, PROJECT_KEYS).toProblem(source);
    return { problems: [{ ...problem, code: "invalid-project" }] };
  }
}
function isSpec(root) {
  if (root.kind !== "map") return false;
  if (entryOf(root, "test-cases")) return true;
  const tests = entryOf(root, "tests")?.value;
  return tests?.kind === "list" && tests.items.some(({ kind }) => kind === "map");
}
function settingsOf(root, source, path) {
  const fields = new Fields(root, PROJECT_KEYS, "the project file", "kb: [kb]");
  function entries(key, wanted) {
    const scalars = fields.scalars(key, wanted);
    if (scalars === void 0 || scalars.length === 0) return void 0;
    return scalars.map((scalar) => {
      const text = pathOf(scalar, source);
      if (text === "") throw new SpecError(scalar.start, `"${key}" has an empty item.`, "Fill it in, or remove it.");
      return { text, file: source.file, line: source.locate(scalar.start).line };
    });
  }
  function paths(key) {
    const found = entries(key, "a path");
    return found && { path, entries: found };
  }
  return {
    kb: paths("kb"),
    specs: paths("specs"),
    timeout: fields.number("timeout", "a number of seconds above 0", (seconds) => seconds > 0),
    maxSteps: fields.number("max-steps", "a whole number from 1", (steps) => Number.isSafeInteger(steps) && steps >= 1),
    minCoverage: fields.number("min-coverage", "a percentage from 0 to 100", (percent) => percent <= 100),
    ignore: entries("ignore", "a lint code")
  };
}

// src/project/read-project.ts
var MAX_PROJECT_MB = 1;
async function readProject(cwd, readText = textOnDisk) {
  const dependencies = [];
  for (const path of placesToLook(resolve(cwd))) {
    dependencies.push(path);
    let text;
    try {
      text = readText(path, cwd);
    } catch (error) {
      return { path, problems: [unreadable(error, path, cwd)], dependencies };
    }
    if (text === void 0) continue;
    const parsed = await parseProject(new Source(displayPath(path, cwd), text), path);
    if (parsed) return { ...parsed, path, dependencies };
  }
  return { problems: [], dependencies };
}
function* placesToLook(cwd) {
  const top = checkoutAround(cwd);
  for (let folder = cwd; ; folder = dirname(folder)) {
    yield join(folder, PROJECT_FILE);
    if (folder === top || folder === dirname(folder)) return;
  }
}
function textOnDisk(path, cwd) {
  return isTaken(path) ? textOf(readBytes(path, cwd, MAX_PROJECT_MB), path, cwd) : void 0;
}
function isTaken(path) {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== void 0;
  } catch {
    return false;
  }
}

// src/project/path-lists.ts
import { dirname as dirname2, resolve as resolve2 } from "node:path";
function findKb(named, { kb }, cwd) {
  if (named.length > 0 || kb === void 0) {
    const { files, roots, missing, idle } = expandKb(named, cwd);
    const problems = missing.map((pattern) => missingKb(pattern, cwd));
    return { files, roots, problems, warnings: idle.map(idleExclusion) };
  }
  const found = expandKb(patternsOf(kb, cwd), cwd);
  const warnings = entriesFor(kb, found.idle, cwd).map((entry) => placedAt(idleExclusion(entry.text), entry));
  return { files: found.files, roots: found.roots, problems: listProblems(kb, found, cwd), warnings };
}
function listProblems(list, { files, missing }, cwd) {
  return [
    ...entriesFor(list, missing, cwd).map((entry) => placedAt(missingKb(entry.text, dirname2(list.path)), entry)),
    ...unreachableKb(files, list.path, cwd).map((problem) => placedAt(problem, list.entries[0]))
  ];
}
function entriesFor(list, patterns, cwd) {
  if (patterns.length === 0) return [];
  const all = patternsOf(list, cwd);
  return list.entries.filter((_, index) => patterns.includes(all[index]));
}
function patternsOf({ path, entries }, cwd) {
  return entries.map(({ text }) => movePattern(text, dirname2(path), cwd));
}
function movePattern(pattern, from, to) {
  if (isExclusion(pattern, from)) return `!${movePattern(pattern.slice(1), from, to)}`;
  const portable = stat(resolve2(from, pattern)) ? pattern : pattern.replaceAll("\\", "/");
  const moved = displayPath(resolve2(from, portable), to);
  return moved.startsWith("!") ? `./${moved}` : moved;
}

// src/run/find-suites.ts
import { basename, join as join2, resolve as resolve3 } from "node:path";
var SUITE_NAMES = "*.spec.yaml, *.spec.yml, *.test.km or test-suite.km";
function findSuites(paths, cwd, { specs } = {}) {
  if (paths.length > 0) return suitesAt(paths, cwd);
  if (specs === void 0) return suitesAt([stat(join2(cwd, "specs"))?.isDirectory() ? "specs" : "."], cwd);
  const patterns = patternsOf(specs, cwd);
  const { files, problems } = suitesAt(patterns, cwd);
  if (problems.length === 0) return { files, problems };
  const placed = specs.entries.flatMap(
    (entry, index) => suitesAt([patterns[index]], cwd).problems.map((problem) => placedAt(problem, entry))
  );
  return { files, problems: placed.length > 0 ? placed : problems };
}
function suitesAt(paths, cwd) {
  const { files, missing } = expandPaths(paths, cwd, {
    inFolder: hasSuiteName,
    inGlob: (path) => isSuite(path) && basename(path) !== PROJECT_FILE
  });
  const absent = missing.filter((path) => !stat(resolve3(cwd, path)));
  const others = files.filter((path) => !isSuite(path));
  const problems = [
    ...absent.map((path) => refusal(`Nothing was found at ${path}.`, "Check the path.")),
    ...others.map((path) => refusal(`${displayPath(path, cwd)} is not a spec.`, "Name a .yaml, .yml or .km file."))
  ];
  return { files: files.filter(isSuite), problems };
}
function isSuite(path) {
  return isYamlFile(path) || isKmFile(path);
}
function refusal(message, fix) {
  return { severity: "error", code: "file", message, fix };
}

// src/run/read-suite.ts
import { dirname as dirname3 } from "node:path";
var MAX_SUITE_MB = 16;
function defaultKbs(named, project, cwd) {
  const kb = findKb(named, project, cwd);
  return { forKmSuite: kb, forSpec: project.kb ? kb : { files: [], roots: [], problems: [], warnings: [] } };
}
async function readSuite(path, cwd, defaults, draft) {
  const file = displayPath(path, cwd);
  let bytes;
  let source;
  try {
    bytes = draft ?? readBytes(path, cwd, MAX_SUITE_MB);
    source = new Source(file, textOf(bytes, path, cwd));
  } catch (error) {
    return { problems: [unreadable(error, path, cwd)], dependencies: [] };
  }
  if (isKmFile(path)) {
    const kb = defaults.forKmSuite.files.filter((each) => each !== path);
    return withDefaultKb({ path, file, kb, text: source.text, tests: parseKmSuite(source) }, defaults.forKmSuite);
  }
  const { spec, problems, places } = await parseSpec(source);
  if (spec === void 0) return { problems, dependencies: [] };
  if (spec.kb === void 0) {
    return withDefaultKb({ path, file, kb: defaults.forSpec.files, spec, places, bytes }, defaults.forSpec);
  }
  const entries = spec.kb;
  const patterns = entries.map(({ pattern }) => pattern);
  const { files, roots, missing, idle } = expandKb(patterns, dirname3(path));
  const refused = unreachableKb(files, path, cwd).map((each) => ({ ...each, file, line: entries[0].line, column: 1 }));
  if (refused.length > 0) return { problems: refused, dependencies: roots };
  return {
    suite: missing.length === 0 ? { path, file, kb: files, spec, places, bytes } : void 0,
    problems: entries.filter(({ pattern }) => missing.includes(pattern)).map(({ pattern, line }) => ({ ...missingKb(pattern, dirname3(path)), file, line, column: 1 })),
    warnings: entries.filter(({ pattern }) => idle.includes(pattern)).map(({ pattern, line }) => ({ ...idleExclusion(pattern), file, line, column: 1 })),
    dependencies: [...roots, ...files]
  };
}
function withDefaultKb(suite, { roots, problems }) {
  return { suite: problems.length === 0 ? suite : void 0, problems: [], dependencies: [...roots, ...suite.kb] };
}

export {
  PROJECT_FILE,
  placedAt,
  findKb,
  listProblems,
  patternsOf,
  movePattern,
  readProject,
  SUITE_NAMES,
  findSuites,
  defaultKbs,
  readSuite
};
