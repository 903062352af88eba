import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  findVersions,
  readVersion
} from "./chunk-6IF7IXGX.js";
import {
  openSpec,
  saveWitnesses
} from "./chunk-YBYQPAUH.js";
import {
  kbLines
} from "./chunk-WBP3PRAI.js";
import {
  Selection,
  fixturesOf,
  runReading,
  tasksOf
} from "./chunk-ERMNSASJ.js";
import {
  Refusal,
  findEdits
} from "./chunk-NJYYRLEW.js";
import {
  sameItems
} from "./chunk-YOL2VDG2.js";
import {
  Projects,
  expandKb,
  findKb,
  isExclusion,
  readRun
} from "./chunk-7JJYPK57.js";
import {
  mutantsOf
} from "./chunk-Q6TQETV7.js";
import {
  placedTestCases
} from "./chunk-FZUFCNHZ.js";
import {
  Session,
  testsOf,
  withoutTerms
} from "./chunk-SMWGCY74.js";
import {
  counted
} from "./chunk-PJHY3TFN.js";
import {
  openFiles
} from "./chunk-NJUKVG4S.js";
import {
  Workspace
} from "./chunk-34CKSWJY.js";
import {
  WorkerPool
} from "./chunk-SDQJY7LQ.js";
import {
  DiskFiles,
  displayPath
} from "./chunk-UJW3WINH.js";
import {
  groupBy,
  isError
} from "./chunk-ZNX6LSGB.js";

// src/mutate/choose-mutants.ts
import { resolve } from "node:path";

// src/mutate/place-key.ts
function placeKey({ source, offset }) {
  return `${offset} ${source.file}`;
}

// src/mutate/choose-mutants.ts
var BATCH_SIZE = 100;
async function chooseMutants(kbs, options, cwd) {
  const left = filesToEdit(kbs, options.only, cwd);
  const mutants = [];
  for (const kb of kbs) {
    const { sources, engine } = kb.workspace;
    const isEdited = options.base === void 0 ? () => true : await editedSince(kb, { ...options, base: options.base }, cwd);
    const includes = (statement) => left.has(statement.range.source.file) && isEdited(statement);
    const distinct = [...new Map(sources.map((source) => [source.file, source])).values()];
    for (const mutant of mutantsOf(distinct, engine.kb, { includes })) mutants.push(mutant);
    for (const file of kb.files) left.delete(file);
  }
  const { index, count } = options.shard ?? { index: 1, count: 1 };
  const statements = [...groupBy(mutants, ({ statement }) => statement).values()];
  return statements.filter((_, position) => position % count === index - 1).flat();
}
function batchesOf(mutants) {
  const batches = [];
  for (const group of groupBy(mutants, ({ statement }) => statement).values()) {
    const last = batches.at(-1);
    if (last && last[0].source === group[0].source && last.length < BATCH_SIZE) last.push(...group);
    else batches.push([...group]);
  }
  return batches.map((batch) => ({
    file: batch[0].source.file,
    mutants: batch.map(({ offset, end, replacement, operator, statement }) => {
      return { offset, end, replacement, operator, statementAt: statement.range.offset };
    })
  }));
}
function filesToEdit(kbs, only, cwd) {
  const all = new Set(kbs.flatMap(({ files }) => [...files]));
  if (only === void 0 || only.length === 0) return all;
  const inKb = (patterns) => expandKb(patterns, cwd).files.map((path) => displayPath(path, cwd)).filter((file) => all.has(file));
  const idle = only.filter((pattern) => !isExclusion(pattern, cwd) && inKb([pattern]).length === 0);
  if (idle.length === 0) return new Set(inKb(only));
  const message = `--only ${idle[0]} names no file of the KB that the specs load.`;
  throw new Refusal([{ severity: "error", code: "no-kb", message, fix: "Name files or folders of that KB." }]);
}
async function editedSince({ paths, workspace }, { base, fetch }, cwd) {
  const { origin } = (await findVersions(paths, { base, fetch }, cwd)).base;
  const files = openFiles(origin, cwd);
  const older = workspace.sources.map(({ file }) => resolve(cwd, file)).filter((path) => files.has(path));
  const edited = findEdits(
    older.map((path) => files.read(path)),
    workspace.sources
  );
  const places = new Set(edited.flatMap((edit) => edit.kind === "removed" ? [] : placeKey(edit.after.form.span)));
  return ({ form }) => places.has(placeKey(form.span));
}

// src/mutate/judge-all.ts
import { availableParallelism, freemem } from "node:os";
var FULL_EFFORT = { maxSteps: 1e5, maxScenarios: 1e3 };
var MOST_FULL_SEARCHES = 1e3;
var CHARACTERS_PER_SHARE = 4e4;
var LEAST_SHARE = 0.04;
var MUTANTS_PER_JOB = 400;
var MEMORY_PER_JOB = 3;
async function judgeAll({ settings, origin, kbs }, mutants, options) {
  const brief = {
    settings,
    origin,
    kbs: kbs.map(({ paths, files, characters, tasks }) => ({ paths, files, characters, tasks })),
    effort: effortFor(mutants.length * (options.shard?.count ?? 1), kbs, options.patience)
  };
  const size = options.jobs ?? jobsFor(mutants.length);
  const pool = new WorkerPool(new URL("./mutate-worker.js", import.meta.url), { size, data: brief });
  const progress = { done: 0, mutants: mutants.length, survived: 0 };
  const judge = async (batch) => {
    const verdicts = await pool.run(batch).catch((error) => refuseAfterDeath(batch, error));
    progress.done += verdicts.length;
    progress.survived += verdicts.filter(({ status }) => status === "survived").length;
    options.onProgress?.({ ...progress });
    return verdicts;
  };
  options.onProgress?.({ ...progress });
  try {
    return (await Promise.all(batchesOf(mutants).map(judge))).flat();
  } finally {
    await pool.close();
  }
}
function refuseAfterDeath({ file }, { message }) {
  throw new Refusal([
    { severity: "error", code: "internal", message: `The thread that tried the mutants of ${file} died: ${message}` }
  ]);
}
function effortFor(mutants, kbs, patience = 1) {
  const weight = Math.max(1, ...kbs.map(({ characters }) => characters / CHARACTERS_PER_SHARE));
  const share = Math.max(LEAST_SHARE, patience * Math.min(1, MOST_FULL_SEARCHES / (weight * mutants)));
  return { maxSteps: share * FULL_EFFORT.maxSteps, maxScenarios: share * FULL_EFFORT.maxScenarios };
}
function jobsFor(mutants) {
  const fit = Math.floor(freemem() / (MEMORY_PER_JOB * process.memoryUsage.rss()));
  return Math.max(1, Math.min(Math.floor(mutants / MUTANTS_PER_JOB), fit, availableParallelism()));
}

// src/mutate/save-killers.ts
import { resolve as resolve2 } from "node:path";
async function openTarget(save, [largest], cwd) {
  const path = resolve2(cwd, save);
  const isProjectsKb = sameItems(findKb([], await new Projects(cwd).ofSuite(path), cwd).files, largest.paths);
  const head = ["# Each test pins an answer that some slip in the KB would change. km-test mutate --save adds more."];
  const ownKb = isProjectsKb ? [] : largest.paths.map((each) => displayPath(each, cwd));
  try {
    return await openSpec(path, [...head, ...kbLines(ownKb, path, cwd), ""]);
  } catch (error) {
    throw new Refusal([cannotSave(error)]);
  }
}
async function saveKillers(target, { kbs, settings }, mutants, verdicts, { jobs }) {
  const { cwd, timeout, maxSteps, fixtures } = settings;
  const file = displayPath(target.path, cwd);
  const ownKb = fixtures.find((fixture) => fixture.file === file)?.kb ?? kbs[0].paths;
  const tests = verdicts.flatMap(
    (verdict, index) => verdict.pin && sameItems(kbs[verdict.pin.kb].paths, ownKb) ? killerTest(mutants[index], verdict) ?? [] : []
  );
  const foreign = verdicts.filter(({ pin }) => pin).length - tests.length;
  try {
    const { added, refused } = await saveWitnesses(target, tests, { cwd, timeout, maxSteps, jobs });
    const reasons = refused.map(
      ({ name, reason }) => `The test of ${name} would not pass in ${file}, and was left out. ${reason}`
    );
    if (foreign > 0)
      reasons.push(
        `Left out ${counted(foreign, "test")} for another KB than that of ${file}. Save them with that KB's specs.`
      );
    return { tests: added, problems: reasons.map((message) => ({ severity: "warning", code: "not-saved", message })) };
  } catch (error) {
    return { tests: 0, problems: [cannotSave(error)] };
  }
}
function killerTest({ statement }, { witness, pin }) {
  if (witness === void 0 || pin === void 0) return void 0;
  const { steps, query, mutantAnswer } = witness;
  return { name: statement.subject, steps, query, answer: pin.answer, unlike: mutantAnswer };
}
function cannotSave(error) {
  return { severity: "error", code: "not-saved", message: error.message };
}

// src/mutate/tested-kbs.ts
var MOST_FAILURES_NAMED = 5;
async function readSubject(paths, given, cwd) {
  const { kb, timeout, maxSteps, jobs } = given;
  const reading = await readRun(paths, { kb, timeout, maxSteps, jobs, minCoverage: 0 }, cwd);
  refuseUnlessPassed(await runReading(reading));
  const { suites, options, warnings } = reading;
  const settings = settingsFor(fixturesOf(suites), options, cwd);
  const { origin } = readVersion(new DiskFiles(cwd), [...new Set(suites.flatMap((suite) => suite.kb))]);
  const users = groupBy([...suites.keys()], (index) => settings.fixtures[index].firstUser);
  const kbs = [...users].map(([first, indexes]) => {
    const workspace = new Workspace(openFiles(origin, cwd), suites[first].kb);
    const tasks = indexes.flatMap((index) => decidingTasks(suites[index], index, settings, workspace));
    return { ...testedKb(suites[first].kb, workspace.sources, tasks), workspace };
  });
  return { settings, origin, kbs: kbs.sort((a, b) => b.characters - a.characters), warnings };
}
function testedKb(paths, sources, tasks) {
  const characters = sources.reduce((sum, { text }) => sum + text.length, 0);
  return { paths, files: new Set(sources.map(({ file }) => file)), characters, tasks };
}
function settingsFor(fixtures, { timeout, maxSteps }, cwd) {
  const modes = { bail: true, coverage: false, recordAnswers: false, update: false, wantsOnlyStatus: true };
  return { cwd, timeout, maxSteps, ...modes, fixtures };
}
function decidingTasks(suite, index, settings, workspace) {
  const testCases = "spec" in suite && suite.spec.testCases ? testCasesAfter(index, settings, workspace) : [];
  const tasks = tasksOf(suite, index, testCases, new Selection({}));
  return tasks.filter(({ work }) => testsOf(work).some(({ skip, todo }) => !skip && !todo)).map((task) => ({ ...task, work: withoutTerms(task.work) }));
}
function testCasesAfter(suite, settings, workspace) {
  new Session([], settings, { workspace }).prepare(settings.fixtures[suite]);
  const testCases = placedTestCases(workspace.engine.kb);
  workspace.reset();
  return testCases;
}
function refuseUnlessPassed({ exitCode, problems, tests }) {
  if (exitCode === 0) return;
  const errors = problems.filter(isError);
  if (errors.some(({ code }) => code === "no-tests")) {
    const message2 = "There are no specs to try the mutants against.";
    throw new Refusal([
      { severity: "error", code: "no-tests", message: message2, fix: "Run km-test init with the KB, to write a first one." }
    ]);
  }
  const failed = errors.length > 0 ? [] : tests.filter(({ status }) => status === "failed");
  const named = failed.slice(0, MOST_FAILURES_NAMED).map(({ file, line, name }) => {
    return { severity: "error", code: "specs-fail", message: `This test fails already: ${name}`, file, line };
  });
  const [message, fix] = errors.length > 0 ? ["No mutant was tried, as the specs cannot be run.", "Mend the errors above, and run km-test until it passes."] : [
    `No mutant was tried, as the specs fail without one (${counted(failed.length, "test")}).`,
    "Run km-test to see why. If the new answers are right, km-test --update records them."
  ];
  throw new Refusal([...errors, ...named, { severity: "error", code: "specs-fail", message, fix }]);
}

export {
  placeKey,
  chooseMutants,
  judgeAll,
  openTarget,
  saveKillers,
  killerTest,
  readSubject,
  testedKb,
  settingsFor
};
