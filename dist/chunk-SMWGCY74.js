import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  DEFAULT_TIMEOUT
} from "./chunk-Z3CO5CFL.js";
import {
  Sketch,
  Trace,
  brief as brief2,
  explainLast
} from "./chunk-6UNULBTD.js";
import {
  formsOf
} from "./chunk-Y5MNOAKK.js";
import {
  clip
} from "./chunk-FABSRBXC.js";
import {
  Workspace
} from "./chunk-34CKSWJY.js";
import {
  CompareError,
  DiskFiles,
  Labels,
  anonymousNames,
  namesIn,
  squeeze,
  stemOf
} from "./chunk-UJW3WINH.js";
import {
  BUILT_IN_SLOTS,
  KmError,
  List,
  NameIndex,
  Source,
  Sym,
  allowanceFor,
  allowancesIn,
  brief,
  groupBy,
  isError,
  isLimit,
  isReservedWord,
  itemsOf,
  list,
  nameOf,
  nearestName,
  placeAt,
  printTerm,
  readForms,
  sym,
  unusedAllowanceWarning,
  walkForm
} from "./chunk-ZNX6LSGB.js";

// src/run/checks/unchecked.ts
var UNCHECKED_CODES = ["all-skipped", "cannot-fail", "empty-suite", "errors-off", "unchecked-error"];
function isUnchecked(problem) {
  return UNCHECKED_CODES.some((code) => code === problem?.code);
}
function unchecked(code, place, slip) {
  return { severity: "error", code, ...slip, file: place.file, line: place.line, column: 1 };
}
function withCommentHint(problem) {
  return { ...problem, fix: `${problem.fix} If it is meant, put ; km-test allow ${problem.code}: REASON above it.` };
}
function strictly(problem) {
  return { ...problem, severity: "error" };
}
var ALL_SKIPPED = {
  severity: "error",
  code: "all-skipped",
  message: "Every test is skipped, so this run checks nothing.",
  fix: "Take the skip mark off at least one. If it is meant, add allow: all-skipped to each."
};
function errorsOff(kb) {
  const origin = kb.errorsSwitchedOff();
  return origin && {
    severity: "error",
    code: "errors-off",
    message: "*ON-ERROR* is left at IGNORE, so no error after this point is reported.",
    fix: "Remove this, or put (SETQ *ON-ERROR* 'ABORT) after the forms that need it.",
    ...placeAt(origin.span)
  };
}

// src/run/checks/allowances.ts
var MARK_OF = { "all-skipped": "skip", "stale-todo": "todo" };
function allowsIn(test) {
  return [test, ..."steps" in test ? test.steps : []].flatMap(({ allow = [] }) => allow);
}
function hasAllow(test, code) {
  return allowsIn(test).some((each) => each.code === code);
}
var AllowKeys = class {
  constructor(file, test) {
    this.file = file;
    this.test = test;
    this.used = /* @__PURE__ */ new Set();
  }
  /** The finding as it is to be reported, or undefined if that step or its test allows it. */
  filter(problem, step) {
    const { steps, allow = [] } = this.test;
    const found = [...steps[step].allow ?? [], ...allow].find(({ code }) => code === problem.code);
    if (found === void 0) return { ...problem, fix: `${problem.fix} If it is meant, add allow: ${problem.code}.` };
    this.used.add(found);
    return void 0;
  }
  useAll(code) {
    for (const each of allowsIn(this.test)) if (each.code === code) this.used.add(each);
  }
  /** For a test that has passed. */
  unusedWarnings() {
    const { file, test } = this;
    const isNeeded = (allow) => {
      const mark = MARK_OF[allow.code];
      return mark ? test[mark] !== void 0 : this.used.has(allow);
    };
    return allowsIn(test).filter((allow) => !isNeeded(allow)).map(({ code, line }) => {
      const message = `There is no ${code} to allow here.`;
      return { severity: "warning", code: "unused-allow", message, fix: "Remove it.", file, line, column: 1 };
    });
  }
};
var AllowComments = class {
  constructor() {
    /** How many findings they have allowed in all. */
    this.uses = 0;
    this.seen = [];
    this.used = [];
  }
  /** Each comment with one of these codes is to allow something. */
  expect(sources, codes) {
    const found = sources.flatMap(allowancesIn).filter(({ code }) => codes.some((each) => each === code));
    this.seen.push(...found.map(unusedAllowanceWarning));
  }
  /** The finding as it is to be reported, or undefined if a comment in its source allows it. */
  filter(problem, source) {
    const allowance = source && allowanceFor(source, problem.line, problem.code);
    if (allowance === void 0) return withCommentHint(problem);
    this.uses++;
    this.used.push(unusedAllowanceWarning(allowance));
    return void 0;
  }
  /** Defined if the engine now passes over errors, and no comment allows that. */
  errorsOff(kb) {
    const problem = errorsOff(kb);
    return problem && this.filter(problem, kb.errorsSwitchedOff()?.span?.source);
  }
  /** What was noted since the last call. */
  take() {
    const { seen, used } = this;
    this.seen = [];
    this.used = [];
    return { seen, used };
  }
};

// src/run/checks/speller.ts
var BUILT_IN = BUILT_IN_SLOTS.members.filter(({ name }) => name.length > 6);
var PLACEHOLDER = /^The(Situation|Values?)$/;
var DECLARING_SLOT = /^(instance-of|superclasses)$/;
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
      const nearest = this.nearest(mention);
      if (nearest !== void 0) return spellingHint(mention.kind, mention.name.name, nearest);
    }
    return void 0;
  }
  /** The KB's name that is close to this one, if it lacks this one. */
  nearest(mention) {
    const { kind, name } = mention;
    if (!this.isStranger(mention) || this.namesInRules().has(name)) return void 0;
    const nearest = this.indexOf(kind).nearest(name.name);
    return nearest === void 0 || differInDigits(name.name, nearest) ? void 0 : nearest;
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
function mentionsInForms(forms, kb) {
  const mentions2 = [];
  const declared = /* @__PURE__ */ new Set();
  const add = (kind, name) => {
    const isName = kind === "instance" ? kindByLook(name) === kind : name instanceof Sym && /^[a-z]/i.test(name.name);
    if (isName && name instanceof Sym) mentions2.push({ kind, name });
  };
  for (const form of forms) {
    walkForm(
      form,
      { isSlot: (name) => kb.isUsedAsSlot(name) },
      {
        problem: () => {
        },
        className: ({ term }) => add("class", term),
        slotName: ({ term }) => add("slot", term),
        frameName: ({ term }) => add(kindByLook(term) === "class" ? "class" : "instance", term),
        writtenSlot({ owner, slot }) {
          const last = mentions2.at(-1);
          if (last?.name === slot.term) mentions2[mentions2.length - 1] = { ...last, isWritten: true };
          if (DECLARING_SLOT.test(slot.name)) declared.add(owner[0].term);
        }
      }
    );
  }
  return mentions2.map((mention) => declared.has(mention.name) ? { ...mention, isDeclared: true } : mention);
}
function spellingHint(kind, name, nearest) {
  return `The KB has no ${kind} ${name}. Did you mean ${nearest}?`;
}
function differInDigits(a, b) {
  return a.replace(/\d/g, "") === b.replace(/\d/g, "");
}
function isLikelySlip(name, nearest) {
  const [typed, known] = [name, nearest].map((each) => each.replace(/^\*/, "").toLowerCase());
  const changed = typed.split("").filter((letter, index) => letter !== known[index]).length;
  const isOtherWord = typed.length < 5 && typed.length === known.length && changed === 1;
  return !isOtherWord && !differInDigits(name, nearest);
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
  if (!(term instanceof Sym) || isReservedWord(term) || PLACEHOLDER.test(term.name)) return void 0;
  if (new RegExp("^\\*\\p{L}", "u").test(term.name)) return "instance";
  if (new RegExp("^\\p{Lu}", "u").test(term.name)) return "class";
  return new RegExp("^\\p{Ll}.", "u").test(term.name) ? "slot" : void 0;
}

// src/run/checks/idle-forms.ts
var TEST_HEAD = /^(not|has-value|numberp|is-true|all-true|some-true|is-possible)$/;
var TEST_VERB = /^(\/?=|[<>]=?|&&?\?|isa|is|includes|is-superset-of|subsumes|covers)$/;
var CONNECTIVE = /^(and|or)$/;
var QUESTION_HEAD = /^(the[123N]?|(oneof|allof|theoneof)2?)$/;
var ACTION_HEAD = /^((try-)?do|do-concurrently)(-and-next)?$/;
var QUANTIFIER = /^(allof|oneof|theoneof|forall)2?$/;
var SCOPE = /^in-(situation|theory)$/;
var TRUE = sym("t");
function isBlank(values) {
  return values.length === 0 || values.length === 1 && (values[0] === 0 || values[0] === TRUE);
}
function unscoped(form) {
  const items = itemsOf(form);
  return items.length === 3 && SCOPE.test(nameOf(items[0])) ? unscoped(items[2]) : items;
}
function isTruthTest(form) {
  const items = unscoped(form);
  const [head, verb] = items.map(nameOf);
  if (items.length < 2) return false;
  if (CONNECTIVE.test(verb)) return items.every((item, index) => index % 2 === 1 || isTruthTest(item));
  return TEST_VERB.test(verb) || TEST_HEAD.test(head) || QUANTIFIER.test(head) && items.includes(sym("must"));
}
function isQuestion(form) {
  const [head] = unscoped(form);
  return isTruthTest(form) || head !== void 0 && QUESTION_HEAD.test(nameOf(head));
}
function slipInAction(form, values) {
  const [head] = unscoped(form);
  if (values.length > 0 || head === void 0 || !ACTION_HEAD.test(nameOf(head))) return void 0;
  return {
    message: `${brief(form)} answered NIL, so the action was not done.`,
    fix: "Enter a situation and meet its preconditions first. To check that it is refused, make it a query."
  };
}
function slipInQuantifiers(form, values, engine) {
  const isEmpty = (range) => engine.describes(list([sym("not"), range]), TRUE).fits;
  const empty = isBlank(values) ? rangesIn(form).find(isEmpty) : void 0;
  if (empty === void 0) return void 0;
  return {
    message: `${brief(empty)} has no members, so nothing was checked of them.`,
    fix: "Make some first, or ask about a new instance, as in (a Car)."
  };
}
function rangesIn(form) {
  if (!(form instanceof List) || form.items.length < 2) return [];
  const { items } = form;
  const [head, verb] = items.map(nameOf);
  if (QUANTIFIER.test(head)) return rangeOf(items);
  if (SCOPE.test(head) && items.length === 3) return rangesIn(items[2]).map((each) => list([items[0], items[1], each]));
  const passesOn = /^(not|has-value)$/.test(head) || /^(and|=)$/.test(verb) || head === "the" && verb === "number";
  return passesOn ? items.flatMap(rangesIn) : [];
}
function rangeOf(items) {
  const members = items[items[2] === sym("in") ? 3 : 1];
  const [first, second] = itemsOf(members).map(nameOf);
  if (!(members instanceof List) || first === void 0 || first.startsWith(":")) return [];
  const must = items.indexOf(sym("must"));
  if (must > 0) return [items.includes(sym("where")) ? list(items.slice(0, must)) : members];
  return first === "every" || first === "the" && /^(all-)?instances$/.test(second) ? [members] : [];
}

// src/run/checks/misspellings.ts
var Misspellings = class {
  constructor(session, passages, isUsedElsewhere = () => false) {
    this.session = session;
    this.passages = passages;
    this.isUsedElsewhere = isUsedElsewhere;
    this.hasLoaded = session.filesRead({ inAll: false }).length > 0;
  }
  /** For the message of a passage that has failed. */
  hint(index) {
    const strangers = this.strangersIn(index);
    return strangers.length > 0 ? this.session.resetForSpelling().hint(strangers) : void 0;
  }
  /** For each passage that may pass only for a misspelling, by its position. */
  slips() {
    const { session, passages } = this;
    const slips = /* @__PURE__ */ new Map();
    if (this.hasLoaded) return slips;
    const hasFixture = session.hasKb || session.hasSetup || passages.some(({ kind }) => kind === "do");
    for (const [index, { kind, excluded = [] }] of passages.entries()) {
      const isChecked = kind === "query" ? session.hasKb : hasFixture;
      const inForms = isChecked ? this.slipAmong(this.strangersIn(index)) : void 0;
      const unused = mentionsByLook(excluded).filter(({ name }) => this.usageOf(name).total === 0);
      const message = inForms ?? (unused.length > 0 ? this.slipAmong(session.strangersAmong(unused)) : void 0);
      if (message) slips.set(index, { message, fix: "Correct it: KM takes a misspelt name for a new one." });
    }
    return slips;
  }
  /** The names in a passage's forms that the KB lacks, and that the passages do not bring in for themselves. */
  strangersIn(index) {
    const { forms } = this.passages[index];
    const strangers = this.session.strangersAmong(mentionsByLook(forms.map(({ term }) => term)));
    if (strangers.length === 0) return [];
    const mentions2 = this.session.strangersAmong(mentionsInForms(forms, this.session.engine.kb));
    return mentions2.filter((mention) => !this.isOwn(mention));
  }
  slipAmong(strangers) {
    if (strangers.length === 0) return void 0;
    const speller = this.session.resetForSpelling();
    for (const mention of strangers) {
      const { kind, name } = mention;
      const nearest = speller.nearest(mention) ?? nearestName(name.name, this.namesToldBesides(mention));
      if (nearest === void 0 || !isLikelySlip(name.name, nearest) || this.session.isInKbText(name)) continue;
      if (!this.session.hasKb && !mention.isWritten && this.session.engine.kb.isBuiltIn(sym(nearest))) continue;
      return spellingHint(kind, name.name, nearest);
    }
    return void 0;
  }
  /** For a name in a question: those of its kind that `do` steps bring in. */
  namesToldBesides({ kind, name }) {
    const forms = this.passages.flatMap((passage) => passage.kind === "do" ? passage.forms : []);
    const told = mentionsByLook(forms.map(({ term }) => term)).filter((each) => each.kind === kind);
    return told.some((each) => each.name === name) ? [] : told.map((each) => each.name.name);
  }
  /** A slot must be both written and read. Any other name must be declared, or be used again to some effect. */
  isOwn({ kind, name }) {
    const forms = () => this.passages.flatMap((passage) => passage.forms);
    this.mentions ??= groupBy(mentionsInForms(forms(), this.session.engine.kb), (each) => each.name);
    const mentions2 = this.mentions.get(name) ?? [];
    if (this.isUsedElsewhere(name) || mentions2.some(({ isDeclared }) => isDeclared)) return true;
    const { total, answered } = this.usageOf(name);
    if (kind !== "slot") return total > 1 && answered > 0;
    const inverse = sym(name.name.endsWith("-of") ? name.name.slice(0, -3) : `${name.name}-of`);
    if (this.usageOf(inverse).total > 0 || this.isUsedElsewhere(inverse)) return true;
    const written = mentions2.filter(({ isWritten }) => isWritten).length;
    return total > (written > 0 ? written : mentions2.length);
  }
  usageOf(name) {
    this.usages ??= countUsages(this.passages);
    return this.usages.get(name) ?? { total: 0, answered: 0 };
  }
};
function countUsages(passages) {
  const usages = /* @__PURE__ */ new Map();
  for (const { forms, kind, expected = [] } of passages) {
    for (const { name } of mentionsByLook([...forms.map(({ term }) => term), ...expected])) {
      const usage = usages.get(name) ?? { total: 0, answered: 0 };
      usage.total++;
      if (kind !== "blank") usage.answered++;
      usages.set(name, usage);
    }
  }
  return usages;
}

// src/run/run-setup.ts
function setupMisspellings(session, forms, fixture) {
  if (!session.hasKb || session.settings.wantsOnlyStatus) return /* @__PURE__ */ new Map();
  let words;
  const isInTests = ({ name }) => {
    words ??= new Set(fixture.testText?.split(/[\s()']+/));
    return words.has(name);
  };
  const passages = forms.map((form) => ({ forms: [form], kind: "do" }));
  return new Misspellings(session, passages, isInTests).slips();
}
function runSetup(session, forms, misspelt) {
  return forms.flatMap(({ term, span }, index) => {
    const { values, error } = session.evaluate(term, { span });
    if (error) return error;
    const hasLoaded = session.filesRead({ inAll: false }).length > 0;
    const slip = (hasLoaded ? void 0 : misspelt.get(index)) ?? slipInAction(term, values);
    const { source, offset } = span;
    return (slip && session.comments.filter(unchecked("cannot-fail", source.locate(offset), slip), source)) ?? [];
  });
}

// src/run/task.ts
function withoutTerms(work) {
  return work.kind === "km-suite" ? { ...work, tests: void 0 } : work;
}
function testsOf(work) {
  if (work.kind === "km-suite") return work.wanted;
  return "test" in work ? [work.test] : [];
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
    const hasAllows = work.kind === "steps" && allowsIn(work.test).length > 0;
    if (passed && !hasAllows && problems.length + mends.length === 0) {
      this.kept.set(this.keyOf(fixture, work), { result, reads, idleRuns: 0 });
    }
  }
  /** A test of a YAML spec is the same test wherever in the file it stands. */
  keyOf({ file, setup, limits, lacksKb }, work) {
    const subject = work.kind === "steps" ? this.textOf(work.test) : JSON.stringify(withoutTerms(work));
    return `${file}
${limits.timeout} ${limits.maxSteps} ${lacksKb}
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
  const labelsIn = (source) => [...namesInSource(source)].filter(({ isAnonymous }) => isAnonymous);
  const [inA, inB] = [a, b].map((sources) => new Set(sources.flatMap(labelsIn)));
  return inA.size === inB.size && [...inA].every((name) => inB.has(name));
}
function namesInSource(source) {
  return namesIn([...readForms(source, () => {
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
    this.comments = new AllowComments();
    this.describer = {
      describes: (description, value) => {
        const verdict = this.engine.describes(description, value);
        if (verdict.error) refuseOverflow(verdict.error);
        return verdict;
      }
    };
    this.literals = /* @__PURE__ */ new Set();
    this.clock = { seconds: Infinity, deadline: Infinity };
    /** Counts the times that work has depended on more than the engine's reads show. */
    this.sideReads = 0;
    const files = new DiskFiles(settings.cwd);
    this.loadSeconds = loadSecondsOf(settings);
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
      const misspelt = setupMisspellings(this, forms, fixture);
      this.reset();
      this.engine.setBudget({ seconds: this.loadSeconds });
      const setUp = () => runSetup(this, forms, misspelt);
      this.comments.expect([forms[0].span.source], ["cannot-fail", "errors-off"]);
      const { result: errors, reads } = this.kept ? this.engine.track(setUp) : { result: setUp(), reads: void 0 };
      this.ready = this.stage([...this.loaded.problems, ...errors], reads ? [reads] : []);
    }
    this.comments.expect(this.kbSources, ["errors-off"]);
    const errorsOff2 = this.comments.errorsOff(this.engine.kb);
    if (errorsOff2) this.ready = { ...this.ready, problems: [...this.ready.problems, errorsOff2] };
    return this.ready.problems;
  }
  /** Those that the setup loads among them. */
  get kbSources() {
    const { sources } = this.workspace;
    const { lookups } = this.ready;
    return lookups.length === 0 ? sources : [...sources, ...lookups.flatMap(({ source }) => source ?? [])];
  }
  get hasKb() {
    return this.kbSources.length > 0;
  }
  get hasSetup() {
    return this.fixture?.setup !== void 0;
  }
  /** The spec does not say that it needs no KB, and none has been loaded in any way. */
  get lacksKb() {
    return this.fixture?.lacksKb === true && !this.hasKb && this.workspace.lookups.length === 0;
  }
  /** True also for a name that has no frame, such as one in a quoted form. */
  isInKbText(name) {
    this.sideReads++;
    return this.kbSources.some((source) => mentions(source, name));
  }
  /** Takes back all that happened since `prepare`. */
  reset() {
    this.sideReads += this.workspace.lookups.length;
    this.engine.rollback(this.ready.checkpoint);
    this.workspace.lookups = [];
  }
  /** Does work from the prepared state. `reads` is all that its result depends on, or undefined if there is more. */
  track(work) {
    const before = this.sideReads + this.comments.uses;
    const { result, reads } = this.engine.track(work);
    const hasReadFiles = this.ready.lookups.length + this.workspace.lookups.length > 0;
    const hasReadMore = this.sideReads + this.comments.uses > before;
    return { result, reads: hasReadFiles || hasReadMore ? void 0 : [...this.ready.reads, reads] };
  }
  startClock(seconds = this.settings.timeout ?? this.fixture?.limits.timeout ?? DEFAULT_TIMEOUT) {
    const maxSteps = this.settings.maxSteps ?? this.fixture?.limits.maxSteps ?? this.defaultMaxSteps;
    this.clock = { seconds, deadline: performance.now() + 1e3 * seconds };
    this.engine.setBudget({ seconds, maxSteps });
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
    const checkClock = () => {
      if (this.secondsLeft < 0) throw new CompareError("timeout", `Timed out after ${this.clock.seconds} s.`);
    };
    return { engine: this.describer, labels, tolerance, checkClock };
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
      const late = this.workspace.lookups.flatMap(({ source }) => source ?? []);
      return [this.kbSources, late].some((sources) => sources.some((source) => mentions(source, name)));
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
      problems,
      speller: new Speller(engine.kb)
    };
  }
};
function loadSecondsOf({ timeout, fixtures }) {
  const longest = (most, { limits }) => Math.max(most, timeout ?? limits.timeout ?? DEFAULT_TIMEOUT);
  return fixtures.reduce(longest, MIN_LOAD_SECONDS);
}
function refuseOverflow(problem) {
  if (problem.code === "stack-overflow") throw new StackOverflow(problem);
}
function mentions(source, name) {
  return source.text.includes(name.name) && namesInSource(source).has(name);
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
      return brief2(explainLast(this.engine, this, { missing, unexpected, error }), MAX_REASONS);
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
  isUnchecked,
  unchecked,
  strictly,
  ALL_SKIPPED,
  hasAllow,
  AllowKeys,
  AllowComments,
  spellingHint,
  differInDigits,
  isBlank,
  isTruthTest,
  isQuestion,
  slipInAction,
  slipInQuantifiers,
  Misspellings,
  withoutTerms,
  testsOf,
  StackOverflow,
  Session,
  loadSecondsOf,
  underBlame,
  explained,
  reported,
  wantedIn,
  needsBlame
};
