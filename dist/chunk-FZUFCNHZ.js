import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  AllowKeys,
  Misspellings,
  Session,
  StackOverflow,
  differInDigits,
  explained,
  hasAllow,
  isBlank,
  isQuestion,
  isTruthTest,
  isUnchecked,
  loadSecondsOf,
  needsBlame,
  reported,
  slipInAction,
  slipInQuantifiers,
  spellingHint,
  testsOf,
  unchecked,
  underBlame
} from "./chunk-SMWGCY74.js";
import {
  PROJECT_FILE
} from "./chunk-HSKU3QZG.js";
import {
  counted
} from "./chunk-PJHY3TFN.js";
import {
  withGraph
} from "./chunk-6UNULBTD.js";
import {
  expectedOf,
  formsOf,
  isCall,
  parseKmSuite
} from "./chunk-Y5MNOAKK.js";
import {
  CompareError,
  Comparison,
  DiskFiles,
  Labels,
  anonymousNames,
  answerText,
  canonicalOutput,
  canonicalValues,
  diffOutput,
  difference,
  hasSuiteName,
  idleExpressionIn,
  intrusion,
  isCoveredBy,
  isDescription,
  isNothing,
  matchOutput,
  namesInText,
  readAnswer,
  stemOf,
  texts
} from "./chunk-UJW3WINH.js";
import {
  List,
  NameIndex,
  QUOTE,
  Source,
  Sym,
  allowanceFor,
  brief,
  givesValues,
  isError,
  isLimit,
  isReservedWord,
  itemsOf,
  list,
  nameOf,
  printTerm,
  startsWith,
  sym,
  textIn,
  walkForm
} from "./chunk-ZNX6LSGB.js";

// src/run/checks/verdict.ts
function errorFailure(error) {
  const kind = error.code === "needs-lisp" ? "needs-lisp" : "error";
  return { kind: isUnchecked(error) ? "unchecked" : kind, message: error.message, error };
}
function stepResult(line, query, failure) {
  return failure ? { line, query, status: "failed", failure } : { line, query, status: "passed" };
}
function testResult(file, test, steps, seconds, error) {
  const { name, line, skip, todo } = test;
  const passed = error === void 0 && steps.every(({ status }) => status === "passed");
  const mark = skip ?? todo;
  return {
    file,
    line,
    name,
    status: skip ? "skipped" : todo ? "todo" : passed ? "passed" : "failed",
    ...typeof mark === "string" && { reason: mark },
    ...todo && !skip && passed && { todoPassed: true },
    steps,
    ...error && { error },
    seconds
  };
}
function failAll(file, work, error) {
  const tests = testsOf(work).map(({ name, line }) => {
    return { file, line, name, status: "failed", steps: [], error, seconds: 0 };
  });
  return { tests, problems: tests.length === 0 ? [error] : [] };
}

// src/common/seconds-since.ts
function secondsSince(start) {
  return (performance.now() - start) / 1e3;
}

// src/run/sessions/sessions.ts
var MAX_IDLE_RUNS = 10;
var Sessions = class {
  constructor(options = {}) {
    this.options = options;
    /** How long the last KB took to load. Another thread would spend as long. */
    this.loadSeconds = 0;
    /** By the file of the first suite that names the KB. */
    this.held = /* @__PURE__ */ new Map();
    this.run = 0;
    this.limits = "";
  }
  startRun(settings) {
    const limits = JSON.stringify({ ...settings, fixtures: void 0 });
    const seconds = settings.fixtures.length > 0 ? loadSecondsOf(settings) : void 0;
    this.run++;
    for (const [key, { session, run }] of this.held) {
      const hasOtherLimits = limits !== this.limits || (seconds ?? session.loadSeconds) !== session.loadSeconds;
      if (hasOtherLimits || this.run - run > MAX_IDLE_RUNS) this.held.delete(key);
    }
    this.limits = limits;
  }
  /** May throw `StackOverflow`. */
  sessionFor(settings, suite) {
    const { fixtures } = settings;
    const { staysWarm = false } = this.options;
    if (!staysWarm) this.dropFinished(suite);
    const key = keyOf(fixtures, suite);
    let held = this.held.get(key);
    if (held === void 0) {
      const start = performance.now();
      const { kb, lastUser } = fixtures[suite];
      held = { session: new Session(kb, settings, { staysWarm }), lastUser, run: this.run };
      this.loadSeconds = secondsSince(start);
      this.held.set(key, held);
    } else if (held.run !== this.run) {
      held.run = this.run;
      held.session.follow(new DiskFiles(settings.cwd), fixtures[suite].kb);
    }
    return held.session;
  }
  /** For a session whose engine is in an unknown state. */
  discard({ fixtures }, suite) {
    this.held.delete(keyOf(fixtures, suite));
  }
  dropFinished(suite) {
    for (const [key, { lastUser }] of this.held) {
      if (lastUser < suite) this.held.delete(key);
    }
  }
};
function keyOf(fixtures, suite) {
  return fixtures[fixtures[suite].firstUser].file;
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

// src/run/checks/check-truth.ts
var EQUALS = sym("=");
function checkTruth(form, { values, error }, kb, { mayBeNil, sides }) {
  const equated = form instanceof List && form.items.length === 3 && form.items[1] === EQUALS ? sides : void 0;
  if (error && !(equated && error.code === "no-value")) return errorFailure(error);
  if (!error && (values.length > 0 || mayBeNil)) return void 0;
  return (equated && compareSides(equated, labelsFor(form, kb))) ?? {
    kind: "mismatch",
    message: "The answer is NIL.",
    actual: "NIL"
  };
}
function labelsFor(form, kb) {
  const labels = new Labels(kb);
  labels.addLiterals(anonymousNames([form]));
  return labels;
}
function compareSides({ left, right }, labels) {
  try {
    const values = canonicalValues([...left, ...right], labels);
    const actual = values.filter(({ position }) => position < left.length);
    const expected = values.filter(({ position }) => position >= left.length);
    const inActual = new Set(texts(actual));
    const inExpected = new Set(texts(expected));
    const kindOf = (text) => {
      if (!inActual.has(text)) return "missing";
      return inExpected.has(text) ? "same" : "unexpected";
    };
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

// src/run/checks/idle-suites.ts
var TELLING_HEAD = /^(every|a|a-prototype|end-prototype|comment|in-every-situation|reset-kb)$/;
var NO_TESTS = { message: "This file has no tests.", fix: "Add one, or remove it." };
function emptySuite(suite, testCases) {
  const { file } = suite;
  if ("spec" in suite && suite.spec.testCases) {
    const slip = {
      message: "No frame of the KB has a test-case.",
      fix: "Check the files under kb, or remove test-cases."
    };
    return testCases?.length === 0 ? unchecked("empty-suite", { file, line: suite.spec.testCases.line }, slip) : void 0;
  }
  if ("spec" in suite ? suite.spec.tests.length > 0 : suite.tests.length > 0 || allowsEmptiness(file, suite.text)) {
    return void 0;
  }
  return unchecked("empty-suite", { file, line: 1 }, NO_TESTS);
}
function allowsEmptiness(file, text) {
  const source = new Source(file, text);
  return allowanceFor(source, source.locate(text.length).line, "empty-suite") !== void 0;
}
function idleKmSuite(file, tests) {
  const hasOnly = (isIdle) => tests.every(({ forms }) => forms.every((form) => "term" in form && isIdle(form.term)));
  const [first] = tests[0].forms;
  if (!("span" in first)) return void 0;
  const place = first.span.source.locate(first.span.offset);
  if (hasOnly(isHeading)) return unchecked("empty-suite", place, NO_TESTS);
  if (hasSuiteName(file) || !hasOnly(isTelling)) return void 0;
  return unchecked("cannot-fail", place, {
    message: "This file asks nothing, so as a suite it checks only that it loads.",
    fix: "If it is a KB, check it with km-test lint, or write a first spec for it with km-test init."
  });
}
function isTelling(form) {
  const [head, verb] = itemsOf(form);
  return TELLING_HEAD.test(nameOf(head)) || givesValues(nameOf(verb));
}
function isHeading(form) {
  const printsText = isCall(form, "print") && typeof form.items[1] === "string";
  return printsText || isCall(form, "reset-kb");
}
function unknownTodoWarnings(file, todo, frames) {
  const known = new Set(frames);
  const unknown = todo.filter(({ name }) => !known.has(name));
  if (unknown.length === 0) return [];
  const spellings = new NameIndex(frames);
  return unknown.map(({ name, line }) => {
    const nearest = spellings.nearest(name);
    const fix = nearest ? `Did you mean ${nearest}?` : "Take it off the list.";
    return staleTodo(file, line, { message: `${name} has no test-case.`, fix });
  });
}
function passingTodoWarnings(suite, test) {
  if (!("spec" in suite)) return [];
  const { tests, testCases } = suite.spec;
  const isTestCase = test.spec !== void 0;
  const isAllowed = tests.some((each) => each.line === test.line && hasAllow(each, "stale-todo"));
  if (isAllowed && !isTestCase) return [];
  const { line } = (isTestCase ? testCases?.todo.find(({ name }) => name === test.name) : void 0) ?? test;
  const message = `The test ${test.name} passes now, so its todo mark can go.`;
  return [staleTodo(suite.file, line, { message, fix: "Take the mark off, or run km-test --update." })];
}
function staleTodo(file, line, slip) {
  return { severity: "warning", code: "stale-todo", ...slip, file, line, column: 1 };
}

// src/run/label-reasons.ts
function withLabels(failure, labels, answer) {
  if (failure.why === void 0 || failure.error) return failure;
  return { ...failure, why: relabelled(failure.why, labels, answer) };
}
function relabelled(why, labels, { values, unexpected = [] }) {
  const textsOf = (nodes) => nodes.flatMap(({ text, children }) => [text, ...textsOf(children)]);
  try {
    const ordered = canonicalValues(values, labels).map(({ position }) => values[position]);
    const instances = [...ordered.filter((value) => !unexpected.includes(value)), ...unexpected].filter(
      (value) => value instanceof Sym
    );
    const firstLine = ["answer", ...instances.map((instance) => printTerm(instance))].join(" ");
    const lines = canonicalOutput([firstLine, ...textsOf(why)].join("\n"), labels).split("\n");
    let index = 0;
    const relabel = (node) => {
      index++;
      return { ...node, text: lines[index], children: node.children.map(relabel) };
    };
    return why.map(relabel);
  } catch (error) {
    if (error instanceof CompareError) return [...why];
    throw error;
  }
}

// src/run/truth-failure.ts
function truthFailure(session, form, finding, blame) {
  const failure = reported(withGraph(finding, blame && session.sketch), [form], blame);
  const { left = [], right = [] } = blame?.sides ?? {};
  return withLabels(failure, labelsFor(form, session.engine.kb), { values: [...left, ...right] });
}
function vacuousTruth(session, form, { values }, span) {
  const hasKb = session.hasKb || session.filesRead({ inAll: false }).length > 0;
  const slip = hasKb && values.length > 0 ? slipInQuantifiers(form, values, session.describer) : void 0;
  return slip && span && slipFailure(session, slip, span);
}
function slipFailure(session, slip, { source, offset }) {
  const error = session.comments.filter(unchecked("cannot-fail", source.locate(offset), slip), source);
  return error && errorFailure(error);
}

// src/run/run-km-suite.ts
function runKmSuite(session, file, tests, wanted, log) {
  const run = new SuiteRun(session, file, { log });
  const results = run.run(tests, wanted);
  const runaway = results.findIndex(({ steps }) => steps.some(({ failure }) => isLimit(failure?.error)));
  const last = results.slice(0, runaway < 0 ? void 0 : runaway).findLastIndex(({ steps }) => needsBlame(steps));
  const misspelt = session.settings.wantsOnlyStatus ? void 0 : misspeltForms(session, tests, run.blanks);
  const traced = last < 0 ? [] : underBlame(
    session,
    (blame) => new SuiteRun(session, file, { blame }).run(tests, wanted.slice(0, last + 1), run.secondsLeft)
  );
  return {
    tests: results.map((result, position) => {
      const test = tests[wanted[position]];
      const isTraced = result.status === "failed" && traced[position]?.status === "failed";
      const steps = (isTraced ? traced[position] : result).steps.map((step, index) => {
        const failure = step.failure ? void 0 : misspelt?.get(test.forms[index]);
        return failure ? stepResult(step.line, step.query, failure) : step;
      });
      return testResult(file, test, steps, result.seconds, result.error);
    })
  };
}
function misspeltForms(session, tests, blanks) {
  const forms = session.hasKb ? tests.flatMap((test) => test.forms).filter((form) => "term" in form) : [];
  const passages = forms.map((form) => ({ forms: [form], kind: blanks.has(form) ? "blank" : "query" }));
  const slips = [...new Misspellings(session, passages).slips()];
  return new Map(slips.map(([index, slip]) => [forms[index], slipFailure(session, slip, forms[index].span)]));
}
var SuiteRun = class {
  constructor(session, file, { blame, log }) {
    this.session = session;
    this.file = file;
    /** The forms that got what a question about nothing gets. */
    this.blanks = /* @__PURE__ */ new Set();
    /** For each test that ran, what it left of its time. */
    this.secondsLeft = [];
    this.isQuiet = false;
    this.ignoresErrors = false;
    this.blame = blame;
    this.log = log;
  }
  /** With `allowances`, each test has only that many seconds, and the run ends at the first that needs more. */
  run(tests, wanted, allowances) {
    const { session } = this;
    const results = [];
    const [first] = tests[0].forms;
    const idle = idleKmSuite(this.file, tests);
    const idleError = idle && "span" in first ? session.comments.filter(idle, first.span.source) : void 0;
    for (const [index, test] of tests.entries()) {
      if (results.length === wanted.length) break;
      const start = performance.now();
      session.startClock(allowances?.[index]);
      const steps = [];
      for (const form of test.forms) {
        const step = this.step(form, test);
        if (allowances && session.secondsLeft < 0) return results;
        if (isLimit(step.failure?.error)) session.startClock(allowances?.[index]);
        steps.push(step);
      }
      this.secondsLeft.push(session.secondsLeft);
      const isWanted = index === wanted[results.length];
      this.log?.declare(session.engine.kb.rules());
      this.log?.endTest(isWanted);
      if (!isWanted) continue;
      const error = idleError ?? session.comments.errorsOff(session.engine.kb);
      const result = testResult(this.file, test, steps, secondsSince(start), error);
      results.push(result);
      if (result.status === "failed" && session.settings.bail) break;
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
      this.blame?.reset();
    }
    this.blame?.nextStep();
    const outcome = this.session.evaluate(term, { span, inFile: true });
    const isIgnored = this.ignoresErrors && !isLimit(outcome.error) && outcome.error?.code !== "internal";
    const options = { mayBeNil: this.isQuiet || outcome.isCommand, sides: this.blame?.sides };
    const finding = isIgnored ? void 0 : checkTruth(term, outcome, engine.kb, options);
    this.noteMode(term);
    if (isBlank(outcome.values)) this.blanks.add(form);
    return stepResult(
      span.source.locate(span.offset).line,
      textIn(span),
      finding ? truthFailure(this.session, term, finding, this.blame) : vacuousTruth(this.session, term, outcome, span)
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

// src/run/checks/hints.ts
var TRUTH = /^(true|yes|t)$/i;
var FALSITY = /^(false|no|null|none|~)$/i;
function notationHint(diff) {
  const missing = texts(diff.filter(({ kind }) => kind === "missing"));
  const unexpected = texts(diff.filter(({ kind }) => kind === "unexpected"));
  const [first] = missing;
  if (missing.length === 1 && diff.length === 1 && FALSITY.test(first)) return `Write NIL for ${first}.`;
  if (missing.length === 1 && unexpected.join() === "t" && TRUTH.test(first)) return `Write t for ${first}.`;
  if (first?.startsWith('"') && unexpected.includes(first.slice(1, -1))) {
    return "Double quotes make a KM string. If none is meant, remove them.";
  }
  return void 0;
}

// src/run/checks/checks.ts
var UNRECORDED = "Nothing is expected yet: run km-test --update to fill it in.";
function checkValues(expected, values, mode, context) {
  const comparison = new Comparison(expected, values, context);
  const bindings = comparison.match(mode);
  if (bindings) {
    context.labels.bind(bindings);
    return void 0;
  }
  try {
    return explainMismatch(comparison, mode);
  } catch (error) {
    if (!(error instanceof CompareError && error.code === "timeout")) throw error;
    const actual = answerText(texts(canonicalValues(values, context.labels, mode)));
    return { kind: "mismatch", message: "The answer differs. The time ran out before it was clear how.", actual };
  }
}
function explainMismatch(comparison, mode) {
  const isMisordered = mode.ordered && comparison.match({ ...mode, ordered: false }) !== void 0;
  const found = difference(comparison, mode);
  const message = isMisordered ? "The values came in another order." : summarize(found.diff);
  const hint = notationHint(found.diff);
  return { kind: "mismatch", message: hint ? `${message} ${hint}` : message, ...found };
}
function checkExcluded(comparison) {
  const found = intrusion(comparison);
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
  const missing = diff.filter(({ kind }) => kind === "missing").length;
  const unexpected = diff.filter(({ kind }) => kind === "unexpected").length;
  const faults = [
    missing && `lacks ${counted(missing, "value")}`,
    unexpected && `has ${counted(unexpected, "unexpected value")}`
  ];
  return `The answer ${faults.filter(Boolean).join(" and ") || "differs"}.`;
}

// src/run/checks/idle-excludes.ts
var VALUE_HEAD = /^(:\w+|quote|function|the-class)$/i;
function slipInExcludes(comparison) {
  const { values, actual, context } = comparison;
  const word = values.find((value) => value instanceof Sym && isReservedWord(value));
  if (word !== void 0) {
    const fix = word === sym("an") ? 'Start a description with "a", as in (a Engine).' : "List the values themselves, or describe one as (a Class with \u2026). Other expressions are not evaluated.";
    return { message: `This excludes the word ${printTerm(word)}, which is never a value.`, fix };
  }
  const answer = new AnswerOutline(actual, context.labels.kb);
  for (const value of values) {
    const isLabel = value instanceof Sym && value.isAnonymous;
    if (isLabel && (context.labels.nameOf(value) || comparison.expected.comments.has(value))) continue;
    const fix = isLabel ? answer.fixForClass(sym(stemOf(value))) : fixFor(value, answer);
    if (fix !== void 0) return { message: `Excluding ${brief(value)} checks nothing here.`, fix };
  }
  return void 0;
}
function fixFor(value, answer) {
  if (isNothing(value)) return "NIL is never a value of an answer. Use count, or includes.";
  if (isDescription(value)) return answer.fixForDescription(value);
  if (value instanceof List) {
    if (!isPlainList(value) || answer.hasPlainList) return void 0;
    return "No value is a plain list. Remove its parentheses, or describe an instance as (a Class with \u2026).";
  }
  const meant = answer.inOtherNotation(value);
  if (meant !== void 0) {
    const hasStrayQuotes = typeof value === "string" && !meant.startsWith('"');
    return `The answer has ${meant}. ${hasStrayQuotes ? "Double quotes make a KM string: remove them." : "Write that."}`;
  }
  return value instanceof Sym ? answer.fixForName(value) : void 0;
}
function isPlainList(term) {
  if (!(term instanceof List)) return false;
  const [head] = term.items;
  return !(head instanceof Sym && VALUE_HEAD.test(head.name));
}
var AnswerOutline = class {
  constructor(values, kb) {
    this.values = values;
    this.kb = kb;
    this.byBareText = /* @__PURE__ */ new Map();
    this.classes = /* @__PURE__ */ new Set();
    this.spellings = /* @__PURE__ */ new Map();
    for (const value of values) if (!(value instanceof List)) this.byBareText.set(bareText(value), value);
    this.hasPlainList = values.some(isPlainList);
    this.instances = values.filter((value) => value instanceof Sym).filter(({ name }) => /^[*_]/.test(name));
    for (const instance of this.instances) for (const direct of kb.classesOf(instance)) this.classes.add(direct);
    for (const each of this.classes) for (const above of kb.superclassesOf(each)) this.classes.add(above);
  }
  /** The value of the answer that differs only in quotes, case or a star. */
  inOtherNotation(value) {
    const meant = this.byBareText.get(bareText(value));
    if (meant === void 0) return void 0;
    const areBothReal = meant instanceof Sym && value instanceof Sym && this.kb.knows(value);
    const areBothText = typeof meant === "string" && typeof value === "string";
    return areBothReal || areBothText ? void 0 : printTerm(meant);
  }
  fixForName(name) {
    const hasOnlyInstances = this.values.length > 0 && this.instances.length === this.values.length;
    if (this.classes.has(name) || hasOnlyInstances && new RegExp("^\\p{Lu}", "u").test(name.name) && this.kb.isClass(name)) {
      return `${name.name} is the class itself. For any instance of it, write (a ${name.name}).`;
    }
    return this.misspelling("value", name, () => this.values.filter((value) => value instanceof Sym));
  }
  fixForClass(name) {
    return this.classes.has(name) ? void 0 : this.misspelling("class", name, () => [...this.classes]);
  }
  fixForDescription({ items: [, className, ...rest] }) {
    const slotsInAnswer = () => [
      ...this.instances.flatMap((instance) => this.kb.ownSlots(instance)),
      ...[...this.classes].flatMap((each) => this.kb.memberSlots(each))
    ];
    let fix = this.fixForClass(className);
    for (const pair of rest) {
      const slot = pair instanceof List ? pair.items[0] : void 0;
      if (slot instanceof Sym && !this.kb.isUsedAsSlot(slot)) fix ??= this.misspelling("slot", slot, slotsInAnswer);
    }
    return fix;
  }
  misspelling(kind, name, candidates) {
    if (this.kb.knows(name)) return void 0;
    const index = this.spellings.get(kind) ?? new NameIndex(new Set(candidates().map((each) => each.name)));
    this.spellings.set(kind, index);
    const nearest = index.nearest(name.name);
    if (nearest === void 0 || differInDigits(name.name, nearest)) return void 0;
    return spellingHint(kind, name.name, nearest);
  }
};
function bareText(value) {
  const text = typeof value === "string" ? value : printTerm(value);
  const bare = text.replace(/^\*/, "").toLowerCase();
  return bare === "true" ? "t" : bare;
}

// src/run/checks/doubts.ts
var OUR_REFUSALS = /* @__PURE__ */ new Set(["needs-lisp", "unsupported"]);
var CODES_IN_TEXT = { "needs-lisp": "unknown-operator" };
function doubtOf(step, outcome, setting) {
  const place = { file: setting.file, line: step.line };
  const { error } = outcome;
  if (error) {
    const wrongError = step.error === true && slipInError(step, error, setting);
    return wrongError ? unchecked("unchecked-error", place, wrongError) : void 0;
  }
  const slip = step.kind === "do" ? slipInDo(step, outcome, setting) : slipInQuery(step, outcome, setting);
  return slip && unchecked("cannot-fail", place, slip);
}
function slipInDo(step, { idleAction }, { file, test }) {
  if (step.output !== void 0 || step.unrecorded.length > 0) return void 0;
  const termsOf = ({ forms }) => formsOf(forms, file).forms.map(({ term }) => term);
  const terms = termsOf(step);
  const isLast = step === test.steps.at(-1);
  const question = terms.find(isTruthTest) ?? (isLast ? terms.slice(-1).find(isQuestion) : void 0);
  const fix = 'Write a "query", and say what to expect.';
  if (question !== void 0) return { message: `${brief(question)} is a question, but "do" accepts any answer.`, fix };
  const isEmpty = isLast && test.steps.every((each) => termsOf(each).length === 0);
  return isEmpty ? { message: "This test evaluates nothing.", fix } : idleAction;
}
function slipInQuery(step, { values }, setting) {
  const { file, test, hasKb, hasSetup, isMended, context } = setting;
  const lists = [isMended ? void 0 : step.expect, step.includes];
  const wanted = lists.flatMap((each) => each ? descriptionsIn(expectedOf(each, file)) : []);
  const hasFixture = hasKb || hasSetup || test.steps.some(({ kind }) => kind === "do");
  const [{ term }] = formsOf(step.forms, file).forms;
  return slipInDescriptions(wanted, values, context) ?? (step.excludes && slipInExcludes(new Comparison(expectedOf(step.excludes, file), values, context))) ?? (hasFixture && isBlank(values) ? slipInQuantifiers(context.labels.substitute(term), values, context.engine) : void 0);
}
function slipInError(step, error, { file, hasKb, context }) {
  const fix = `${error.fix ?? ""} To expect this very error, write error: ${error.code}.`.trim();
  if (OUR_REFUSALS.has(error.code) && !error.isKmsError) {
    return { message: `This step passes on an error that KM itself may not give: ${error.message}`, fix };
  }
  if (!hasKb || error.code === "short-path") return void 0;
  if (!showsInText(error, formsOf(step.forms, file).forms, context.labels.kb)) return void 0;
  return { message: `This step passes on a mistake in its own text: ${error.message}`, fix };
}
function showsInText(error, forms, kb) {
  const codes = /* @__PURE__ */ new Set();
  for (const form of forms) {
    walkForm(form, { isSlot: (name) => kb.isUsedAsSlot(name) }, { problem: ({ code }) => codes.add(code) });
  }
  return codes.has(error.code) || codes.has(CODES_IN_TEXT[error.code]);
}
function descriptionsIn({ values, asDescription }) {
  return asDescription ? [asDescription] : values.filter(isDescription);
}
function slipInDescriptions(wanted, values, context) {
  for (const description of wanted) {
    const idle = idleExpressionIn(description, values, context);
    if (idle === void 0) continue;
    const fix = "Check its spelling. For a slot with no value, write (exactly 0 Thing).";
    return { message: `${brief(idle)} has no value here, so in a description it checks nothing.`, fix };
  }
  return void 0;
}

// src/run/step-run.ts
function runStepsOnce(session, file, test, options) {
  const runner = new StepRunner(session, file, test, options);
  session.startClock(options.seconds ?? test.timeout);
  for (const step of test.steps) {
    const result = runner.run(step);
    runner.steps.push(result);
    if (result.failure?.kind === "unchecked") continue;
    if (result.failure && (options.recorder === void 0 || isLimit(result.failure.error))) break;
  }
  return runner;
}
var StepRunner = class {
  constructor(session, file, test, { allowed, recorder, blame }) {
    this.session = session;
    this.file = file;
    this.test = test;
    this.steps = [];
    this.mends = [];
    this.blanks = /* @__PURE__ */ new Set();
    this.exempt = /* @__PURE__ */ new Set();
    this.allowed = allowed;
    this.areErrorsOff = session.engine.kb.errorsSwitchedOff() !== void 0;
    if (this.areErrorsOff) allowed.useAll("errors-off");
    this.labels = session.newLabels();
    this.recorder = recorder;
    this.blame = blame;
  }
  run(step) {
    this.blame?.nextStep();
    const query = step.forms.text.trim();
    let finding;
    let answer = [];
    try {
      const outcome = this.evaluate(step);
      answer = outcome.values;
      finding = this.check(step, outcome);
      if (!finding) {
        const doubt = this.hiddenErrorsOff() ?? this.doubtPass(step, outcome);
        if (doubt) return stepResult(step.line, query, errorFailure(doubt));
        return Object.assign(stepResult(step.line, query, void 0), this.answers(step, outcome));
      }
    } catch (error) {
      if (!(error instanceof CompareError)) throw error;
      const { code, message, fix } = error;
      const { line, column } = step.forms;
      const problem = error.problem ?? {
        severity: "error",
        code,
        message,
        fix,
        file: this.file,
        line,
        column
      };
      return stepResult(step.line, query, errorFailure(problem));
    }
    const forms = formsOf(step.forms, this.file).forms.map(({ term }) => term);
    const drawn = withGraph(finding, this.blame && this.session.sketch, this.labels);
    const failure = reported(drawn, forms, this.blame);
    const shown = withLabels(failure, this.labels, { values: answer, unexpected: finding.unexpected });
    return stepResult(step.line, query, shown);
  }
  evaluate(step) {
    const { forms, problems } = formsOf(step.forms, this.file);
    if (problems.length > 0 && step.error === true) throw unreadableQuery(problems[0]);
    let last = { values: [], error: problems[0], output: "" };
    for (const { term, span } of forms) {
      if (last.error) break;
      this.blame?.nextForm();
      const { values, error, output } = this.session.evaluate(this.labels.substitute(term), { span });
      const idleAction = last.idleAction ?? (step.kind === "do" ? slipInAction(term, values) : void 0);
      last = { values, error, output: last.output + output, idleAction };
    }
    return last;
  }
  /** Gives the first failure that no mend covers. */
  check(step, { values, error, output }) {
    const context = this.session.comparisonContext(this.labels, step.tolerance);
    const wrongError = checkError(step.error, error, values, context);
    if (wrongError) return wrongError;
    const { includes, excludes, count, ordered } = step;
    let first = this.checkAnswer(step, values, context);
    const goesOn = () => first === void 0 || this.recorder !== void 0;
    if (includes && goesOn()) {
      const finding = checkValues(expectedOf(includes, this.file), values, { partial: true, ordered }, context);
      first ??= finding;
    }
    if (excludes) first ??= checkExcluded(new Comparison(expectedOf(excludes, this.file), values, context));
    if (count !== void 0) first ??= checkCount(count, values, context);
    const wrongOutput = goesOn() ? this.checkPrinted(step, output, context) : void 0;
    return first ?? wrongOutput;
  }
  /** For a step that has passed: an error, if it did so without checking what was meant. */
  doubtPass(step, outcome) {
    const { session, file, test } = this;
    const { hasKb, hasSetup } = session;
    const index = this.steps.length;
    const context = session.comparisonContext(this.labels, step.tolerance);
    const isMended = this.mends.at(-1)?.step === index;
    const doubt = doubtOf(step, outcome, { file, test, hasKb, hasSetup, isMended, context });
    if (doubt || typeof step.error === "string") this.exempt.add(index);
    if (step.kind === "query" && step.output === void 0 && isBlank(outcome.values)) this.blanks.add(index);
    return doubt && this.allowed.filter(doubt, index);
  }
  /** A test may switch errors off in so many words, but not through a file that it loads or a function that it calls. */
  hiddenErrorsOff() {
    const { engine, comments } = this.session;
    const wereOff = this.areErrorsOff;
    this.areErrorsOff = engine.kb.errorsSwitchedOff() !== void 0;
    if (wereOff || !this.areErrorsOff) return void 0;
    const problem = comments.errorsOff(engine.kb);
    const hidden = problem && this.allowed.filter(problem, this.steps.length);
    return this.test.steps.some(({ forms }) => /\*ON-ERROR\*/i.test(forms.text)) ? void 0 : hidden;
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
function unreadableQuery(problem) {
  const message = `The query cannot be read, so it never ran: ${problem.message}`;
  const fix = `${problem.fix ?? ""} If this is the error that you mean, write error: ${problem.code}.`.trim();
  return CompareError.from({ ...problem, message, fix });
}
function asTyped(values) {
  return Array.isArray(values) ? answerText(texts(values)) : values.text.trim();
}

// src/run/updates/missing-kb.ts
var IGNORANT_ANSWER = /^(NIL|\((0|t|Thing)\))$/;
function missingKbError({ step, before, after }, session, misspellings, place) {
  const isAtRisk = before !== void 0 || after === "NIL" && !session.hasSetup;
  if (!isAtRisk || !session.lacksKb) return void 0;
  const strangers = misspellings.strangersIn(step);
  const asked = strangers.find(({ kind, isWritten }) => kind === "slot" && !isWritten);
  const stranger = asked ?? (IGNORANT_ANSWER.test(after) ? strangers.at(0) : void 0);
  return stranger && {
    severity: "error",
    code: "no-kb",
    message: `The answer ${after} was not recorded: this spec has no KB, and nothing defines ${stranger.name.name}.`,
    fix: `Name the KB under "kb", here or in ${PROJECT_FILE}. If none is meant, write kb: [].`,
    ...place,
    column: 1
  };
}

// src/run/checks/label-uses.ts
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
      this.note(namesInText(step.output ?? ""), index + 0.5, "answer");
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

// src/run/updates/recorder.ts
var Recorder = class {
  constructor(steps, file, reading) {
    this.steps = steps;
    this.file = file;
    this.reading = reading;
    /** A label was held back because a later step uses it, which may have been meant for this very instance. */
    this.heldBack = false;
  }
  answer(index, values, context) {
    const { expect, ordered } = this.steps[index];
    const { labels } = context;
    const old = expect && expectedOf(expect, this.file);
    const preferred = old && this.keptLabels(index, old, values, context);
    const isReserved = (label) => this.isReserved(label, index, labels, { wasEmpty: old === void 0 });
    const canonical = canonicalValues(values, labels, { ordered, preferred, isReserved });
    const written = texts(ordered ? canonical : alikeInReturnedOrder(canonical, labels));
    const readBack = readAnswer(new Source(this.file, answerText(written)), () => {
    });
    const failure = checkValues({ ...readBack, asDescription: void 0 }, values, { ordered }, context);
    return failure ? void 0 : { key: "expect", values: written };
  }
  output(index, output, context) {
    const { labels } = context;
    const text = canonicalOutput(
      output,
      labels,
      (label) => this.isReserved(label, index + 0.5, labels, { wasEmpty: true })
    );
    return checkOutput(text, output, context) ? void 0 : { key: "output", text };
  }
  useAfter(index, label) {
    this.uses ??= new LabelUses(this.steps, this.file);
    return this.uses.after(index, label);
  }
  isReserved(label, index, labels, { wasEmpty }) {
    const use = this.useAfter(index, label);
    if (use === void 0) return false;
    if (use === "declaration" || use === "query" && labels.isLiteral(label)) return true;
    if (this.reading === "bold" || use === "query" && wasEmpty) return false;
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
    const free = new Set([...anonymousNames(values)].filter((name) => labels.labelOf(name) === void 0));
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

// src/run/run-steps.ts
function runSteps(session, file, test) {
  const start = performance.now();
  const { engine, settings } = session;
  const allowed = new AllowKeys(file, test);
  const newRecorder = (reading2) => settings.update && !test.todo ? new Recorder(test.steps, file, reading2) : void 0;
  let reading = "cautious";
  const recorder = newRecorder(reading);
  let run = runStepsOnce(session, file, test, { allowed, recorder });
  if (recorder?.heldBack) {
    session.reset();
    engine.observe(void 0);
    const bold = runStepsOnce(session, file, test, { allowed, recorder: newRecorder("bold") });
    if (upheaval(bold) < upheaval(run)) {
      reading = "bold";
      run = bold;
    }
  }
  const seconds = secondsSince(start);
  if (settings.wantsOnlyStatus) return { tests: [testResult(file, test, run.steps, seconds)] };
  run = explained(
    session,
    test,
    run,
    (blame, secondsLeft) => runStepsOnce(session, file, test, { allowed, recorder: newRecorder(reading), blame, seconds: secondsLeft })
  );
  const steps = spellChecked(run, session, { file, test, allowed });
  const broken = steps.findIndex(({ failure }) => failure?.error !== void 0);
  const mends = run.mends.filter(({ step }) => broken < 0 || step < broken);
  for (const { step, failure } of run.mends.slice(mends.length)) {
    if (steps[step].failure === void 0) steps[step] = stepResult(steps[step].line, steps[step].query, failure);
  }
  const problems = steps.some(({ failure }) => failure) ? [] : allowed.unusedWarnings();
  return { tests: [testResult(file, test, steps, seconds)], mends, problems };
}
function spellChecked(run, session, { file, test, allowed }) {
  const hasTime = session.secondsLeft > 0;
  const passages = test.steps.map((step, index) => passageOf(step, file, { isBlank: run.blanks.has(index) }));
  const misspellings = new Misspellings(session, passages);
  const slips = misspellings.slips();
  return run.steps.map((step, index) => {
    const { line, query, failure } = step;
    const mend = run.mends.find((each) => each.step === index);
    const slip = run.exempt.has(index) || failure && !mend ? void 0 : slips.get(index);
    const error = (slip && allowed.filter(unchecked("cannot-fail", { file, line }, slip), index)) ?? (mend && missingKbError(mend, session, misspellings, { file, line }));
    if (error) return stepResult(line, query, errorFailure(error));
    const isWrong = failure?.kind === "mismatch" || failure?.kind === "unrecorded";
    const hint = isWrong && hasTime && misspellings.hint(index);
    return hint ? { ...step, failure: { ...failure, message: `${failure.message} ${hint}` } } : step;
  });
}
function passageOf(step, file, { isBlank: isBlank2 }) {
  const termsOf = (values) => values ? expectedOf(values, file).values : [];
  return {
    forms: formsOf(step.forms, file).forms,
    kind: isBlank2 ? "blank" : step.kind,
    expected: [...termsOf(step.expect), ...termsOf(step.includes)],
    excluded: termsOf(step.excludes)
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
function placedTestCases(kb) {
  return findTestCases(kb).map((name) => {
    const [value] = kb.storedValues(sym(name), SLOT);
    return { name, file: value instanceof List ? value.span?.source.file : void 0 };
  });
}
function runTestCase(session, spec, test) {
  const start = performance.now();
  const [value] = session.engine.kb.storedValues(sym(test.name), SLOT);
  const span = value instanceof List ? value.span : void 0;
  const { file, line } = span?.source.locate(span.offset) ?? { file: spec, line: test.line };
  const result = (steps, seconds2, error) => ({
    tests: [{ ...testResult(file, { ...test, line }, steps, seconds2, error), spec }]
  });
  const forms = formsIn(value);
  if (forms === void 0) {
    const message = `The test-case of ${test.name} is not a quoted list of forms.`;
    const error = { severity: "error", code: "malformed", message, fix: "Write it as '(FORM \u2026).", file, line };
    return result([stepResult(line, printTerm(value), errorFailure(error))], 0);
  }
  if (forms.length === 0) {
    const message = `The test-case of ${test.name} has no forms.`;
    const error = unchecked("cannot-fail", { file, line }, { message, fix: "Add one, or remove it." });
    const found = session.comments.filter(error, span?.source);
    if (found && hasAnyForm(session.engine.kb))
      return { ...result([], 0), problems: [{ ...found, severity: "warning" }] };
    return result([], 0, found);
  }
  const run = (blame, seconds2) => {
    session.startClock(seconds2);
    const { error } = session.evaluate(list([sym("new-situation")]));
    if (error) return { steps: [stepResult(line, "(new-situation)", errorFailure(error))] };
    const steps = [];
    for (const form of forms) {
      blame?.nextStep();
      const place = form instanceof List && form.span || span;
      const outcome = session.evaluate(form, { span: place });
      const finding = checkTruth(form, outcome, session.engine.kb, { mayBeNil: false, sides: blame?.sides });
      const formLine = place?.source.locate(place.offset).line ?? line;
      const failure = finding ? truthFailure(session, form, finding, blame) : vacuousTruth(session, form, outcome, place);
      steps.push(stepResult(formLine, printTerm(form), failure));
      if (finding) break;
    }
    return { steps };
  };
  const wereErrorsOff = session.engine.kb.errorsSwitchedOff() !== void 0;
  const first = run();
  const seconds = secondsSince(start);
  const hidden = wereErrorsOff ? void 0 : session.comments.errorsOff(session.engine.kb);
  const errorsOff = hidden && !/\*ON-ERROR\*/i.test(printTerm(value)) ? hidden : void 0;
  return result(explained(session, test, first, run).steps, seconds, errorsOff);
}
function hasAnyForm(kb) {
  return kb.frames().some((frame) => kb.storedValues(frame, SLOT).some((value) => formsIn(value)?.length));
}
function formsIn(value) {
  const quoted = startsWith(value, QUOTE) ? value.items[1] : void 0;
  return quoted instanceof List ? quoted.items : void 0;
}

// src/run/executor.ts
var Executor = class {
  constructor(settings, sessions = new Sessions()) {
    this.settings = settings;
    this.sessions = sessions;
    sessions.startRun(settings);
  }
  /** Throws `StackOverflow` if the task needs a deeper stack than this thread has. */
  execute(task) {
    const fixture = this.settings.fixtures[task.suite];
    try {
      return this.attempt(task, fixture);
    } catch (error) {
      this.sessions.discard(this.settings, task.suite);
      if (error instanceof StackOverflow) throw error;
      const { message } = error;
      const problem = { severity: "error", code: "internal", message: `km-test failed: ${message}` };
      if (error instanceof RangeError && message.includes("call stack")) throw new StackOverflow(problem);
      return failAll(fixture.file, task.work, problem);
    }
  }
  attempt({ suite, work, isFirst }, fixture) {
    const session = this.sessions.sessionFor(this.settings, suite);
    const { engine } = session;
    engine.observe(void 0);
    const problems = session.prepare(fixture);
    const log = this.settings.coverage ? new RuleLog() : void 0;
    if (isFirst) log?.declare(engine.kb.rules());
    const error = obstacleTo(work, problems);
    if (work.kind === "find-test-cases") session.comments.expect(session.kbSources, ["cannot-fail"]);
    if (work.kind === "km-suite") {
      session.comments.expect([new Source(fixture.file, work.text)], ["cannot-fail", "empty-suite", "errors-off"]);
    }
    engine.observe(log);
    const result = error && testsOf(work).length > 0 ? failAll(fixture.file, work, error) : performOrReuse(work, session, fixture, log);
    const filesRead = session.filesRead({ inAll: isFirst });
    const ofFixture = problems.filter((each) => each.code === "errors-off" ? each === error : isFirst);
    const comments = session.comments.take();
    const found = { ...result, problems: [...ofFixture, ...result.problems ?? []], filesRead, comments };
    if (log === void 0) return found;
    log.endTest();
    if (filesRead.length > 0) log.declare(engine.kb.rules().filter(({ span }) => span?.source.file !== fixture.file));
    return { ...found, rules: placesOf(log.rules), rulesUsed: log.used };
  }
};
function obstacleTo(work, problems) {
  const isAllowed = ({ code }) => code === "errors-off" && work.kind === "steps" && hasAllow(work.test, code);
  return problems.find((problem) => isError(problem) && !isAllowed(problem));
}
function performOrReuse(work, session, fixture, log) {
  const { kept } = session;
  if (kept === void 0 || log !== void 0) return perform(work, session, fixture.file, log);
  const reused = kept.find(fixture, work);
  if (reused) return reused;
  const { result, reads } = session.track(() => perform(work, session, fixture.file, void 0));
  if (reads) kept.keep(fixture, work, result, reads);
  return result;
}
function perform(work, session, file, log) {
  switch (work.kind) {
    case "steps":
      return runSteps(session, file, work.test);
    case "find-test-cases":
      return { tests: [], testCases: placedTestCases(session.engine.kb) };
    case "load":
      return { tests: [] };
    case "test-case":
      return runTestCase(session, file, work.test);
    case "km-suite": {
      const tests = work.tests ?? parseKmSuite(new Source(file, work.text));
      const wanted = work.wanted.map(({ index }) => index);
      return runKmSuite(session, file, tests, wanted, log);
    }
  }
}

export {
  secondsSince,
  emptySuite,
  unknownTodoWarnings,
  passingTodoWarnings,
  RuleTally,
  stepResult,
  testResult,
  failAll,
  Sessions,
  findTestCases,
  placedTestCases,
  Executor,
  obstacleTo,
  perform
};
