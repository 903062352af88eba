import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  errorFailure,
  failAll,
  isLimit,
  secondsSince,
  stepResult,
  testResult
} from "./chunk-YR4OOC4L.js";
import {
  expectedOf,
  formsOf,
  isCall,
  parseKmSuite
} from "./chunk-PMPJ7YUA.js";
import {
  fileHost,
  loadKb
} from "./chunk-6WISAEZS.js";
import {
  CompareError,
  Comparison,
  Labels,
  anonymousNames,
  answerText,
  canonicalOutput,
  canonicalValues,
  diffOutput,
  difference,
  intrusion,
  isCoveredBy,
  matchOutput,
  readAnswer,
  splitAtNames,
  texts
} from "./chunk-76IEFO3L.js";
import {
  counted
} from "./chunk-PJHY3TFN.js";
import {
  BUILT_IN_SLOTS,
  List,
  QUOTE,
  Source,
  Sym,
  createEngine,
  isError,
  list,
  nearestName,
  printTerm,
  readForms,
  startsWith,
  sym,
  walkForm
} from "./chunk-BY4KAFQZ.js";

// src/run/session.ts
var MIN_LOAD_SECONDS = 5;
var StackOverflow = class extends Error {
  constructor(problem) {
    super(problem.message);
    this.problem = problem;
  }
};
var Session = class {
  constructor(kbFiles, settings) {
    this.kbFiles = kbFiles;
    this.settings = settings;
    this.read = [];
    this.literals = /* @__PURE__ */ new Set();
    const onRead = (source, path) => void this.read.push({ source, path });
    this.engine = createEngine(fileHost(settings.cwd, onRead));
    const problems = loadKb(this.engine, kbFiles, settings.cwd, { seconds: this.loadSeconds, onRead });
    problems.forEach(refuseOverflow);
    this.loaded = this.stage(problems);
    this.ready = this.loaded;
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
      const errors = forms.flatMap(({ term, span }) => this.evaluate(term, { span }).error ?? []);
      this.ready = this.stage([...this.loaded.problems, ...errors]);
    }
    return this.ready.problems;
  }
  /** Takes back all that happened since `prepare`. */
  reset() {
    this.engine.rollback(this.ready.checkpoint);
    this.read.length = this.ready.filesRead;
  }
  startClock(seconds = this.settings.timeout) {
    this.engine.setBudget({ seconds, maxSteps: this.settings.maxSteps });
  }
  evaluate(form, options) {
    const outcome = this.engine.evaluate(form, options);
    if (outcome.error) refuseOverflow(outcome.error);
    return outcome;
  }
  /** The labels that a test starts with. */
  newLabels() {
    const labels = new Labels(this.engine.kb, (name) => this.read.some(({ source }) => mentions(source, name)));
    labels.addLiterals(this.literals);
    return labels;
  }
  /** What `load-kb` has read: since `prepare`, or else in all. */
  filesRead(inAll) {
    const paths = this.read.slice(inAll ? 0 : this.ready.filesRead).map(({ path }) => path);
    const named = new Set(inAll ? this.kbFiles : []);
    return paths.filter((path) => !named.has(path));
  }
  get loadSeconds() {
    return Math.max(this.settings.timeout, MIN_LOAD_SECONDS);
  }
  stage(problems) {
    return { checkpoint: this.engine.checkpoint(), filesRead: this.read.length, problems };
  }
};
function refuseOverflow(problem) {
  if (problem.code === "stack-overflow") throw new StackOverflow(problem);
}
function mentions(source, name) {
  if (!source.text.includes(name.name)) return false;
  return anonymousNames(
    Array.from(
      readForms(source, () => {
      }),
      ({ term }) => term
    )
  ).has(name);
}

// src/run/rule-hits.ts
var RuleLog = class {
  constructor() {
    this.rules = /* @__PURE__ */ new Set();
    this.used = [];
    this.current = /* @__PURE__ */ new Set();
  }
  ruleUsed(rule) {
    this.current.add(rule);
  }
  /** With `counts` false, what the test used is dropped. */
  endTest(counts = true) {
    if (counts) for (const id of new Set(placesOf(this.current).map((place) => place.id))) this.used.push(id);
    this.current.clear();
  }
  /** These count towards the total. */
  declare(rules) {
    for (const rule of rules) this.rules.add(rule);
  }
};
function placesOf(rules) {
  return [...rules].flatMap(({ span, expression }) => {
    if (span === void 0) return [];
    const place = span.source.locate(span.offset);
    const atom = expression instanceof List ? "" : printTerm(expression);
    return { ...place, id: `${place.file}:${place.line}:${place.column}:${atom}` };
  });
}
var RuleTally = class {
  constructor() {
    this.places = /* @__PURE__ */ new Map();
    this.hits = /* @__PURE__ */ new Map();
  }
  add({ rules = [], rulesUsed = [] }) {
    for (const place of rules) this.places.set(place.id, place);
    for (const id of rulesUsed) this.hits.set(id, (this.hits.get(id) ?? 0) + 1);
  }
  totals() {
    return [...this.places.values()].sort((a, b) => byText(a.file, b.file) || a.line - b.line || a.column - b.column || byText(a.id, b.id)).map(({ id, ...place }) => ({ ...place, hits: this.hits.get(id) ?? 0 }));
  }
};
function byText(a, b) {
  return Number(a > b) - Number(a < b);
}

// src/run/blame.ts
var MAX_SOURCES = 12;
var MAX_RULE_TEXT = 120;
var Blame = class {
  constructor(kb) {
    this.kb = kb;
    /** For each rule, the last step that used it. An answer may come from what an earlier step left in the cache. */
    this.used = /* @__PURE__ */ new Map();
    this.gifts = [];
    this.step = 0;
  }
  ruleUsed(rule) {
    this.used.set(rule, this.step);
  }
  ruleGave(rule, values) {
    this.gifts.push({ rule, values, step: this.step });
  }
  nextStep() {
    this.step++;
  }
  /** Forgets the steps so far. */
  clear() {
    this.used.clear();
    this.gifts.length = 0;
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
function reported(finding, forms, blame) {
  const { unexpected: _, ...failure } = finding;
  return blame && isTraceable(failure) ? { ...failure, sources: blame.sources(forms, finding) } : failure;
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
function namesIn(terms, found = /* @__PURE__ */ new Set()) {
  for (const term of terms) {
    if (term instanceof Sym) found.add(term);
    else if (term instanceof List) namesIn(term.items, found);
  }
  return found;
}
function describe({ kind, frame, slot, expression }) {
  const owner = { every: "every", definition: "the definition of", prototype: "the prototype" }[kind];
  const text = `the ${printTerm(slot)} of ${owner} ${printTerm(frame)}: ${printTerm(expression)}`.replace(/\s+/g, " ");
  return text.length > MAX_RULE_TEXT ? `${text.slice(0, MAX_RULE_TEXT - 3)}...` : text;
}

// src/run/check-truth.ts
function checkTruth({ values, error, sides }, mayBeNil, kb) {
  if (error && !(sides && error.code === "no-value")) return errorFailure(error);
  if (!error && (values.length > 0 || mayBeNil)) return void 0;
  return (sides && compareSides(sides, kb)) ?? { kind: "mismatch", message: "The answer is NIL.", actual: "NIL" };
}
function compareSides([left, right], kb) {
  try {
    const values = canonicalValues([...left, ...right], new Labels(kb));
    const actual = values.filter(({ position }) => position < left.length);
    const expected = values.filter(({ position }) => position >= left.length);
    const [inActual, inExpected] = [new Set(texts(actual)), new Set(texts(expected))];
    const kindOf = (text) => inActual.has(text) ? inExpected.has(text) ? "same" : "unexpected" : "missing";
    return {
      kind: "mismatch",
      message: "The two sides of = differ.",
      expected: answerText(texts(expected)),
      actual: answerText(texts(actual)),
      diff: [...new Set(texts(values))].map((text) => ({ kind: kindOf(text), text })),
      unexpected: actual.filter(({ text }) => !inExpected.has(text)).map(({ position }) => left[position])
    };
  } catch (error) {
    if (error instanceof CompareError) return void 0;
    throw error;
  }
}

// src/run/run-km-suite.ts
function runKmSuite(session, file, tests, wanted, log) {
  const results = new SuiteRun(session, file, void 0, log).run(tests, wanted);
  const runaway = results.findIndex(({ steps }) => steps.some(({ failure }) => isLimit(failure?.error)));
  const last = results.slice(0, runaway < 0 ? void 0 : runaway).findLastIndex(({ steps }) => needsBlame(steps));
  if (last < 0) return results;
  const blame = new Blame(session.engine.kb);
  session.reset();
  session.engine.observe(blame);
  const traced = new SuiteRun(session, file, blame).run(tests, wanted.slice(0, last + 1));
  return results.map(
    (result, index) => result.status === "failed" && traced[index]?.status === "failed" ? { ...result, steps: traced[index].steps } : result
  );
}
var SuiteRun = class {
  constructor(session, file, blame, log) {
    this.session = session;
    this.file = file;
    this.blame = blame;
    this.log = log;
    this.isQuiet = false;
    this.ignoresErrors = false;
  }
  run(tests, wanted) {
    const results = [];
    for (const [index, test] of tests.entries()) {
      if (results.length === wanted.length) break;
      const start = performance.now();
      this.session.startClock();
      const steps = test.forms.map((form) => this.step(form, test));
      const isWanted = index === wanted[results.length];
      this.log?.declare(this.session.engine.kb.rules());
      this.log?.endTest(isWanted);
      if (!isWanted) continue;
      const result = testResult(this.file, test, steps, secondsSince(start));
      results.push(result);
      if (result.status === "failed" && this.session.settings.bail) break;
    }
    return results;
  }
  step(form, test) {
    if ("problem" in form) {
      const { line = test.line, excerpt } = form.problem;
      return stepResult(line, excerpt?.text.trim() ?? "", errorFailure(form.problem));
    }
    const { term, span } = form;
    const { engine } = this.session;
    if (isCall(term, "reset-kb")) {
      this.log?.declare(engine.kb.rules());
      this.blame?.clear();
    }
    this.blame?.nextStep();
    const outcome = this.session.evaluate(term, { span, inFile: true });
    const ranAway = isLimit(outcome.error);
    if (ranAway) this.session.startClock();
    const isIgnored = this.ignoresErrors && !ranAway && outcome.error?.code !== "internal";
    const finding = isIgnored ? void 0 : checkTruth(outcome, this.isQuiet || outcome.isCommand, engine.kb);
    this.noteMode(term);
    return stepResult(
      span.source.locate(span.offset).line,
      textOf(form),
      finding && reported(finding, [term], this.blame)
    );
  }
  noteMode(form) {
    if (isCall(form, "fail-quietly")) this.isQuiet = true;
    if (isCall(form, "fail-noisily")) this.isQuiet = false;
    if (!(form instanceof List) || form.items.length !== 3) return;
    const [head, setting, value] = form.items;
    if (head instanceof Sym && /^(SETQ|setq)$/.test(head.name) && setting instanceof Sym && setting.name === "*ON-ERROR*") {
      this.ignoresErrors = printTerm(value) === "'IGNORE";
    }
  }
};
function textOf({ span: { source, offset }, end }) {
  return source.text.slice(offset, end);
}

// src/run/hints.ts
var TRUTH = /^(true|yes|t)$/i;
var FALSITY = /^(false|no|null|none|~)$/i;
var BUILT_IN = BUILT_IN_SLOTS.members.filter(({ name }) => name.length > 6);
function notationHint(diff) {
  const [missing, unexpected] = ["missing", "unexpected"].map(
    (kind) => diff.filter((line) => line.kind === kind).map(({ text }) => text)
  );
  const [first] = missing;
  if (missing.length === 1 && diff.length === 1 && FALSITY.test(first)) return `Write NIL for ${first}.`;
  if (missing.length === 1 && unexpected.join() === "t" && TRUTH.test(first)) return `Write t for ${first}.`;
  if (first?.startsWith('"') && unexpected.includes(first.slice(1, -1))) {
    return "Double quotes make a KM string. If none is meant, remove them.";
  }
  return void 0;
}
function spellingHint(forms, otherText, kb) {
  let hint;
  const check = (kind, name, isOfKind) => {
    if (hint || !/^[a-z]/i.test(name) || kb.knows(sym(name)) || isOfKind(sym(name))) return;
    if (otherText().split(/[\s()']+/).includes(name))
      return;
    const candidates = kind === "class" ? kb.frames() : [.../* @__PURE__ */ new Set([...kb.frames(), ...kb.rules().map(({ slot }) => slot), ...BUILT_IN])];
    const isClose = (frame) => nearestName(name, [frame.name]) !== void 0 && isOfKind(frame);
    const nearest = nearestName(
      name,
      candidates.filter(isClose).map((frame) => frame.name)
    );
    if (nearest !== void 0) hint = `The KB has no ${kind} ${name}. Did you mean ${nearest}?`;
  };
  const isSlot = (name) => kb.isUsedAsSlot(name);
  for (const form of forms) {
    walkForm(
      form,
      { isSlot },
      {
        problem: () => {
        },
        className: ({ name }) => check("class", name, (frame) => kb.isClass(frame)),
        slotName: ({ name }) => check("slot", name, isSlot)
      }
    );
  }
  return hint;
}

// src/run/checks.ts
var UNRECORDED = "Nothing is expected yet: run km-test --update to fill it in.";
function checkValues(expected, values, mode, context) {
  const comparison = new Comparison(expected, values, context);
  const bindings = comparison.match(mode);
  if (bindings) {
    context.labels.bind(bindings);
    return void 0;
  }
  const isMisordered = mode.ordered && comparison.match({ ...mode, ordered: false }) !== void 0;
  const found = difference(comparison, mode);
  const message = isMisordered ? "The values came in another order." : summarize(found.diff);
  const hint = notationHint(found.diff);
  return { kind: "mismatch", message: hint ? `${message} ${hint}` : message, ...found };
}
function checkExcluded(expected, values, context) {
  const found = intrusion(new Comparison(expected, values, context));
  return found && {
    kind: "mismatch",
    message: `The answer has ${counted(found.unexpected.length, "excluded value")}.`,
    ...found
  };
}
function checkCount(expected, values, { labels }) {
  if (values.length === expected) return void 0;
  return {
    kind: "mismatch",
    message: `Expected ${counted(expected, "value")}, but the answer has ${values.length}.`,
    expected: counted(expected, "value"),
    actual: answerText(texts(canonicalValues(values, labels)))
  };
}
function checkOutput(expected, output, context) {
  const bindings = expected === void 0 ? void 0 : matchOutput(expected, output, context);
  if (bindings) {
    context.labels.bind(bindings);
    return void 0;
  }
  const actual = canonicalOutput(output, context.labels);
  const diff = diffOutput(expected ?? "", actual);
  if (expected === void 0) return { kind: "unrecorded", message: UNRECORDED, actual, diff };
  return { kind: "mismatch", message: "The output differs.", expected: expected.trim(), actual, diff };
}
function unrecordedAnswer(values, ordered, { labels }) {
  const actual = texts(canonicalValues(values, labels, { ordered }));
  const diff = actual.map((text) => ({ kind: "unexpected", text }));
  return { kind: "unrecorded", message: UNRECORDED, actual: answerText(actual), diff };
}
function checkError(expected, error, values, { labels }) {
  if (expected === void 0) return error && errorFailure(error);
  if (error === void 0) {
    const actual = answerText(texts(canonicalValues(values, labels)));
    return { kind: "mismatch", message: "Expected an error, but there was none.", actual, unexpected: values };
  }
  if (expected === error.code) return void 0;
  if (error.code === "internal" || expected === true && isLimit(error)) return errorFailure(error);
  if (expected === true || error.message.includes(expected)) return void 0;
  const failure = errorFailure(error);
  return { ...failure, message: `Expected an error that says "${expected}", but it says: ${error.message}` };
}
function summarize(diff) {
  const [missing, unexpected] = ["missing", "unexpected"].map(
    (kind) => diff.filter((line) => line.kind === kind).length
  );
  const faults = [
    missing && `lacks ${counted(missing, "value")}`,
    unexpected && `has ${counted(unexpected, "unexpected value")}`
  ];
  return `The answer ${faults.filter(Boolean).join(" and ") || "differs"}.`;
}

// src/run/label-uses.ts
var LabelUses = class {
  constructor(steps, file) {
    this.uses = /* @__PURE__ */ new Map();
    steps.forEach((step, index) => {
      const forms = formsOf(step.forms, file).forms.map(({ term }) => term);
      this.note(forms.flatMap(declaredBy), index, "declaration");
      this.note(anonymousNames(forms), index, "query");
      if (step.expect) this.note(anonymousNames(expectedOf(step.expect, file).values), index, "answer");
      for (const values of [step.includes, step.excludes]) {
        if (values) this.note(anonymousNames(expectedOf(values, file).values), index + 0.5, "answer");
      }
      const printed = splitAtNames(step.output ?? "").filter((_, position) => position % 2 === 1);
      this.note(printed.map(sym), index + 0.5, "answer");
    });
  }
  /** The first use after the `expect` of that step. */
  after(step, label) {
    return this.uses.get(label)?.find(({ position }) => position > step)?.use;
  }
  note(labels, position, use) {
    for (const label of labels) {
      const uses = this.uses.get(label) ?? [];
      uses.push({ position, use });
      this.uses.set(label, uses);
    }
  }
};
function declaredBy(form) {
  if (!(form instanceof List) || form.items[1] !== sym("has")) return [];
  const declares = form.items.some((item) => startsWith(item, sym("instance-of")));
  return declares ? [...anonymousNames(form.items.slice(0, 1).filter((item) => !(item instanceof List)))] : [];
}

// src/run/recorder.ts
var Recorder = class {
  constructor(steps, file, isBold) {
    this.steps = steps;
    this.file = file;
    this.isBold = isBold;
    /** A label was held back because a later step uses it, which may have been meant for this very instance. */
    this.heldBack = false;
  }
  answer(index, values, context) {
    const { expect, ordered } = this.steps[index];
    const { labels } = context;
    const old = expect && expectedOf(expect, this.file);
    const preferred = old && this.keptLabels(index, old, values, context);
    const isReserved = (label) => this.isReserved(label, index, old === void 0, labels);
    const canonical = canonicalValues(values, labels, { ordered, preferred, isReserved });
    const written = texts(ordered ? canonical : alikeInReturnedOrder(canonical, labels));
    const readBack = readAnswer(new Source(this.file, answerText(written)), () => {
    });
    const failure = checkValues({ ...readBack, asDescription: void 0 }, values, { ordered }, context);
    return failure ? void 0 : { key: "expect", values: written };
  }
  output(index, output, context) {
    const { labels } = context;
    const text = canonicalOutput(output, labels, (label) => this.isReserved(label, index + 0.5, true, labels));
    return checkOutput(text, output, context) ? void 0 : { key: "output", text };
  }
  useAfter(index, label) {
    this.uses ??= new LabelUses(this.steps, this.file);
    return this.uses.after(index, label);
  }
  isReserved(label, index, wasEmpty, labels) {
    const use = this.useAfter(index, label);
    if (use === void 0) return false;
    if (use === "declaration" || use === "query" && labels.isLiteral(label)) return true;
    if (this.isBold || use === "query" && wasEmpty) return false;
    this.heldBack = true;
    return true;
  }
  /** Queries are never rewritten, so a label that later steps use must go on, if any instance is left to take it. */
  keptLabels(index, old, values, context) {
    const { labels } = context;
    const needed = [...anonymousNames(old.values)].filter(
      (label) => labels.nameOf(label) === void 0 && this.useAfter(index, label) !== void 0
    );
    const kept = /* @__PURE__ */ new Map();
    if (needed.length === 0) return kept;
    const { bindings } = new Comparison(old, values, context).align();
    const labelled = labels.byIndividual();
    const free = new Set([...anonymousNames(values)].filter((name) => !labelled.has(labels.kb.resolve(name))));
    for (const name of bindings.values()) free.delete(name);
    const keep = (choose) => {
      for (const label of needed) {
        const name = kept.get(label) ?? choose(label);
        if (name === void 0) continue;
        kept.set(label, name);
        free.delete(name);
      }
    };
    keep((label) => bindings.get(label));
    keep((label) => [...free].find((name) => isCoveredBy(name, label, old.comments.get(label) ?? [], labels.kb)));
    keep(() => free.values().next().value);
    return kept;
  }
};
function alikeInReturnedOrder(values, labels) {
  const kinds = values.map(
    ({ term }) => term instanceof Sym && term.isAnonymous && !labels.isTaken(term) ? labels.kb.classesOf(term).map(({ name }) => name).sort().join(" ") : void 0
  );
  const queues = new Map(kinds.map((kind) => [kind, []]));
  for (const [index, value] of values.entries()) queues.get(kinds[index])?.push(value);
  for (const queue of queues.values()) queue.sort((a, b) => b.position - a.position);
  return values.map(
    (value, index) => kinds[index] === void 0 ? value : queues.get(kinds[index])?.pop() ?? value
  );
}

// src/run/step-run.ts
var StepRun = class {
  constructor(session, file, test, recorder, blame) {
    this.session = session;
    this.file = file;
    this.recorder = recorder;
    this.blame = blame;
    this.steps = [];
    this.mends = [];
    this.labels = session.newLabels();
    session.startClock(test.timeout);
    for (const step of test.steps) {
      const result = this.run(step);
      this.steps.push(result);
      if (result.failure && (recorder === void 0 || isLimit(result.failure.error))) break;
    }
  }
  run(step) {
    this.blame?.nextStep();
    const query = step.forms.text.trim();
    let finding;
    try {
      const outcome = this.evaluate(step);
      finding = this.check(step, outcome);
      if (!finding) return Object.assign(stepResult(step.line, query, void 0), this.answers(step, outcome));
    } catch (error) {
      if (!(error instanceof CompareError)) throw error;
      const { code, message, fix } = error;
      const { line, column } = step.forms;
      const problem = { severity: "error", code, message, fix, file: this.file, line, column };
      return stepResult(step.line, query, errorFailure(problem));
    }
    const forms = formsOf(step.forms, this.file).forms.map(({ term }) => term);
    return stepResult(step.line, query, reported(finding, forms, this.blame));
  }
  evaluate(step) {
    const { forms, problems } = formsOf(step.forms, this.file);
    let last = { values: [], error: problems[0], output: "" };
    for (const { term, span } of forms) {
      if (last.error) break;
      const { values, error, output } = this.session.evaluate(this.labels.substitute(term), { span });
      last = { values, error, output: last.output + output };
    }
    return last;
  }
  /** Gives the first failure that no mend covers. */
  check(step, { values, error, output }) {
    const context = { engine: this.session.engine, labels: this.labels, tolerance: step.tolerance };
    const wrongError = checkError(step.error, error, values, context);
    if (wrongError) return wrongError;
    const { includes, excludes, count, ordered } = step;
    let first = this.checkAnswer(step, values, context);
    const goesOn = () => first === void 0 || this.recorder !== void 0;
    if (includes && goesOn()) {
      const finding = checkValues(expectedOf(includes, this.file), values, { partial: true, ordered }, context);
      first ??= finding;
    }
    if (excludes) first ??= checkExcluded(expectedOf(excludes, this.file), values, context);
    if (count !== void 0) first ??= checkCount(count, values, context);
    const wrongOutput = goesOn() ? this.checkPrinted(step, output, context) : void 0;
    return first ?? wrongOutput;
  }
  checkAnswer({ expect, ordered, unrecorded }, values, context) {
    if (expect === void 0 && !unrecorded.includes("expect")) return void 0;
    const finding = expect ? checkValues(expectedOf(expect, this.file), values, { ordered }, context) : unrecordedAnswer(values, ordered, context);
    return finding && this.mend(finding, this.recorder?.answer(this.steps.length, values, context));
  }
  checkPrinted(step, output, context) {
    if (step.output === void 0 && !step.unrecorded.includes("output")) return void 0;
    const finding = checkOutput(step.output, output, context);
    return finding && this.mend(finding, this.recorder?.output(this.steps.length, output, context));
  }
  mend(finding, recording) {
    if (recording === void 0) return finding;
    const failure = reported(finding, [], void 0);
    const { expected: before, diff = [] } = failure;
    const step = this.steps.length;
    this.mends.push(
      recording.key === "expect" ? { step, recording, failure, before, after: answerText(recording.values), diff } : { step, recording, failure, before, after: recording.text, diff: diffOutput(before ?? "", recording.text) }
    );
    return void 0;
  }
  answers({ kind, expect, ordered }, { values, error }) {
    if (!this.session.settings.recordAnswers || kind === "do" || error) return {};
    try {
      const actual = answerText(texts(canonicalValues(values, this.labels, { ordered })));
      const wasMended = this.mends.at(-1)?.step === this.steps.length;
      return wasMended ? { expected: actual, actual } : { ...expect && { expected: asTyped(expect) }, actual };
    } catch (tooLarge) {
      if (tooLarge instanceof CompareError) return {};
      throw tooLarge;
    }
  }
};
function asTyped(values) {
  return Array.isArray(values) ? answerText(texts(values)) : values.text.trim();
}

// src/run/run-steps.ts
function runSteps(session, file, test) {
  const start = performance.now();
  const { engine, settings } = session;
  const newRecorder = (isBold2) => settings.update && !test.todo ? new Recorder(test.steps, file, isBold2) : void 0;
  const again = (isBold2, blame) => {
    session.reset();
    engine.observe(blame);
    return new StepRun(session, file, test, newRecorder(isBold2), blame);
  };
  const recorder = newRecorder(false);
  let run = new StepRun(session, file, test, recorder);
  let isBold = false;
  if (recorder?.heldBack) {
    const bold = again(true);
    isBold = upheaval(bold) < upheaval(run);
    if (isBold) run = bold;
  }
  const seconds = secondsSince(start);
  if (!test.todo && needsBlame(run.steps)) {
    const traced = again(isBold, new Blame(engine.kb));
    if (needsBlame(traced.steps)) run = traced;
  }
  const { steps, mends } = withHints(run, session, file, test);
  return { tests: [testResult(file, test, steps, seconds)], mends };
}
function withHints(run, session, file, test) {
  const hintFor = (index) => {
    const others = () => test.steps.flatMap(({ forms }, at) => at === index ? [] : forms.text).join(" ");
    session.reset();
    return spellingHint(formsOf(test.steps[index].forms, file).forms, others, session.engine.kb);
  };
  return {
    steps: run.steps.map((step, index) => {
      const { failure } = step;
      const hint = (failure?.kind === "mismatch" || failure?.kind === "unrecorded") && hintFor(index);
      return hint ? { ...step, failure: { ...failure, message: `${failure.message} ${hint}` } } : step;
    }),
    mends: run.mends.map((mend) => mend.after === "NIL" ? { ...mend, doubt: hintFor(mend.step) } : mend)
  };
}
function upheaval({ steps, mends }) {
  return mends.length + steps.filter(({ failure }) => failure).length * steps.length;
}

// src/run/test-cases.ts
var SLOT = sym("test-case");
function findTestCases(kb) {
  const frames = kb.frames().filter((frame) => kb.storedValues(frame, SLOT).length > 0);
  return frames.map(({ name }) => name).sort();
}
function runTestCase(session, spec, test) {
  const start = performance.now();
  const [value] = session.engine.kb.storedValues(sym(test.name), SLOT);
  const span = value instanceof List ? value.span : void 0;
  const { file, line } = span?.source.locate(span.offset) ?? { file: spec, line: test.line };
  const result = (steps2, seconds2) => ({
    ...testResult(file, { ...test, line }, steps2, seconds2),
    spec
  });
  const forms = formsIn(value);
  if (forms === void 0) {
    const message = `The test-case of ${test.name} is not a quoted list of forms.`;
    const error = { severity: "error", code: "malformed", message, fix: "Write it as '(FORM \u2026).", file, line };
    return result([stepResult(line, printTerm(value), errorFailure(error))], 0);
  }
  const run = (blame) => {
    session.startClock();
    const { error } = session.evaluate(list([sym("new-situation")]));
    if (error) return [stepResult(line, "(new-situation)", errorFailure(error))];
    const steps2 = [];
    for (const form of forms) {
      blame?.nextStep();
      const place = form instanceof List && form.span || span;
      const finding = checkTruth(session.evaluate(form, { span: place }), false, session.engine.kb);
      const formLine = place?.source.locate(place.offset).line ?? line;
      steps2.push(stepResult(formLine, printTerm(form), finding && reported(finding, [form], blame)));
      if (finding) break;
    }
    return steps2;
  };
  let steps = run();
  const seconds = secondsSince(start);
  if (!test.todo && needsBlame(steps)) {
    const blame = new Blame(session.engine.kb);
    session.reset();
    session.engine.observe(blame);
    const traced = run(blame);
    if (needsBlame(traced)) steps = traced;
  }
  return result(steps, seconds);
}
function formsIn(value) {
  const quoted = startsWith(value, QUOTE) ? value.items[1] : void 0;
  return quoted instanceof List ? quoted.items : void 0;
}

// src/run/executor.ts
var parsedSuites = /* @__PURE__ */ new WeakMap();
var Executor = class {
  constructor(settings) {
    this.settings = settings;
    /** How long the last KB took to load. Another thread would spend as long. */
    this.loadSeconds = 0;
    this.sessions = /* @__PURE__ */ new Map();
  }
  /** Throws `StackOverflow` if the task needs a deeper stack than this thread has. */
  execute(task) {
    const fixture = this.settings.fixtures[task.suite];
    try {
      return this.attempt(task, fixture);
    } catch (error) {
      this.sessions.delete(fixture.firstUser);
      if (error instanceof StackOverflow) throw error;
      const { message } = error;
      const problem = { severity: "error", code: "internal", message: `km-test failed: ${message}` };
      if (error instanceof RangeError && message.includes("call stack")) throw new StackOverflow(problem);
      return failAll(fixture.file, task.work, problem);
    }
  }
  attempt({ suite, work, isFirst }, fixture) {
    const session = this.sessionFor(suite);
    const { engine } = session;
    engine.observe(void 0);
    const problems = session.prepare(fixture);
    const log = this.settings.coverage ? new RuleLog() : void 0;
    if (isFirst) log?.declare(engine.kb.rules());
    const error = problems.find(isError);
    engine.observe(log);
    const result = error && work.kind !== "find-test-cases" ? failAll(fixture.file, work, error) : perform(work, session, fixture.file, log);
    const filesRead = session.filesRead(isFirst);
    if (log === void 0) return { ...result, problems: isFirst ? problems : [], filesRead };
    log.endTest();
    if (filesRead.length > 0) log.declare(engine.kb.rules().filter(({ span }) => span?.source.file !== fixture.file));
    return { ...result, problems: isFirst ? problems : [], filesRead, rules: placesOf(log.rules), rulesUsed: log.used };
  }
  sessionFor(suite) {
    const { fixtures } = this.settings;
    for (const firstUser2 of this.sessions.keys()) {
      if (fixtures[firstUser2].lastUser < suite) this.sessions.delete(firstUser2);
    }
    const { firstUser, kb } = fixtures[suite];
    let session = this.sessions.get(firstUser);
    if (session === void 0) {
      const start = performance.now();
      session = new Session(kb, this.settings);
      this.loadSeconds = (performance.now() - start) / 1e3;
      this.sessions.set(firstUser, session);
    }
    return session;
  }
};
function perform(work, session, file, log) {
  switch (work.kind) {
    case "steps":
      return runSteps(session, file, work.test);
    case "find-test-cases":
      return { tests: [], testCases: findTestCases(session.engine.kb) };
    case "test-case":
      return { tests: [runTestCase(session, file, work.test)] };
    case "km-suite": {
      const tests = parsedSuites.get(work) ?? parseKmSuite(new Source(file, work.text));
      const wanted = work.wanted.map(({ index }) => index);
      return { tests: runKmSuite(session, file, tests, wanted, log) };
    }
  }
}

export {
  findTestCases,
  RuleTally,
  StackOverflow,
  parsedSuites,
  Executor
};
