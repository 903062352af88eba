import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  SUITE_NAMES,
  readRun,
  shortfall
} from "./chunk-7JJYPK57.js";
import {
  Executor,
  RuleTally,
  emptySuite,
  failAll,
  passingTodoWarnings,
  secondsSince,
  stepResult,
  testResult,
  unknownTodoWarnings
} from "./chunk-FZUFCNHZ.js";
import {
  ALL_SKIPPED,
  StackOverflow,
  hasAllow,
  strictly,
  testsOf,
  withoutTerms
} from "./chunk-SMWGCY74.js";
import {
  canRewrite,
  reviseSpec
} from "./chunk-Y5MNOAKK.js";
import {
  TASKS_PER_WORKER,
  WorkerPool
} from "./chunk-SDQJY7LQ.js";
import {
  reasonFor
} from "./chunk-UJW3WINH.js";
import {
  isError
} from "./chunk-ZNX6LSGB.js";

// src/run/run-specs.ts
import { resolve } from "node:path";

// src/run/coverage-meter.ts
var CoverageMeter = class {
  constructor(suites, minimums) {
    /** The KBs that a minimum counts although no suite names them. Their fixtures follow those of the suites. */
    this.spareKbs = [];
    this.all = new RuleTally();
    this.gates = minimums.map((minimum) => {
      const members = new Set(minimum.suites);
      const fixtures = new Set(suites.flatMap((suite, index) => members.has(suite) ? index : []));
      const named = new Set(minimum.suites.flatMap(({ kb }) => kb));
      for (const kb of minimum.kbs.filter((files) => !files.every((path) => named.has(path)))) {
        fixtures.add(suites.length + this.spareKbs.length);
        this.spareKbs.push(kb);
      }
      return { minimum, fixtures, tally: new RuleTally() };
    });
  }
  /** What the tests of other shards use counts only towards the minimums. */
  add({ suite }, result, { isOfOtherShard = false } = {}) {
    if (!isOfOtherShard) this.all.add(result);
    for (const { fixtures, tally } of this.gates) if (fixtures.has(suite)) tally.add(result);
  }
  isGated({ suite }) {
    return this.gates.some(({ fixtures }) => fixtures.has(suite));
  }
  totals() {
    return this.all.totals();
  }
  shortfalls() {
    return this.gates.flatMap(({ minimum, tally }) => shortfall(minimum, tally.totals()) ?? []);
  }
};
function loadingTasks(fixtures, tasks) {
  const loaded = new Set(tasks.filter(({ work }) => testsOf(work).some(({ skip }) => !skip)).map(({ suite }) => suite));
  return [...fixtures.keys()].flatMap(
    (suite) => loaded.has(suite) ? [] : { suite, work: { kind: "load" }, isFirst: true }
  );
}

// src/run/ledger.ts
var Ledger = class {
  constructor(options, start) {
    this.options = options;
    this.start = start;
    this.tests = [];
    this.problems = /* @__PURE__ */ new Map();
    this.dependencies = /* @__PURE__ */ new Map();
    this.comments = { seen: /* @__PURE__ */ new Map(), used: /* @__PURE__ */ new Set() };
    this.isRefused = false;
    this.reused = 0;
  }
  /** Leaves out the warnings that `strict` has made errors of. */
  get hasErrors() {
    return [...this.problems.values()].some(isError);
  }
  get hasFailed() {
    return this.hasErrors || this.tests.some(({ status }) => status === "failed");
  }
  addTest(test) {
    this.tests.push(test);
    this.options.onTest?.(test);
  }
  /** Suites that share a KB all meet its problems, which are reported once. */
  addProblem(problem) {
    const key = keyOf(problem);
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
    for (const comment of result.comments?.seen ?? []) this.comments.seen.set(keyOf(comment), comment);
    for (const comment of result.comments?.used ?? []) this.comments.used.add(keyOf(comment));
    if (result.isReused) this.reused += result.tests.length;
  }
  /** For a run that has done every test of its suites. */
  warnOfUnusedComments() {
    for (const [key, warning] of this.comments.seen) if (!this.comments.used.has(key)) this.addProblem(warning);
  }
  close(rest, planned) {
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
      ...rest,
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
function keyOf({ file, line, column, message }) {
  return JSON.stringify([file, line, column, message]);
}

// src/run/plan.ts
function fixturesOf(suites, spareKbs = []) {
  const fixtures = [
    ...suites.map(fixtureOf),
    ...spareKbs.map((kb) => ({ file: kb[0], kb, lacksKb: false, limits: {} }))
  ];
  const kbs = fixtures.map(({ kb }) => kb.join("\0"));
  const lastUsers = new Map(kbs.map((kb, index) => [kb, index]));
  const firstUsers = new Map([...kbs.entries()].reverse().map(([index, kb]) => [kb, index]));
  return fixtures.map((fixture, index) => ({
    ...fixture,
    firstUser: firstUsers.get(kbs[index]) ?? index,
    lastUser: lastUsers.get(kbs[index]) ?? index
  }));
}
function fixtureOf(suite) {
  const { file, kb, limits } = suite;
  if (!("spec" in suite)) return { file, kb, limits, lacksKb: false };
  const { setup, tests } = suite.spec;
  const testText = setup && tests.flatMap(({ steps }) => steps.map(({ forms }) => forms.text)).join("\n");
  return { file, kb, limits, setup, testText, lacksKb: suite.spec.kb === void 0 && kb.length === 0 };
}
var Selection = class {
  constructor(options) {
    this.options = options;
    this.roster = [];
    this.matched = 0;
    this.chosen = 0;
    this.skipped = 0;
    this.allowedSkips = 0;
  }
  /** Of all the shards together: one alone may well be dealt only skipped tests. */
  get areAllSkipped() {
    return this.skipped === this.matched && this.allowedSkips < this.skipped;
  }
  /** `file` is the one that its result will name. */
  includes(test, file) {
    const isChosen = this.picks(test);
    this.roster.push({ file, name: test.name, isChosen });
    if (isChosen) this.chosen++;
    return isChosen;
  }
  /** Tests are dealt to the shards in turn, so one large file spreads over all of them. */
  picks(test) {
    const { grep = "", shard = { index: 1, count: 1 }, isInverse = false } = this.options;
    if (!test.name.includes(grep)) return false;
    const isInShard = this.matched % shard.count === shard.index - 1;
    this.matched++;
    if (test.skip) this.skipped++;
    if (test.skip && hasAllow(test, "all-skipped")) this.allowedSkips++;
    return isInShard !== isInverse;
  }
};
function tasksOf(suite, index, testCases, selection) {
  const works = worksOf(suite, testCases, selection);
  const first = works.findIndex((work) => !("test" in work && work.test.skip));
  return works.map((work, position) => ({ suite: index, work, isFirst: position === first }));
}
function worksOf(suite, found, selection) {
  if (!("spec" in suite)) {
    const heads = suite.tests.map(({ name, line: line2 }, index) => ({ name, line: line2, index }));
    const wanted = heads.filter((test) => selection.includes(test, suite.file));
    const work = { kind: "km-suite", text: suite.text, tests: suite.tests, wanted };
    return wanted.length === 0 ? [] : [work];
  }
  const { tests, testCases } = suite.spec;
  const todo = new Set(testCases?.todo.map(({ name }) => name));
  const line = testCases?.line ?? 1;
  return [
    ...tests.flatMap((test) => selection.includes(test, suite.file) ? [{ kind: "steps", test }] : []),
    ...found.flatMap(({ name, file = suite.file }) => {
      const test = { name, line, todo: todo.has(name) || void 0 };
      return selection.includes(test, file) ? [{ kind: "test-case", test }] : [];
    })
  ];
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
    for (const { update } of applied) this.written.push(update);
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
  const keepsMark = work.kind === "steps" && hasAllow(work.test, "stale-todo");
  const passedTodo = keepsMark ? void 0 : tests.find(({ todoPassed }) => todoPassed);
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
  const run = new Run(reading, draft);
  try {
    return await run.result();
  } finally {
    await run.close();
  }
}
var Run = class {
  constructor({ start, cwd, options, suites, minimums, refusals, warnings, dependencies }, draft) {
    /** For each suite that asks for them, and whose KB could say. */
    this.testCases = /* @__PURE__ */ new Map();
    const { timeout, maxSteps, bail = false, recordAnswers = false, gathersGraphs, update, sessions, jobs } = options;
    const coverage = options.coverage === true || options.minCoverage !== void 0 || minimums.length > 0;
    const ledger = new Ledger(options, start);
    for (const problem of refusals) ledger.refuse(problem);
    for (const problem of warnings) ledger.addProblem(problem);
    for (const [suite, files] of dependencies) ledger.addDependencies(suite, files);
    this.options = options;
    this.suites = suites;
    this.ledger = ledger;
    this.meter = coverage ? new CoverageMeter(suites, minimums) : void 0;
    this.fixtures = fixturesOf(suites, this.meter?.spareKbs);
    const modes = { bail, coverage, recordAnswers, gathersGraphs, update: Boolean(update) };
    const settings = { cwd, timeout, maxSteps, ...modes, fixtures: this.fixtures };
    this.scheduler = new Scheduler(settings, sessions ? 1 : jobs, sessions);
    const ask = typeof update === "function" ? update : void 0;
    this.updater = new Updater(ask, (problem) => ledger.addProblem(problem), draft);
  }
  async result() {
    const { options, suites, ledger, meter } = this;
    await this.findTestCases();
    const selection = new Selection(options);
    const tasks = this.tasksFor(selection);
    const { roster, matched, chosen } = selection;
    if (matched === 0 && (roster.length > 0 || !ledger.hasErrors)) ledger.refuse(noTests(roster, options));
    for (const [index, suite] of suites.entries()) {
      const problem = emptySuite(suite, this.testCases.get(index));
      if (problem) ledger.addProblem(problem);
    }
    if (selection.areAllSkipped) ledger.addProblem(ALL_SKIPPED);
    options.onStart?.({ files: suites.length, tests: chosen });
    await this.runTests(tasks);
    if (chosen === roster.length && !ledger.hasFailed) ledger.warnOfUnusedComments();
    if (meter && matched > 0) await this.finishCoverage(meter, tasks);
    return ledger.close({ updates: this.updater.written, roster, ...meter && { coverage: meter.totals() } }, chosen);
  }
  close() {
    return this.scheduler.close();
  }
  tasksFor(selection) {
    return this.suites.flatMap((suite, index) => tasksOf(suite, index, this.testCases.get(index) ?? [], selection));
  }
  /** Only a suite's loaded KB can say which frames have one. */
  async findTestCases() {
    const { suites, ledger } = this;
    const asked = suites.map((suite) => "spec" in suite ? suite.spec.testCases : void 0);
    const tasks = asked.flatMap(
      (testCases, suite) => testCases ? [{ suite, work: { kind: "find-test-cases" }, isFirst: true }] : []
    );
    for await (const [{ suite }, result] of this.scheduler.run(tasks)) {
      const { path, file } = suites[suite];
      const { testCases = [] } = result;
      ledger.addFindings(path, result);
      const frames = testCases.map(({ name }) => name);
      for (const problem of unknownTodoWarnings(file, asked[suite]?.todo ?? [], frames)) ledger.addProblem(problem);
      if (testCases.length > 0 || !result.problems?.some(isError)) this.testCases.set(suite, testCases);
    }
  }
  async runTests(tasks) {
    const { options, ledger } = this;
    let position = 0;
    let held = [];
    for await (const [task, result] of this.scheduler.run(tasks)) {
      const suite = this.suites[task.suite];
      const stops = options.bail && result.tests.some(({ status }) => status === "failed");
      ledger.addFindings(suite.path, result);
      this.meter?.add(task, result);
      position++;
      let { tests } = result;
      if (options.update && "spec" in suite) {
        held.push([task, result]);
        if (!stops && tasks[position]?.suite === task.suite) continue;
        tests = await this.updater.update(suite, held);
        held = [];
      }
      for (const test of tests) {
        for (const warning of test.todoPassed ? passingTodoWarnings(suite, test) : []) ledger.addProblem(warning);
        ledger.addTest(test);
      }
      if (stops) break;
    }
  }
  /** Counts the rules that `tasks` left out, and holds the run to its minimums. */
  async finishCoverage(meter, tasks) {
    const { grep, shard, needsRules } = this.options;
    const { ledger, scheduler } = this;
    const unloaded = grep ? [] : loadingTasks(this.fixtures, tasks);
    for await (const [task, result] of scheduler.run(unloaded)) meter.add(task, result);
    if (needsRules && meter.totals().length === 0 && !ledger.hasErrors) ledger.refuse(NO_RULES);
    const others = this.tasksFor(new Selection({ grep, shard, isInverse: true })).filter((task) => meter.isGated(task));
    if (others.length > 0 && ledger.hasFailed) return;
    for await (const [task, result] of scheduler.run(others)) meter.add(task, result, { isOfOtherShard: true });
    for (const problem of meter.shortfalls()) ledger.addProblem(problem);
  }
};
var NO_RULES = {
  severity: "error",
  code: "no-rules",
  message: "The tests load no rule, so there is no coverage to write as lcov.",
  fix: "Name a KB that has rules, or leave out --lcov."
};
function noTests(found, { grep }) {
  const [message, fix] = found.length > 0 ? [`No test has "${grep}" in its name.`, "Check the text after --grep."] : [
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
