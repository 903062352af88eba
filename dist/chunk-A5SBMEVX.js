import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  DEFAULT_TIMEOUT
} from "./chunk-Z3CO5CFL.js";
import {
  holdToMinimum,
  readRun
} from "./chunk-4KXATOXZ.js";
import {
  SUITE_NAMES
} from "./chunk-ELPUGHKP.js";
import {
  Executor,
  RuleTally,
  emptySuiteWarnings,
  failAll,
  passingTodoWarning,
  secondsSince,
  stepResult,
  testResult,
  unknownTodoWarnings
} from "./chunk-W45OMG5J.js";
import {
  ALL_SKIPPED,
  StackOverflow,
  strictly,
  testsOf,
  withoutTerms
} from "./chunk-JITKOFIG.js";
import {
  canRewrite,
  reviseSpec
} from "./chunk-UDDE7D5J.js";
import {
  TASKS_PER_WORKER,
  WorkerPool
} from "./chunk-SDQJY7LQ.js";
import {
  reasonFor
} from "./chunk-SGE3VUYG.js";
import {
  isError
} from "./chunk-LWR24DPP.js";

// src/run/run-specs.ts
import { resolve } from "node:path";

// src/run/ledger.ts
var Ledger = class {
  constructor(options, start) {
    this.options = options;
    this.start = start;
    this.tests = [];
    this.problems = /* @__PURE__ */ new Map();
    this.dependencies = /* @__PURE__ */ new Map();
    this.rules = new RuleTally();
    this.isRefused = false;
    this.reused = 0;
  }
  /** Leaves out the warnings that `strict` has made errors of. */
  get hasErrors() {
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
    this.options.onProblem?.(this.asReported(problem));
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
    if (result.isReused) this.reused += result.tests.length;
  }
  close(updates, planned) {
    const { tests } = this;
    const count = (status) => tests.filter((test) => test.status === status).length;
    const failed = count("failed");
    const problems = [...this.problems.values()].map((problem) => this.asReported(problem));
    return {
      summary: {
        tests: tests.length,
        passed: count("passed"),
        failed,
        skipped: count("skipped"),
        todo: count("todo"),
        ...this.options.sessions && { reused: this.reused }
      },
      tests,
      problems,
      updates,
      ...this.options.coverage && { coverage: this.rules.totals() },
      dependencies: Object.fromEntries([...this.dependencies].map(([suite, paths]) => [suite, [...paths]])),
      bailed: tests.length < planned,
      seconds: secondsSince(this.start),
      exitCode: this.isRefused ? 2 : failed > 0 || problems.some(isError) ? 1 : 0
    };
  }
  asReported(problem) {
    return this.options.strict ? strictly(problem) : problem;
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
    this.skipped = 0;
  }
  /** Of all the shards together: one alone may well be dealt only skipped tests. */
  get areAllSkipped() {
    return this.matched > 0 && this.skipped === this.matched;
  }
  /** Tests are dealt to the shards in turn, so one large file spreads over all of them. */
  includes({ name, skip }) {
    const { grep = "", shard = { index: 1, count: 1 } } = this.options;
    this.found++;
    if (!name.includes(grep)) return false;
    const isInShard = this.matched % shard.count === shard.index - 1;
    this.matched++;
    if (skip) this.skipped++;
    if (!isInShard) return false;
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
    const work = { kind: "km-suite", text: suite.text, tests: suite.tests, wanted };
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

// src/run/scheduler.ts
import { availableParallelism, freemem } from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";
var WARM_UP_SECONDS = 1.5;
var TURN_SECONDS = 0.05;
var Scheduler = class {
  constructor(settings, jobs, sessions) {
    this.settings = settings;
    this.jobs = jobs;
    this.deepSuites = /* @__PURE__ */ new Set();
    this.helpers = jobs !== void 0 && jobs > 1 ? jobs : 0;
    this.executor = this.helpers === 0 ? new Executor(settings, sessions) : void 0;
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
        if (this.jobs === void 0 && this.helpers === 0) this.hireFor(pace, this.executor.sessions.loadSeconds);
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
      return this.skipped(task) ?? await this.pool.run({ ...task, work: withoutTerms(task.work) });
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

// src/kb/disk/replace-file.ts
import {
  accessSync,
  chmodSync,
  chownSync,
  closeSync,
  constants,
  fsyncSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  writeSync
} from "node:fs";
import { dirname, join } from "node:path";

// src/common/with-signals-held.ts
import { setImmediate } from "node:timers/promises";
var SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];
async function withSignalsHeld(work) {
  const signals = SIGNALS.filter((signal) => process.listenerCount(signal) === 0);
  let received;
  const hold = (signal) => {
    received ??= signal;
  };
  for (const signal of signals) process.on(signal, hold);
  try {
    return work();
  } finally {
    await setImmediate();
    await setImmediate();
    for (const signal of signals) process.off(signal, hold);
    if (received) process.kill(process.pid, received);
  }
}

// src/kb/disk/replace-file.ts
var ANYONE_MAY_WRITE = 146;
var CANNOT_SWAP = /* @__PURE__ */ new Set(["EACCES", "EPERM", "EBUSY", "EROFS", "EINVAL", "ENOTSUP", "ENOSYS"]);
function replaceFile(path, before, after) {
  return withSignalsHeld(() => {
    const target = realpathSync(path);
    const stats = statSync(target);
    if ((stats.mode & ANYONE_MAY_WRITE) === 0) throw new Error("it is read-only");
    accessSync(target, constants.W_OK);
    if (!readFileSync(target).equals(before)) return false;
    const isSwapped = stats.nlink === 1 && swap(target, stats, after);
    if (!isSwapped) overwrite(target, before, after);
    return true;
  });
}
function createFile(path, content) {
  return withSignalsHeld(() => {
    mkdirSync(dirname(path), { recursive: true });
    const descriptor = openSync(path, "wx");
    try {
      writeFileSync(descriptor, content);
    } catch (error) {
      rmSync(path);
      throw error;
    } finally {
      closeSync(descriptor);
    }
  });
}
async function storeFile(path, before, bytes) {
  let reason = "it changed meanwhile";
  try {
    if (before === void 0) return await createFile(path, bytes);
    if (await replaceFile(path, before, bytes)) return;
  } catch (error) {
    reason = reasonFor(error);
  }
  throw new Error(`${path} was left alone: ${reason}.`);
}
function swap(target, { mode, uid, gid }, content) {
  const draft = join(dirname(target), `.km-test-${process.pid}-${Date.now()}.tmp`);
  try {
    writeFileSync(draft, content, { mode, flag: "wx", flush: true });
    chownSync(draft, uid, gid);
    chmodSync(draft, mode);
    renameSync(draft, target);
    return true;
  } catch (error) {
    if (statSync(draft, { throwIfNoEntry: false })) rmSync(draft);
    if (CANNOT_SWAP.has(error.code ?? "")) return false;
    throw error;
  }
}
function overwrite(target, before, after) {
  const descriptor = openSync(target, "r+");
  const fill = (content) => {
    for (let at = 0; at < content.length; ) at += writeSync(descriptor, content, at, content.length - at, at);
    ftruncateSync(descriptor, content.length);
    fsyncSync(descriptor);
  };
  try {
    fill(after);
  } catch (error) {
    fill(before);
    throw error;
  } finally {
    closeSync(descriptor);
  }
}

// src/run/updates/updater.ts
var Updater = class {
  constructor(ask, onProblem, draft) {
    this.ask = ask;
    this.onProblem = onProblem;
    this.draft = draft;
    this.written = [];
  }
  /** Gives the suite's results as they stand once the file has been written. */
  async update(suite, done) {
    const accepted = [];
    for (const proposal of done.flatMap(([{ work }, result]) => proposalsFor(suite, work, result))) {
      const { place, change, update } = proposal;
      if (place === void 0 || !canRewrite({ place, change })) {
        this.warn(update, `This ${update.key} was not updated, because a YAML anchor shares it.`, "Change it by hand.");
      } else if (await this.accepts(update)) accepted.push({ ...proposal, place });
    }
    const applied = accepted.length > 0 && await this.write(suite, accepted) ? accepted : [];
    for (const { update, cause } of applied) {
      this.written.push(update);
      if ("doubt" in cause && cause.doubt) this.warn(update, `NIL was recorded for ${update.query}.`, cause.doubt);
    }
    const settled = new Set(applied.map(({ cause }) => cause));
    return done.flatMap(([, { tests, mends = [] }]) => {
      const left = mends.filter((mend) => !settled.has(mend));
      if (left.length > 0) return tests.map((test) => withFailures(test, left));
      return tests.map((test) => settled.has(test) ? withoutMark(test) : test);
    });
  }
  warn({ file, line }, message, fix) {
    this.onProblem({ severity: "warning", code: "update", message, fix, file, line, column: 1 });
  }
  async accepts(proposal) {
    const choice = this.standing ?? await this.ask?.(proposal) ?? "accept";
    if (choice === "accept-all" || choice === "quit") this.standing = choice;
    return choice === "accept" || choice === "accept-all";
  }
  async write(suite, rewrites) {
    const { path, file, bytes } = suite;
    let reason = "it changed during the run";
    try {
      const revised = await reviseSpec(suite, rewrites);
      if (this.draft) this.draft.bytes = revised;
      if (this.draft || await replaceFile(path, bytes, revised)) return true;
    } catch (error) {
      reason = reasonFor(error);
    }
    this.onProblem({ severity: "error", code: "update", message: `${file} was not updated: ${reason}.`, file });
    return false;
  }
};
function proposalsFor(suite, work, { tests, mends = [] }) {
  const passedTodo = tests.find(({ todoPassed }) => todoPassed);
  const { spec, places, file } = suite;
  if (work.kind === "steps") {
    if (!passedTodo) return mends.map((mend) => proposeAnswer(suite, work.test, mend));
    const update2 = markRemoval(file, work.test.line, passedTodo);
    return [{ cause: passedTodo, place: places.get(work.test), change: { key: "todo" }, update: update2 }];
  }
  if (!passedTodo || !spec.testCases) return [];
  const frame = passedTodo.name;
  const { line } = spec.testCases.todo.find(({ name }) => name === frame) ?? spec.testCases;
  const update = markRemoval(file, line, passedTodo);
  return [{ cause: passedTodo, place: places.get(spec.testCases), change: { key: "test-cases", frame }, update }];
}
function proposeAnswer({ file, places }, test, mend) {
  const step = test.steps[mend.step];
  const { recording, before, after, diff } = mend;
  const query = step.forms.text.trim();
  const update = { file, line: step.line, test: test.name, query, key: recording.key, before, after, diff };
  return { cause: mend, place: places.get(step), change: recording, update };
}
function markRemoval(file, line, { name, reason = "true", steps }) {
  const diff = [{ kind: "missing", text: `todo: ${reason}` }];
  return { file, line, test: name, query: steps.at(-1)?.query ?? "", key: "todo", before: reason, after: "", diff };
}
function withoutMark({ reason: _reason, todoPassed: _todoPassed, ...test }) {
  return { ...test, status: "passed" };
}
function withFailures(test, mends) {
  const failures = new Map(mends.toReversed().map(({ step, failure }) => [step, failure]));
  const steps = test.steps.map(
    (step, index) => failures.has(index) ? stepResult(step.line, step.query, failures.get(index)) : step
  );
  return { ...test, status: "failed", steps };
}

// src/run/run-specs.ts
async function runSpecs(paths = [], options = {}) {
  return runReading(await readRun(paths, options, resolve(options.cwd ?? ".")));
}
async function runDraft(draft, options) {
  return runReading(await readRun([], options, resolve(options.cwd ?? "."), draft), draft);
}
async function runReading(reading, draft) {
  const { start, cwd, options, suites, refusals, warnings, dependencies } = reading;
  const ledger = new Ledger(options, start);
  for (const problem of refusals) ledger.refuse(problem);
  for (const problem of warnings) ledger.addProblem(problem);
  for (const [suite, files] of dependencies) ledger.addDependencies(suite, files);
  const {
    timeout = DEFAULT_TIMEOUT,
    maxSteps,
    bail = false,
    coverage = false,
    recordAnswers = false,
    gathersGraphs,
    update
  } = options;
  const scheduler = new Scheduler(
    {
      cwd,
      timeout,
      maxSteps,
      bail,
      coverage,
      recordAnswers,
      gathersGraphs,
      update: Boolean(update),
      fixtures: fixturesOf(suites)
    },
    options.sessions ? 1 : options.jobs,
    options.sessions
  );
  const updater = new Updater(
    typeof update === "function" ? update : void 0,
    (problem) => ledger.addProblem(problem),
    draft
  );
  const selection = new Selection(options);
  try {
    const frames = await findTestCases(suites, scheduler, ledger);
    const tasks = suites.flatMap((suite, index) => tasksOf(suite, index, frames.get(index) ?? [], selection));
    if (selection.matched === 0 && (selection.found > 0 || !ledger.hasErrors))
      ledger.refuse(noTests(selection, options));
    for (const [index, suite] of suites.entries()) {
      for (const problem of emptySuiteWarnings(suite, frames.get(index))) ledger.addProblem(problem);
    }
    if (selection.areAllSkipped) ledger.addProblem(ALL_SKIPPED);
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
      for (const test of tests) {
        if (test.todoPassed) ledger.addProblem(passingTodoWarning(suite, test));
        ledger.addTest(test);
      }
      if (stops) break;
    }
  } finally {
    await scheduler.close();
  }
  return holdToMinimum(ledger.close(updater.written, selection.chosen), options);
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
    for (const problem of unknownTodoWarnings(file, asked[suite]?.todo ?? [], testCases)) ledger.addProblem(problem);
    if (testCases.length > 0 || !result.problems?.some(isError)) frames.set(suite, testCases);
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
  createFile,
  storeFile,
  fixturesOf,
  Selection,
  tasksOf,
  runSpecs,
  runDraft,
  runReading
};
