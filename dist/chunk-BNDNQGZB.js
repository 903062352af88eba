import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  findVersions,
  readVersion
} from "./chunk-ECAKGLNI.js";
import {
  openSpec,
  saveWitnesses
} from "./chunk-UWVSG55E.js";
import {
  kbLines
} from "./chunk-MESMYC2P.js";
import {
  Selection,
  fixturesOf,
  runSpecs,
  tasksOf
} from "./chunk-32EDLIGD.js";
import {
  DEFAULT_TIMEOUT
} from "./chunk-Z3CO5CFL.js";
import {
  Refusal,
  asRefusal,
  findEdits
} from "./chunk-SU5UVWER.js";
import {
  readRun
} from "./chunk-46Y2IQ6M.js";
import {
  expandKb,
  findKb,
  isExclusion,
  readProject
} from "./chunk-XNOCCANG.js";
import {
  mutantsOf
} from "./chunk-I3QVLKZ5.js";
import {
  findTestCases,
  secondsSince
} from "./chunk-XGDSJPVV.js";
import {
  counted
} from "./chunk-PJHY3TFN.js";
import {
  Session,
  Workspace,
  testsOf,
  withoutTerms
} from "./chunk-HD5K2A24.js";
import {
  openFiles
} from "./chunk-7T6DU366.js";
import {
  WorkerPool
} from "./chunk-4N5UHQZS.js";
import {
  DiskFiles,
  displayPath
} from "./chunk-3VFKKD7G.js";
import {
  groupBy
} from "./chunk-CH722KQD.js";
import {
  isError
} from "./chunk-DRBZA7CA.js";

// src/mutate/mutate-kb.ts
import { availableParallelism, freemem } from "node:os";
import { resolve as resolve3 } from "node:path";

// src/mutate/choose-mutants.ts
import { resolve } from "node:path";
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
  const { edited } = findEdits(
    older.map((path) => files.read(path)),
    workspace.sources
  );
  const placeOf = ({ form }) => `${form.span.offset} ${form.span.source.file}`;
  const places = new Set(edited.flatMap((edit) => edit.kind === "removed" ? [] : placeOf(edit.after)));
  return (statement) => places.has(placeOf(statement));
}

// src/mutate/results.ts
function placeMutant({ source, offset, end, operator, replacement, statement }) {
  const { line: endLine, column: endColumn } = source.locate(end);
  const original = source.text.slice(offset, end);
  return { ...source.locate(offset), endLine, endColumn, operator, original, replacement, subject: statement.subject };
}
function summarize(mutants) {
  const count = (status) => mutants.filter((each) => each.status === status).length;
  const killed = count("killed");
  const survived = count("survived");
  const score = killed + survived === 0 ? null : Math.floor(1e3 * killed / (killed + survived)) / 10;
  return { mutants: mutants.length, killed, survived, invalid: count("invalid"), score };
}

// src/mutate/save-killers.ts
import { resolve as resolve2 } from "node:path";
async function openTarget(save, [largest], cwd) {
  const path = resolve2(cwd, save);
  const isProjectsKb = sameFiles(findKb([], await readProject(cwd), cwd).files, largest.paths);
  const head = ["# Each test pins an answer that some slip in the KB would change. km-test mutate --save adds more."];
  try {
    return await openSpec(path, [
      ...head,
      ...isProjectsKb ? [] : kbLines(
        largest.paths.map((each) => displayPath(each, cwd)),
        path,
        cwd
      ),
      ""
    ]);
  } catch (error) {
    throw new Refusal([cannotSave(error)]);
  }
}
async function saveKillers(target, { kbs, settings }, mutants, verdicts, { jobs }) {
  const { cwd, timeout, maxSteps, fixtures } = settings;
  const file = displayPath(target.path, cwd);
  const ownKb = fixtures.find((fixture) => fixture.file === file)?.kb ?? kbs[0].paths;
  const tests = verdicts.flatMap(({ witness, pin }, index) => {
    if (witness === void 0 || pin === void 0 || !sameFiles(kbs[pin.kb].paths, ownKb)) return [];
    return [{ name: mutants[index].statement.subject, steps: witness.steps, query: witness.query, answer: pin.answer }];
  });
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
function sameFiles(a, b) {
  return a.join("\0") === b.join("\0");
}
function cannotSave(error) {
  return { severity: "error", code: "not-saved", message: error.message };
}

// src/mutate/tested-kbs.ts
var MOST_FAILURES_NAMED = 5;
async function readSubject(paths, given, cwd) {
  const { kb, timeout, maxSteps, jobs } = given;
  const runOptions = { cwd, kb, timeout, maxSteps, jobs, minCoverage: 0 };
  refuseUnlessPassed(await runSpecs(paths, runOptions));
  const { suites, options } = await readRun(paths, runOptions, cwd);
  const settings = {
    cwd,
    timeout: options.timeout ?? DEFAULT_TIMEOUT,
    maxSteps: options.maxSteps,
    bail: true,
    coverage: false,
    recordAnswers: false,
    update: false,
    wantsOnlyStatus: true,
    fixtures: fixturesOf(suites)
  };
  const { origin } = readVersion(new DiskFiles(cwd), [...new Set(suites.flatMap((suite) => suite.kb))]);
  const users = groupBy([...suites.keys()], (index) => settings.fixtures[index].firstUser);
  const kbs = [...users].map(([first, indexes]) => {
    const workspace = new Workspace(openFiles(origin, cwd), suites[first].kb);
    const tasks = indexes.flatMap((index) => decidingTasks(suites[index], index, settings, workspace));
    return { paths: suites[first].kb, files: new Set(workspace.sources.map(({ file }) => file)), tasks, workspace };
  });
  return { settings, origin, kbs: kbs.sort((a, b) => b.files.size - a.files.size) };
}
function decidingTasks(suite, index, settings, workspace) {
  const frames = "spec" in suite && suite.spec.testCases ? testCasesAfter(index, settings, workspace) : [];
  const tasks = tasksOf(suite, index, frames, new Selection({}));
  return tasks.filter(({ work }) => testsOf(work).some(({ skip, todo }) => !skip && !todo)).map((task) => ({ ...task, work: withoutTerms(task.work) }));
}
function testCasesAfter(suite, settings, workspace) {
  new Session([], settings, { workspace }).prepare(settings.fixtures[suite]);
  const frames = findTestCases(workspace.engine.kb);
  workspace.reset();
  return frames;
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

// src/mutate/mutate-kb.ts
var FULL_EFFORT = { maxSteps: 1e5, maxScenarios: 1e3 };
var MOST_FULL_SEARCHES = 1e3;
var LEAST_SHARE = 0.04;
var MUTANTS_PER_JOB = 400;
var MEMORY_PER_JOB = 3;
async function mutateKb(options = {}) {
  const start = performance.now();
  let findings;
  try {
    findings = await tryMutants(options, resolve3(options.cwd ?? "."));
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
    problems: []
  };
  if (target === void 0) return findings;
  const { tests, problems } = await saveKillers(target, subject, mutants, verdicts, options);
  return { ...findings, problems, saved: { file: displayPath(target.path, cwd), tests } };
}
var NOTHING_TO_EDIT = {
  severity: "error",
  code: "no-kb",
  message: "The specs load no KB that has anything to edit.",
  fix: 'Name the KB under "kb", in the specs or in km-test.yaml.'
};
async function judgeAll({ settings, origin, kbs }, mutants, options) {
  const brief = {
    settings,
    origin,
    kbs: kbs.map(({ paths, files, tasks }) => ({ paths, files, tasks })),
    effort: effortFor(mutants.length * (options.shard?.count ?? 1))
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
function effortFor(mutants) {
  const share = Math.max(LEAST_SHARE, Math.min(1, MOST_FULL_SEARCHES / mutants));
  return { maxSteps: share * FULL_EFFORT.maxSteps, maxScenarios: share * FULL_EFFORT.maxScenarios };
}
function jobsFor(mutants) {
  const fit = Math.floor(freemem() / (MEMORY_PER_JOB * process.memoryUsage.rss()));
  return Math.max(1, Math.min(Math.floor(mutants / MUTANTS_PER_JOB), fit, availableParallelism()));
}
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

export {
  summarize,
  mutateKb
};
