import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  Sketch,
  Trace,
  brief,
  explainLast
} from "./chunk-F46SSEVU.js";
import {
  formsOf
} from "./chunk-UDDE7D5J.js";
import {
  clip
} from "./chunk-FABSRBXC.js";
import {
  kbHost,
  loadText,
  lookUp
} from "./chunk-GVM5XKL6.js";
import {
  CompareError,
  DiskFiles,
  Labels,
  anonymousNames,
  isLispFile,
  namesIn,
  squeeze,
  stemOf,
  unreadable
} from "./chunk-SGE3VUYG.js";
import {
  BUILT_IN_SLOTS,
  KmError,
  List,
  NO_CHANGES,
  NameIndex,
  Source,
  Sym,
  changesBetween,
  createEngine,
  isError,
  isLimit,
  isReservedWord,
  itemsOf,
  list,
  placeAt,
  printTerm,
  readAll,
  readForms,
  sym,
  walkForm
} from "./chunk-LWR24DPP.js";

// src/workspace/workspace.ts
var Workspace = class {
  /** `paths` are absolute, and in the order of loading. */
  constructor(files, paths, options = {}) {
    this.files = files;
    this.options = options;
    /** The times that `load-kb` has asked for a file since the KB was loaded, or `reset`. */
    this.lookups = [];
    /** The times that it did while the KB was loaded. */
    this.lookupsOfLoad = [];
    this.problems = [];
    /** Every text that was loaded, those that `load-kb` asked for included, in order. */
    this.sources = [];
    this.loaded = [];
    this.engine = createEngine(kbHost(() => this.files, { onLookup: (lookup) => this.lookups.push(lookup) }));
    files.expect(paths);
    const known = new Map(options.like?.loaded.map((file) => [file.path, file]));
    for (const path of paths) this.load(this.read(path, known.get(path)));
    this.start = this.finishLoad();
  }
  /** The listed files that could be read, in order. */
  get listed() {
    return this.loaded.flatMap(({ source, reading }) => source ? [{ source, reading }] : []);
  }
  /** Takes back all that has been done with the engine since the KB was loaded. */
  reset() {
    this.engine.rollback(this.start);
    this.lookups = [];
  }
  /** What the loaded KB holds. This resets the engine. */
  contents() {
    this.reset();
    this.contentsAtStart ??= this.engine.contents();
    return this.contentsAtStart;
  }
  /** Like `reload`, and says what came to differ. */
  follow(files, paths) {
    const before = this.contents();
    const oldSources = this.sources;
    this.reload(files, paths);
    const after = this.contents();
    return {
      changes: after === before ? NO_CHANGES : changesBetween(before, after),
      gone: textsOnlyIn(oldSources, this.sources),
      arrived: textsOnlyIn(this.sources, oldSources)
    };
  }
  /** Brings the KB to what these files hold: rolls back to before the first that differs, and loads on from there. */
  reload(files, paths) {
    if (!this.options.followsEdits) throw new TypeError("This workspace was not made to follow edits.");
    this.unpatch();
    this.reset();
    this.files = files;
    files.expect(paths);
    const known = new Map(this.loaded.map((file) => [file.path, file]));
    const listed = paths.map((path) => this.read(path, known.get(path)));
    let kept = 0;
    while (kept < this.loaded.length && this.stillHolds(this.loaded[kept], listed[kept])) kept++;
    if (kept === listed.length && kept === this.loaded.length) return;
    this.engine.rollback(this.loaded[kept]?.before ?? this.start);
    this.loaded.length = kept;
    for (const file of listed.slice(kept)) this.load(file);
    this.start = this.finishLoad();
  }
  /** Brings the KB to what `files` hold, by the patch that a `Patcher` gave for `edited`. It replaces any earlier patch. */
  patch(files, edited, patch) {
    this.unpatch();
    this.reset();
    this.unpatched = { start: this.start, sources: this.sources };
    this.files = files;
    this.engine.applyPatch(patch);
    this.sources = this.sources.map((source) => source.file === edited.file ? edited : source);
    this.contentsAtStart = void 0;
    this.start = this.engine.checkpoint();
  }
  unpatch() {
    if (this.unpatched === void 0) return;
    this.start = this.unpatched.start;
    this.sources = this.unpatched.sources;
    this.unpatched = void 0;
    this.contentsAtStart = void 0;
  }
  /** A file whose text is as it was keeps its terms. */
  read(path, known) {
    try {
      const source = this.files.read(path);
      if (known?.source?.text === source.text) return { path, source: known.source, reading: known.reading };
      const keepsTerms = (this.options.followsEdits || this.options.keepsTerms) && !isLispFile(path);
      return { path, source, reading: keepsTerms ? readAll(source) : void 0 };
    } catch (error) {
      return { path, problem: unreadable(error, path, this.files.cwd) };
    }
  }
  /** True if loading the file again, at the same point, is sure to go as it did. */
  stillHolds(loaded, now) {
    if (loaded.source === void 0 || loaded.source !== now?.source) return false;
    if (loaded.problems.some(isLimit)) return false;
    return loaded.lookups.every((lookup) => {
      const again = lookUp(this.files, lookup.name, lookup.from);
      return again.path === lookup.path && again.source?.text === lookup.source?.text && !again.error && !lookup.error;
    });
  }
  load(file) {
    const { source, reading, problem } = file;
    const { seconds, followsEdits } = this.options;
    const before = followsEdits ? this.engine.checkpoint() : void 0;
    const problems = source ? loadText(this.engine, source, { seconds, reading }) : [];
    this.loaded.push({ ...file, before, problems: problem ? [problem] : problems, lookups: this.lookups });
    this.lookups = [];
  }
  finishLoad() {
    const { loaded } = this;
    this.problems = loaded.flatMap(({ problems }) => problems);
    this.lookupsOfLoad = loaded.flatMap(({ lookups }) => lookups);
    this.sources = loaded.flatMap((file) => [file, ...file.lookups]).flatMap(({ source }) => source ?? []);
    this.contentsAtStart = void 0;
    return this.engine.checkpoint();
  }
};
function textsOnlyIn(sources, others) {
  const texts = new Map(others.map(({ file, text }) => [file, text]));
  return sources.filter(({ file, text }) => texts.get(file) !== text);
}

// src/run/checks/speller.ts
var BUILT_IN = BUILT_IN_SLOTS.members.filter(({ name }) => name.length > 6);
var Speller = class {
  constructor(kb) {
    this.kb = kb;
    this.indexes = /* @__PURE__ */ new Map();
  }
  /** A quick test that a name must pass to be misspelt. It reads only what the KB has under that name. */
  isStranger({ kind, name }) {
    if (this.kb.knows(name) || this.isOfKind(kind, name)) return false;
    return !(kind === "slot" && name.name.endsWith("-of") && this.kb.isUsedAsSlot(sym(name.name.slice(0, -3))));
  }
  /** Says so if one is a name that the KB lacks, and that is close to one that it has. */
  hint(mentions2) {
    for (const mention of mentions2) {
      const { kind, name } = mention;
      if (!this.isStranger(mention) || this.namesInRules().has(name)) continue;
      const nearest = this.indexOf(kind).nearest(name.name);
      if (nearest !== void 0 && !differInDigits(name.name, nearest)) return spellingHint(kind, name.name, nearest);
    }
    return void 0;
  }
  /** The classes, slots and instances that the forms name, by where they stand. */
  mentionsInForms(forms) {
    const mentions2 = [];
    const add = (kind, name) => {
      const isName = kind === "instance" ? kindByLook(name) === kind : name instanceof Sym && /^[a-z]/i.test(name.name);
      if (isName && name instanceof Sym) mentions2.push({ kind, name });
    };
    for (const form of forms) {
      walkForm(
        form,
        { isSlot: (name) => this.kb.isUsedAsSlot(name) },
        {
          problem: () => {
          },
          className: ({ term }) => add("class", term),
          slotName: ({ term }) => add("slot", term),
          frameName: ({ term }) => add("instance", term),
          writtenSlot({ slot }) {
            const last = mentions2.at(-1);
            if (last?.name === slot.term) mentions2[mentions2.length - 1] = { ...last, isWritten: true };
          }
        }
      );
    }
    return mentions2;
  }
  isOfKind(kind, name) {
    if (kind === "instance") return kindByLook(name) === kind && this.kb.knows(name);
    return kind === "class" ? this.kb.isClass(name) : this.kb.isUsedAsSlot(name);
  }
  /** The KB has no frame for a name that only its rules speak of. */
  namesInRules() {
    this.inRules ??= new Set(
      mentionsByLook(this.kb.rules().flatMap(({ slot, expression }) => [slot, expression])).map(({ name }) => name)
    );
    return this.inRules;
  }
  indexOf(kind) {
    let index = this.indexes.get(kind);
    if (index === void 0) {
      const candidates = [
        ...[...this.kb.frames(), ...BUILT_IN].filter((name) => this.isOfKind(kind, name)),
        ...[...this.namesInRules()].filter((name) => kindByLook(name) === kind)
      ];
      index = new NameIndex(new Set(candidates.map(({ name }) => name)));
      this.indexes.set(kind, index);
    }
    return index;
  }
};
function spellingHint(kind, name, nearest) {
  return `The KB has no ${kind} ${name}. Did you mean ${nearest}?`;
}
function differInDigits(a, b) {
  return a.replace(/\d/g, "") === b.replace(/\d/g, "");
}
function mentionsByLook(terms, found = []) {
  for (const term of terms) {
    if (term instanceof List) mentionsByLook(itemsOf(term), found);
    if (!(term instanceof Sym)) continue;
    const name = term.isAnonymous ? sym(stemOf(term)) : term;
    const kind = kindByLook(name);
    if (kind !== void 0) found.push({ kind, name });
  }
  return found;
}
function kindByLook(term) {
  if (!(term instanceof Sym) || isReservedWord(term)) return void 0;
  if (new RegExp("^\\*\\p{L}", "u").test(term.name)) return "instance";
  if (new RegExp("^\\p{Lu}", "u").test(term.name)) return "class";
  return new RegExp("^\\p{Ll}.", "u").test(term.name) ? "slot" : void 0;
}

// src/run/checks/unchecked.ts
var UNCHECKED_CODES = [
  "errors-off",
  "empty-suite",
  "all-skipped",
  "cannot-fail",
  "stale-todo",
  "unchecked-error"
];
function strictly(problem) {
  return UNCHECKED_CODES.some((code) => code === problem.code) ? { ...problem, severity: "error" } : problem;
}
var ALL_SKIPPED = {
  severity: "warning",
  code: "all-skipped",
  message: "Every test is skipped, so this run checks nothing.",
  fix: "Take the skip mark off at least one."
};
function errorsOffWarnings(kb) {
  const origin = kb.errorsSwitchedOff();
  if (origin === void 0) return [];
  return [
    {
      severity: "warning",
      code: "errors-off",
      message: "*ON-ERROR* is left at IGNORE, so no error after this point is reported.",
      fix: "Remove this, or put (SETQ *ON-ERROR* 'ABORT) after the forms that need it.",
      ...placeAt(origin.span)
    }
  ];
}

// src/run/task.ts
function withoutTerms(work) {
  return work.kind === "km-suite" ? { ...work, tests: void 0 } : work;
}
function testsOf(work) {
  if (work.kind === "km-suite") return work.wanted;
  return work.kind === "find-test-cases" ? [] : [work.test];
}

// src/run/sessions/kept-results.ts
var PLACES = /* @__PURE__ */ new Set(["line", "column"]);
var MAX_IDLE_RUNS = 10;
var KeptResults = class {
  constructor() {
    this.kept = /* @__PURE__ */ new Map();
    this.keys = /* @__PURE__ */ new WeakMap();
  }
  /** To be called before each run but the first. */
  follow({ changes, gone, arrived }) {
    if (!holdSameNames(gone, arrived)) this.kept.clear();
    const edited = new Set([...gone, ...arrived].map(({ file }) => file));
    for (const [key, kept] of this.kept) {
      kept.idleRuns++;
      const hasMoved = kept.result.tests.some(({ file }) => edited.has(file));
      const isTouched = kept.reads.some((reads) => changes.touch(reads));
      if (hasMoved || isTouched || kept.idleRuns > MAX_IDLE_RUNS) this.kept.delete(key);
    }
  }
  find(fixture, work) {
    const kept = this.kept.get(this.keyOf(fixture, work));
    if (kept === void 0) return void 0;
    kept.idleRuns = 0;
    const tests = kept.result.tests.map((test) => work.kind === "steps" ? placed(test, work.test) : test);
    return { tests, isReused: true };
  }
  /** A result that says more than "passed" names places in the KB, which move unread. So it is not kept. */
  keep(fixture, work, result, reads) {
    const { tests, problems = [], mends = [] } = result;
    const passed = tests.length > 0 && tests.every(({ steps, error }) => !error && !steps.some(({ failure }) => failure));
    if (passed && problems.length + mends.length === 0) {
      this.kept.set(this.keyOf(fixture, work), { result, reads, idleRuns: 0 });
    }
  }
  /** A test of a YAML spec is the same test wherever in the file it stands. */
  keyOf({ file, setup }, work) {
    const subject = work.kind === "steps" ? this.textOf(work.test) : JSON.stringify(withoutTerms(work));
    return `${file}
${setup?.text}
${subject}`;
  }
  textOf(test) {
    const text = this.keys.get(test) ?? JSON.stringify(test, (key, value) => PLACES.has(key) ? void 0 : value);
    this.keys.set(test, text);
    return text;
  }
};
function placed(result, test) {
  const steps = result.steps.map((step, index) => ({ ...step, line: test.steps[index].line }));
  return { ...result, line: test.line, steps };
}
function holdSameNames(a, b) {
  const [inA, inB] = [a, b].map((sources) => new Set(sources.flatMap((source) => [...anonymousNamesIn(source)])));
  return inA.size === inB.size && [...inA].every((name) => inB.has(name));
}
function anonymousNamesIn(source) {
  return anonymousNames([...readForms(source, () => {
  })].map(({ term }) => term));
}

// src/run/sessions/session.ts
var MIN_LOAD_SECONDS = 5;
var StackOverflow = class extends Error {
  constructor(problem) {
    super(problem.message);
    this.problem = problem;
  }
};
var Session = class {
  constructor(kb, settings, { staysWarm = false, workspace } = {}) {
    this.settings = settings;
    this.literals = /* @__PURE__ */ new Set();
    this.clock = { seconds: Infinity, deadline: Infinity };
    /** Counts the times that work has depended on more than the engine's reads show. */
    this.sideReads = 0;
    const files = new DiskFiles(settings.cwd);
    this.maxSteps = settings.maxSteps;
    this.workspace = workspace ?? new Workspace(files, kb, { seconds: this.loadSeconds, followsEdits: staysWarm });
    this.engine = this.workspace.engine;
    this.sketch = settings.gathersGraphs ? new Sketch(this.engine.kb) : void 0;
    this.kept = staysWarm ? new KeptResults() : void 0;
    this.loaded = this.stageOfKb();
    this.ready = this.loaded;
  }
  /** Brings a session that stays warm to the KB that these files now hold. */
  follow(files, kb) {
    this.engine.observe(void 0);
    this.kept?.follow(this.workspace.follow(files, kb));
    this.restage();
  }
  /** To be called once the workspace holds another KB. */
  restage() {
    this.loaded = this.stageOfKb();
    this.ready = this.loaded;
    this.fixture = void 0;
  }
  /** Brings the engine to the state that the fixture describes, and gives the problems of its KB and setup. */
  prepare(fixture) {
    if (fixture === this.fixture) {
      this.reset();
      return this.ready.problems;
    }
    this.fixture = fixture;
    this.ready = this.loaded;
    this.reset();
    const forms = fixture.setup ? formsOf(fixture.setup, fixture.file).forms : [];
    this.literals = anonymousNames(forms.map(({ term }) => term));
    if (forms.length > 0 && !this.loaded.problems.some(isError)) {
      this.engine.setBudget({ seconds: this.loadSeconds });
      const setUp = () => forms.flatMap(({ term, span }) => this.evaluate(term, { span }).error ?? []);
      const { result: errors, reads } = this.kept ? this.engine.track(setUp) : { result: setUp(), reads: void 0 };
      this.ready = this.stage([...this.loaded.problems, ...errors], reads ? [reads] : []);
    }
    return this.ready.problems;
  }
  get hasKb() {
    return this.workspace.sources.length > 0;
  }
  /** Takes back all that happened since `prepare`. */
  reset() {
    this.sideReads += this.workspace.lookups.length;
    this.engine.rollback(this.ready.checkpoint);
    this.workspace.lookups = [];
  }
  /** Does work from the prepared state. `reads` is all that its result depends on, or undefined if there is more. */
  track(work) {
    const before = this.sideReads;
    const { result, reads } = this.engine.track(work);
    const hasReadFiles = this.ready.lookups.length + this.workspace.lookups.length > 0;
    return { result, reads: hasReadFiles || this.sideReads > before ? void 0 : [...this.ready.reads, reads] };
  }
  startClock(seconds = this.settings.timeout) {
    this.clock = { seconds, deadline: performance.now() + 1e3 * seconds };
    this.engine.setBudget({ seconds, maxSteps: this.maxSteps });
  }
  /** What is left of the time since `startClock`. It may be below zero. */
  get secondsLeft() {
    return (this.clock.deadline - performance.now()) / 1e3;
  }
  /** Resets the engine, since using a name makes it known, and gives a speller for the KB as each test finds it. */
  resetForSpelling() {
    this.sideReads++;
    return this.freshSpeller();
  }
  /** Resets the engine, and gives those that may be misspelt. Unlike a speller, it leaves the test fit to be reused. */
  strangersAmong(mentions2) {
    const speller = this.freshSpeller();
    return mentions2.filter((mention) => speller.isStranger(mention));
  }
  /** For comparing answers within the test's time. */
  comparisonContext(labels, tolerance) {
    const describes = (description, value) => {
      const verdict = this.engine.describes(description, value);
      if (verdict.error) refuseOverflow(verdict.error);
      return verdict;
    };
    const checkClock = () => {
      if (this.secondsLeft < 0) throw new CompareError("timeout", `Timed out after ${this.clock.seconds} s.`);
    };
    return { engine: { describes }, labels, tolerance, checkClock };
  }
  evaluate(form, options) {
    const evaluate = () => this.engine.evaluate(form, options);
    const outcome = this.sketch ? this.sketch.watch(form, evaluate) : evaluate();
    if (outcome.error) refuseOverflow(outcome.error);
    return outcome;
  }
  /** The labels that a test starts with. */
  newLabels() {
    const isInFiles = (name) => {
      const late = [...this.ready.lookups, ...this.workspace.lookups].flatMap(({ source }) => source ?? []);
      return [this.workspace.sources, late].some((sources) => sources.some((source) => mentions(source, name)));
    };
    const labels = new Labels(this.engine.kb, isInFiles);
    labels.addLiterals(this.literals);
    return labels;
  }
  /** The paths at which `load-kb` has looked for a file: since `prepare`, or else in all. */
  filesRead({ inAll }) {
    const earlier = inAll ? [...this.workspace.lookupsOfLoad, ...this.ready.lookups] : [];
    return [...earlier, ...this.workspace.lookups].flatMap(({ tried }) => tried);
  }
  /** The files that the test has read stay on record. */
  freshSpeller() {
    this.engine.rollback(this.ready.checkpoint);
    this.engine.setBudget({ seconds: this.loadSeconds });
    return this.ready.speller;
  }
  get loadSeconds() {
    return Math.max(this.settings.timeout, MIN_LOAD_SECONDS);
  }
  stageOfKb() {
    const { problems } = this.workspace;
    problems.forEach(refuseOverflow);
    this.workspace.reset();
    return this.stage(problems, []);
  }
  stage(problems, reads) {
    const { engine, workspace } = this;
    const { lookups } = workspace;
    workspace.lookups = [];
    return {
      checkpoint: engine.checkpoint(),
      lookups,
      reads,
      problems: [...problems, ...errorsOffWarnings(engine.kb)],
      speller: new Speller(engine.kb)
    };
  }
};
function refuseOverflow(problem) {
  if (problem.code === "stack-overflow") throw new StackOverflow(problem);
}
function mentions(source, name) {
  return source.text.includes(name.name) && anonymousNamesIn(source).has(name);
}

// src/run/checks/blame.ts
var MAX_SOURCES = 12;
var MAX_RULE_TEXT = 120;
var MAX_REASONS = 7;
var Blame = class extends Trace {
  constructor(engine) {
    super(engine.kb);
    this.engine = engine;
    /** For each rule, the last step that used it. An answer may come from what an earlier step left in the cache. */
    this.used = /* @__PURE__ */ new Map();
    this.gifts = [];
    this.step = 0;
    /** If the present step is `(left = right)`, the values on each side. */
    this.sides = void 0;
  }
  ruleUsed(rule) {
    if (!this.isAside) this.used.set(rule, this.step);
  }
  ruleGave(rule, values) {
    super.ruleGave(rule, values);
    if (!this.isAside) this.gifts.push({ rule, values, step: this.step });
  }
  compared(left, right, depth) {
    super.compared(left, right, depth);
    if (depth === 0 && !this.isAside) this.sides = { left, right };
  }
  nextStep() {
    this.step++;
    this.sides = void 0;
    this.nextForm();
  }
  /** Forgets the steps so far. */
  reset() {
    this.clear();
    this.used.clear();
    this.gifts.length = 0;
  }
  /** The reason for what was wrong with the last form's answer. Wrong output has none. */
  reasons(forms, { unexpected, diff, error }) {
    const isAboutOutput = diff !== void 0 && unexpected === void 0;
    if (isAboutOutput || !(error || forms.at(-1) instanceof List)) return [];
    const missing = (diff ?? []).flatMap(({ kind, text }) => kind === "missing" ? wantedIn(text) : []);
    try {
      return brief(explainLast(this.engine, this, { missing, unexpected, error }), MAX_REASONS);
    } catch (thrown) {
      const isOverflow = thrown instanceof KmError && thrown.code === "stack-overflow";
      throw isOverflow ? new StackOverflow(thrown.toProblem()) : thrown;
    }
  }
  sources(forms, { unexpected = [], diff = [] }) {
    const slots = namesIn(forms);
    const gave = this.givers(unexpected, slots);
    const lacksValue = diff.some(({ kind }) => kind === "missing");
    const tried = lacksValue || gave.length === 0 ? this.tried(slots) : [];
    const sources = /* @__PURE__ */ new Map();
    for (const rule of [...gave, ...tried]) {
      if (rule.span === void 0 || sources.size === MAX_SOURCES) continue;
      const place = rule.span.source.locate(rule.span.offset);
      const key = `${place.file}:${place.line}`;
      if (!sources.has(key))
        sources.set(key, { ...place, role: gave.includes(rule) ? "gave" : "tried", rule: describe(rule) });
    }
    return [...sources.values()];
  }
  givers(unexpected, slots) {
    if (unexpected.length === 0) return [];
    const keyOf = (value) => printTerm(value instanceof Sym ? this.kb.resolve(value) : value);
    const keys = new Set(unexpected.map(keyOf));
    const gifts = this.gifts.filter(
      ({ rule, values, step }) => (step === this.step || slots.has(rule.slot) || values.some((value) => value instanceof Sym && value.isAnonymous)) && values.some((value) => keys.has(keyOf(value)))
    );
    return nearestFirst([...new Set(gifts.map(({ rule }) => rule))], slots);
  }
  tried(slots) {
    const now = [...this.used].filter(([, step]) => step === this.step).map(([rule]) => rule);
    const wasCached = !now.some(({ slot }) => slots.has(slot));
    const earlier = wasCached ? [...this.used.keys()].filter(({ slot }) => slots.has(slot)) : [];
    return nearestFirst([...earlier, ...now], slots);
  }
};
function underBlame(session, work) {
  const blame = new Blame(session.engine);
  session.reset();
  session.engine.observe(blame);
  try {
    return work(blame);
  } finally {
    session.engine.observe(void 0);
  }
}
function explained(session, test, first, runAgain) {
  const seconds = session.secondsLeft;
  if (test.todo || session.settings.wantsOnlyStatus || seconds <= 0 || !needsBlame(first.steps)) return first;
  const second = underBlame(session, (blame) => runAgain(blame, seconds));
  return needsBlame(second.steps) && session.secondsLeft > 0 ? second : first;
}
function reported(finding, forms, blame) {
  const { unexpected: _, ...failure } = finding;
  if (blame === void 0 || !isTraceable(failure)) return failure;
  const why = blame.reasons(forms, finding);
  const saysMore = why.length > 0 && !onlyRepeats(why, failure.error);
  return { ...failure, sources: blame.sources(forms, finding), ...saysMore && { why } };
}
function onlyRepeats([{ text, file, line, children }, ...more], error) {
  if (error === void 0 || children.length + more.length > 0) return false;
  const isElsewhere = file !== void 0 && (file !== error.file || line !== error.line);
  return !isElsewhere && text.includes(": ") && error.message.endsWith(text.slice(text.indexOf(": ")));
}
function wantedIn(text) {
  return [...readForms(new Source("<expected>", text), () => {
  })].map(
    ({ term }) => term instanceof Sym && term.isAnonymous ? list([sym("a"), sym(stemOf(term))]) : term
  );
}
function needsBlame(steps) {
  const failures = steps.flatMap(({ failure }) => failure ?? []);
  return failures.some(isTraceable) && !failures.some(({ error }) => isLimit(error));
}
function isTraceable({ kind }) {
  return kind === "mismatch" || kind === "error";
}
function nearestFirst(rules, slots) {
  const ranks = new Map([...slots].map((slot, rank) => [slot, rank]));
  return rules.sort((a, b) => (ranks.get(a.slot) ?? slots.size) - (ranks.get(b.slot) ?? slots.size));
}
function describe({ kind, frame, slot, expression }) {
  const owner = { every: "every", definition: "the definition of", prototype: "the prototype" }[kind];
  const text = `the ${printTerm(slot)} of ${owner} ${printTerm(frame)}: ${printTerm(expression)}`;
  return clip(squeeze(text), MAX_RULE_TEXT);
}

export {
  strictly,
  ALL_SKIPPED,
  errorsOffWarnings,
  Workspace,
  spellingHint,
  differInDigits,
  mentionsByLook,
  withoutTerms,
  testsOf,
  StackOverflow,
  Session,
  underBlame,
  explained,
  reported,
  wantedIn,
  needsBlame
};
