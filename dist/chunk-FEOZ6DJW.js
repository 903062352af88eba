import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  Executor,
  RuleTally,
  StackOverflow,
  parsedSuites
} from "./chunk-EKNOJZAJ.js";
import {
  failAll,
  secondsSince,
  stepResult,
  testResult,
  testsOf
} from "./chunk-YR4OOC4L.js";
import {
  canRewrite,
  parseKmSuite,
  parseSpec,
  rewrite
} from "./chunk-PMPJ7YUA.js";
import {
  TASKS_PER_WORKER,
  WorkerPool
} from "./chunk-YBHCUGIB.js";
import {
  displayPath,
  expandKb,
  expandPaths,
  missingKb,
  readBytes,
  reasonFor,
  stat,
  unreadable
} from "./chunk-KPLFTICV.js";
import {
  DEFAULT_TIMEOUT
} from "./chunk-Z3CO5CFL.js";
import {
  Source,
  decodeText,
  encodeText,
  isError,
  nearestName
} from "./chunk-BY4KAFQZ.js";

// src/run/run-specs.ts
import { resolve as resolve2 } from "node:path";

// src/run/find-suites.ts
import { basename, join, resolve } from "node:path";
var SUITE_NAMES = "*.spec.yaml, *.spec.yml, *.test.km or test-suite.km";
function findSuites(paths, cwd) {
  const fallback = stat(join(cwd, "specs"))?.isDirectory() ? "specs" : ".";
  const { files, missing } = expandPaths(paths.length > 0 ? paths : [fallback], cwd, {
    inFolder: (path) => /\.(spec\.ya?ml|test\.km)$/.test(path) || basename(path) === "test-suite.km",
    inGlob: isSuite
  });
  const problems = [
    // A folder with no suites is no mistake while another path gives some.
    ...missing.filter((path) => !stat(resolve(cwd, path))).map((path) => refusal(`Nothing was found at ${path}.`, "Check the path.")),
    ...files.filter((path) => !isSuite(path)).map((path) => refusal(`${displayPath(path, cwd)} is not a spec.`, "Name a .yaml, .yml or .km file."))
  ];
  return { files: files.filter(isSuite), problems };
}
function isSuite(path) {
  return /\.(ya?ml|km)$/i.test(path);
}
function refusal(message, fix) {
  return { severity: "error", code: "file", message, fix };
}

// src/run/ledger.ts
var Ledger = class {
  constructor(options) {
    this.options = options;
    this.start = performance.now();
    this.tests = [];
    this.problems = /* @__PURE__ */ new Map();
    this.dependencies = /* @__PURE__ */ new Map();
    this.rules = new RuleTally();
    this.isRefused = false;
  }
  get hasProblems() {
    return [...this.problems.values()].some(isError);
  }
  addTest(test) {
    this.tests.push(test);
    this.options.onTest?.(test);
  }
  /** Suites that share a KB all meet its problems, which are reported once. */
  addProblem(problem) {
    const key = JSON.stringify([problem.file, problem.line, problem.column, problem.message]);
    if (this.problems.has(key)) return;
    this.problems.set(key, problem);
    this.options.onProblem?.(problem);
  }
  /** For a problem that keeps the run from being done as asked. */
  refuse(problem) {
    this.isRefused = true;
    this.addProblem(problem);
  }
  addDependencies(suite, paths) {
    const known = this.dependencies.get(suite) ?? /* @__PURE__ */ new Set([suite]);
    for (const path of paths) known.add(path);
    this.dependencies.set(suite, known);
  }
  /** All that a task found but its tests. */
  addFindings(suite, result) {
    for (const problem of result.problems ?? []) this.addProblem(problem);
    this.addDependencies(suite, result.filesRead ?? []);
    this.rules.add(result);
  }
  close(updates, planned) {
    const { tests } = this;
    const count = (status) => tests.filter((test) => test.status === status).length;
    const failed = count("failed");
    return {
      summary: { tests: tests.length, passed: count("passed"), failed, skipped: count("skipped"), todo: count("todo") },
      tests,
      problems: [...this.problems.values()],
      updates,
      ...this.options.coverage && { coverage: this.rules.totals() },
      dependencies: Object.fromEntries([...this.dependencies].map(([suite, paths]) => [suite, [...paths]])),
      bailed: tests.length < planned,
      seconds: secondsSince(this.start),
      exitCode: this.isRefused ? 2 : failed > 0 || this.hasProblems ? 1 : 0
    };
  }
};

// src/run/plan.ts
function fixturesOf(suites) {
  const kbs = suites.map(({ kb }) => kb.join("\0"));
  const lastUsers = new Map(kbs.map((kb, index) => [kb, index]));
  const firstUsers = new Map([...kbs.entries()].reverse().map(([index, kb]) => [kb, index]));
  return suites.map((suite, index) => ({
    file: suite.file,
    kb: suite.kb,
    setup: "spec" in suite ? suite.spec.setup : void 0,
    firstUser: firstUsers.get(kbs[index]) ?? index,
    lastUser: lastUsers.get(kbs[index]) ?? index
  }));
}
var Selection = class {
  constructor(options) {
    this.options = options;
    this.found = 0;
    this.matched = 0;
    this.chosen = 0;
  }
  /** Tests are dealt to the shards in turn, so one large file spreads over all of them. */
  includes({ name }) {
    const { grep = "", shard = { index: 1, count: 1 } } = this.options;
    this.found++;
    if (!name.includes(grep) || this.matched++ % shard.count !== shard.index - 1) return false;
    this.chosen++;
    return true;
  }
};
function tasksOf(suite, index, frames, selection) {
  const works = worksOf(suite, frames, selection);
  const first = works.findIndex((work) => !("test" in work && work.test.skip));
  return works.map((work, position) => ({ suite: index, work, isFirst: position === first }));
}
function worksOf(suite, frames, selection) {
  if (!("spec" in suite)) {
    const heads = suite.tests.map(({ name, line: line2 }, index) => ({ name, line: line2, index }));
    const wanted = heads.filter((test) => selection.includes(test));
    const work = { kind: "km-suite", text: suite.text, wanted };
    parsedSuites.set(work, suite.tests);
    return wanted.length === 0 ? [] : [work];
  }
  const { tests, testCases } = suite.spec;
  const todo = new Set(testCases?.todo.map(({ name }) => name));
  const line = testCases?.line ?? 1;
  return [
    ...tests.map((test) => ({ kind: "steps", test })),
    ...frames.map((name) => ({ kind: "test-case", test: { name, line, todo: todo.has(name) || void 0 } }))
  ].filter(({ test }) => selection.includes(test));
}
function staleTodos(file, todo, frames) {
  const known = new Set(frames);
  return todo.filter(({ name }) => !known.has(name)).map(({ name, line }) => {
    const nearest = nearestName(name, frames);
    const fix = nearest ? `Did you mean ${nearest}?` : "Take it off the list.";
    return {
      severity: "warning",
      code: "stale-todo",
      message: `${name} has no test-case.`,
      fix,
      file,
      line,
      column: 1
    };
  });
}

// src/run/read-suite.ts
import { dirname } from "node:path";
var MAX_SUITE_MB = 16;
async function readSuite(path, cwd, sharedKb) {
  const file = displayPath(path, cwd);
  let bytes;
  try {
    bytes = readBytes(path, cwd, MAX_SUITE_MB);
  } catch (error) {
    return { problems: [unreadable(error, path, cwd)], dependencies: [] };
  }
  const source = new Source(file, decodeText(bytes).text);
  if (/\.km$/i.test(path)) {
    const kb = sharedKb.files.filter((each) => each !== path);
    const suite = { path, file, kb, text: source.text, tests: parseKmSuite(source) };
    return { suite, problems: [], dependencies: [...sharedKb.roots, ...kb] };
  }
  const { spec, problems, places } = await parseSpec(source);
  if (spec === void 0) return { problems, dependencies: [] };
  const patterns = spec.kb.map(({ pattern }) => pattern);
  const { files, roots, missing } = expandKb(patterns, dirname(path));
  return {
    suite: missing.length === 0 ? { path, file, kb: files, spec, places, bytes } : void 0,
    problems: spec.kb.filter(({ pattern }) => missing.includes(pattern)).map(({ pattern, line }) => ({ ...missingKb(pattern), file, line, column: 1 })),
    dependencies: [...roots, ...files]
  };
}

// src/run/scheduler.ts
import { availableParallelism, freemem } from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";
var WARM_UP_SECONDS = 1.5;
var TURN_SECONDS = 0.05;
var Scheduler = class {
  constructor(settings, jobs) {
    this.settings = settings;
    this.jobs = jobs;
    this.deepSuites = /* @__PURE__ */ new Set();
    this.helpers = jobs !== void 0 && jobs > 1 ? jobs : 0;
    this.executor = this.helpers === 0 ? new Executor(settings) : void 0;
    const entry = new URL("./run-worker.js", import.meta.url);
    this.pool = new WorkerPool(entry, { size: Math.max(1, this.helpers), data: settings });
  }
  /** Gives each task's result, in the order of the tasks. */
  async *run(tasks) {
    const results = [];
    const pace = new Pace(tasks);
    let away = 0;
    const sendAway = (index) => {
      away++;
      results[index] = this.onWorker(tasks[index]).then((result) => {
        away--;
        results[index] = result;
        feedHelpers();
        return result;
      });
    };
    const feedHelpers = () => {
      while (away < this.helpers * TASKS_PER_WORKER && results.length < tasks.length) sendAway(results.length);
    };
    let lastTurn = performance.now();
    for (const [index, task] of tasks.entries()) {
      feedHelpers();
      while (this.executor && results.length < tasks.length && !isDone(results[index])) {
        const next = results.length;
        const result2 = pace.time(next, () => this.onMainThread(tasks[next]));
        if (result2) results[next] = result2;
        else sendAway(next);
        if (this.jobs === void 0 && this.helpers === 0) this.hireFor(pace, this.executor.loadSeconds);
        if (away === 0 && secondsSince(lastTurn) < TURN_SECONDS) continue;
        await nextTurn();
        lastTurn = performance.now();
      }
      const result = await results[index];
      if (result) yield [task, result];
    }
  }
  close() {
    this.helpers = 0;
    return this.pool.close();
  }
  /** Undefined if the task needs a deeper stack. */
  onMainThread(task) {
    if (this.deepSuites.has(task.suite)) return void 0;
    try {
      return this.skipped(task) ?? this.executor?.execute(task);
    } catch (error) {
      if (!(error instanceof StackOverflow)) throw error;
      this.deepSuites.add(task.suite);
      return void 0;
    }
  }
  async onWorker(task) {
    try {
      return this.skipped(task) ?? await this.pool.run(task);
    } catch (error) {
      const message = `The worker thread that ran this died: ${error.message}`;
      return failAll(this.settings.fixtures[task.suite].file, task.work, {
        severity: "error",
        code: "internal",
        message
      });
    }
  }
  skipped({ suite, work }) {
    const [test] = testsOf(work);
    return test?.skip ? { tests: [testResult(this.settings.fixtures[suite].file, test, [], 0)] } : void 0;
  }
  hireFor(pace, loadSeconds) {
    const repaid = Math.floor(pace.secondsLeft(loadSeconds) / (2 * (WARM_UP_SECONDS + loadSeconds)));
    if (repaid < 1) return;
    const fit = Math.floor(freemem() / (2 * process.memoryUsage.rss()));
    this.helpers = Math.min(repaid, fit, availableParallelism() - 1);
    this.pool.size = Math.max(1, this.helpers);
  }
};
function isDone(result) {
  return result !== void 0 && !(result instanceof Promise);
}
var Pace = class {
  constructor(tasks) {
    this.tasks = tasks;
    this.done = 0;
    this.seconds = 0;
    this.total = tasks.reduce((sum, task) => sum + sizeOf(task), 0);
  }
  time(index, work) {
    const start = performance.now();
    const result = work();
    this.seconds += secondsSince(start);
    this.done += sizeOf(this.tasks[index]);
    return result;
  }
  /** Zero until there is enough to judge by: the first tests run slowly, before the compiler has warmed up. */
  secondsLeft(loadSeconds) {
    const testing = this.seconds - loadSeconds;
    return testing < WARM_UP_SECONDS ? 0 : testing / this.done * (this.total - this.done);
  }
};
function sizeOf({ work }) {
  return work.kind === "steps" ? work.test.steps.length : Math.max(1, testsOf(work).length) * 10;
}

// src/run/replace-file.ts
import { chmodSync, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename as basename2, dirname as dirname2, join as join2 } from "node:path";
function replaceFile(path, before, after) {
  const target = realpathSync(path);
  const draft = join2(dirname2(target), `.${basename2(target)}.${process.pid}.tmp`);
  const { mode } = statSync(target);
  try {
    writeFileSync(draft, after, { mode, flush: true });
    chmodSync(draft, mode);
    if (!readFileSync(target).equals(before)) return false;
    renameSync(draft, target);
    return true;
  } finally {
    rmSync(draft, { force: true });
  }
}

// src/run/updater.ts
var Updater = class {
  constructor(ask, onProblem) {
    this.ask = ask;
    this.onProblem = onProblem;
    this.written = [];
  }
  /** Gives the suite's results as they stand once the file has been written. */
  async update(suite, done) {
    const accepted = [];
    for (const [{ work }, { mends = [] }] of done) {
      for (const mend of mends) {
        const proposal = work.kind === "steps" ? this.propose(suite, work.test, mend) : void 0;
        if (proposal && await this.accepts(proposal.update)) accepted.push(proposal);
      }
    }
    const applied = accepted.length > 0 && this.write(suite, accepted) ? accepted : [];
    for (const { update, mend } of applied) {
      this.written.push(update);
      if (mend.doubt) this.warn(update, `NIL was recorded for ${update.query}.`, mend.doubt);
    }
    const mended = new Set(applied.map(({ mend }) => mend));
    return done.flatMap(([, { tests, mends = [] }]) => {
      const left = mends.filter((mend) => !mended.has(mend));
      return left.length === 0 ? tests : tests.map((test) => withFailures(test, left));
    });
  }
  propose({ file, places }, test, mend) {
    const step = test.steps[mend.step];
    const { recording, before, after, diff } = mend;
    const place = places.get(step);
    const { line } = step;
    if (place === void 0 || !canRewrite({ place, recording })) {
      const message = `This ${recording.key} was not updated, because a YAML anchor shares it.`;
      this.warn({ file, line }, message, "Change it by hand.");
      return void 0;
    }
    const query = step.forms.text.trim();
    const update = { file, line, test: test.name, query, key: recording.key, before, after, diff };
    return { mend, rewrite: { place, recording }, update };
  }
  warn({ file, line }, message, fix) {
    this.onProblem({ severity: "warning", code: "update", message, fix, file, line, column: 1 });
  }
  async accepts(proposal) {
    const choice = this.standing ?? await this.ask?.(proposal) ?? "accept";
    if (choice === "accept-all" || choice === "quit") this.standing = choice;
    return choice === "accept" || choice === "accept-all";
  }
  write({ path, file, bytes }, accepted) {
    const decoded = decodeText(bytes);
    const text = rewrite(
      decoded.text,
      accepted.map((each) => each.rewrite)
    );
    let reason = "it changed during the run";
    try {
      if (replaceFile(path, bytes, encodeText({ ...decoded, text }))) return true;
    } catch (error) {
      reason = reasonFor(error);
    }
    this.onProblem({ severity: "error", code: "update", message: `${file} was not updated: ${reason}.`, file });
    return false;
  }
};
function withFailures(test, mends) {
  const failures = new Map(mends.toReversed().map(({ step, failure }) => [step, failure]));
  const steps = test.steps.map(
    (step, index) => failures.has(index) ? stepResult(step.line, step.query, failures.get(index)) : step
  );
  return { ...test, status: "failed", steps };
}

// src/run/run-specs.ts
async function runSpecs(paths = [], options = {}) {
  const cwd = resolve2(options.cwd ?? ".");
  const ledger = new Ledger(options);
  const suites = await readSuites(paths, options.kb ?? [], cwd, ledger);
  const {
    timeout = DEFAULT_TIMEOUT,
    maxSteps,
    bail = false,
    coverage = false,
    recordAnswers = false,
    update
  } = options;
  const scheduler = new Scheduler(
    { cwd, timeout, maxSteps, bail, coverage, recordAnswers, update: Boolean(update), fixtures: fixturesOf(suites) },
    options.jobs
  );
  const updater = new Updater(
    typeof update === "function" ? update : void 0,
    (problem) => ledger.addProblem(problem)
  );
  const selection = new Selection(options);
  try {
    const frames = await findTestCases(suites, scheduler, ledger);
    const tasks = suites.flatMap((suite, index) => tasksOf(suite, index, frames.get(index) ?? [], selection));
    if (selection.matched === 0 && (selection.found > 0 || !ledger.hasProblems))
      ledger.refuse(noTests(selection, options));
    options.onStart?.({ files: suites.length, tests: selection.chosen });
    let position = 0;
    let held = [];
    for await (const [task, result] of scheduler.run(tasks)) {
      const suite = suites[task.suite];
      const stops = bail && result.tests.some(({ status }) => status === "failed");
      ledger.addFindings(suite.path, result);
      position++;
      let { tests } = result;
      if (update && "spec" in suite) {
        held.push([task, result]);
        if (!stops && tasks[position]?.suite === task.suite) continue;
        tests = await updater.update(suite, held);
        held = [];
      }
      for (const test of tests) ledger.addTest(test);
      if (stops) break;
    }
  } finally {
    await scheduler.close();
  }
  return ledger.close(updater.written, selection.chosen);
}
async function readSuites(paths, kb, cwd, ledger) {
  const { files, problems } = findSuites(paths, cwd);
  const sharedKb = expandKb(kb, cwd);
  for (const problem of [...problems, ...sharedKb.missing.map(missingKb)]) ledger.refuse(problem);
  const suites = [];
  for (const path of files) {
    const { suite, problems: faults, dependencies } = await readSuite(path, cwd, sharedKb);
    for (const problem of faults) ledger.refuse(problem);
    ledger.addDependencies(path, dependencies);
    if (suite && ("spec" in suite || sharedKb.missing.length === 0)) suites.push(suite);
  }
  return suites;
}
async function findTestCases(suites, scheduler, ledger) {
  const asked = suites.map((suite) => "spec" in suite ? suite.spec.testCases : void 0);
  const tasks = asked.flatMap(
    (testCases, suite) => testCases ? [{ suite, work: { kind: "find-test-cases" }, isFirst: true }] : []
  );
  const frames = /* @__PURE__ */ new Map();
  for await (const [{ suite }, result] of scheduler.run(tasks)) {
    const { path, file } = suites[suite];
    const { testCases = [] } = result;
    ledger.addFindings(path, result);
    for (const problem of staleTodos(file, asked[suite]?.todo ?? [], testCases)) ledger.addProblem(problem);
    frames.set(suite, testCases);
  }
  return frames;
}
function noTests({ found }, { grep }) {
  const [message, fix] = found > 0 ? [`No test has "${grep}" in its name.`, "Check the text after --grep."] : [
    "No tests were found.",
    `Name a spec, or a folder that holds ${SUITE_NAMES}. km-test init writes a first one.`
  ];
  return { severity: "error", code: "no-tests", message, fix };
}

export {
  findSuites,
  replaceFile,
  runSpecs
};
