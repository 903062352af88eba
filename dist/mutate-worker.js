import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import "./chunk-Q6TQETV7.js";
import {
  Trial,
  aimAt,
  changedSettings,
  lispStatementsOf,
  search
} from "./chunk-S7F3GB6I.js";
import "./chunk-GBSWNLSR.js";
import {
  statementsLike,
  statementsOf
} from "./chunk-5B6AQNDQ.js";
import {
  failAll,
  obstacleTo,
  perform
} from "./chunk-FZUFCNHZ.js";
import {
  Session,
  StackOverflow,
  testsOf
} from "./chunk-SMWGCY74.js";
import "./chunk-HSKU3QZG.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-Z3CO5CFL.js";
import "./chunk-6UNULBTD.js";
import "./chunk-Y5MNOAKK.js";
import "./chunk-2S2PD5DM.js";
import "./chunk-FABSRBXC.js";
import {
  Guide,
  showAnswer
} from "./chunk-5F4W7LK4.js";
import {
  openFiles
} from "./chunk-NJUKVG4S.js";
import {
  Workspace
} from "./chunk-34CKSWJY.js";
import "./chunk-SAO5D23Z.js";
import {
  kbHost,
  loadText
} from "./chunk-A4W3NRG4.js";
import {
  serveTasks
} from "./chunk-SDQJY7LQ.js";
import {
  besideListed,
  isLispFile,
  namesIn,
  withTexts
} from "./chunk-UJW3WINH.js";
import "./chunk-FLIIS33G.js";
import {
  Source,
  changesBetween,
  createEngine,
  isError,
  isLimit,
  joinReads,
  printTerm,
  readForms,
  sym,
  textIn,
  textWith
} from "./chunk-ZNX6LSGB.js";
import "./chunk-Z4JKDUNB.js";

// src/mutate/mutate-worker.ts
import { workerData } from "node:worker_threads";

// src/mutate/trial/jury.ts
var RUNAWAY = { steps: 2e5, times: 20 };
var Jury = class {
  /** `workspace` holds the KB as it is, and later each mutant. */
  constructor(workspace, settings, tasks) {
    /** Those that have killed a mutant since `forgetKills`, the latest last. */
    this.killers = /* @__PURE__ */ new Set();
    this.session = new Session([], settings, { staysWarm: true, workspace });
    this.jurors = tasks.map(({ suite, work }) => this.swearIn(settings.fixtures[suite], work));
    const longest = this.jurors.reduce((most, { steps }) => Math.max(most, steps), 0);
    this.session.defaultMaxSteps = Math.max(RUNAWAY.steps, RUNAWAY.times * longest);
  }
  get mayReadFiles() {
    return this.jurors.some(({ reads }) => reads === void 0);
  }
  /** Runs the tests that the mutant can touch, the likeliest first, until one fails. The workspace must hold the mutant. */
  killerOf(mutant, changes) {
    const mayChangeLabels = `${textIn(mutant)}${mutant.replacement}`.includes("_");
    const touched = this.jurors.filter(
      ({ reads }) => mayChangeLabels || (reads?.some((each) => changes.touch(each)) ?? true)
    );
    if (touched.length > 0) this.session.restage();
    for (const juror of this.likeliestFirst(touched, mutant)) {
      const failed = this.run(juror).tests.find(({ status }) => status === "failed");
      if (failed === void 0) continue;
      this.killers.delete(juror);
      this.killers.add(juror);
      return { file: failed.file, line: failed.line, name: failed.name };
    }
    return void 0;
  }
  /** Which test gets the credit for a kill then depends on no earlier mutant. */
  forgetKills() {
    this.killers.clear();
  }
  swearIn(fixture, work) {
    const { session } = this;
    session.prepare(fixture);
    const { reads } = session.track(() => perform(work, session, fixture.file, void 0));
    const text = work.kind === "steps" ? work.test.steps.map(({ forms }) => forms.text) : testsOf(work).map(({ name }) => name);
    return { fixture, work, reads, words: new Set(text.join(" ").split(/[\s()']+/)), steps: session.engine.stepsTaken };
  }
  run({ fixture, work }) {
    const error = obstacleTo(work, this.session.prepare(fixture));
    return error ? failAll(fixture.file, work, error) : perform(work, this.session, fixture.file, void 0);
  }
  /** Those that killed a neighbour, then those that name the mutant's frame or slot, and the quick before the slow. */
  likeliestFirst(jurors, { statement }) {
    const names = [statement.frame ?? statement.prototype, statement.slot].flatMap((name) => name?.name ?? []);
    const recency = new Map([...this.killers].map((juror, index) => [juror, names.length + 1 + index]));
    const promiseOf = (juror) => recency.get(juror) ?? names.filter((name) => juror.words.has(name)).length;
    return jurors.map((juror) => ({ juror, promise: promiseOf(juror) })).sort((a, b) => b.promise - a.promise || a.juror.steps - b.juror.steps).map(({ juror }) => juror);
  }
};

// src/mutate/trial/twins.ts
import { resolve as resolve2 } from "node:path";

// src/workspace/patcher.ts
import { resolve } from "node:path";
var Patcher = class {
  constructor(files, listed) {
    this.listed = listed;
    this.calledFiles = /* @__PURE__ */ new Set();
    const paths = listed.map(({ source }) => resolve(files.cwd, source.file));
    const isTrusted = besideListed(paths, files.cwd);
    this.engine = createEngine(
      kbHost(files, { isTrusted, onLookup: ({ source }) => this.calledFiles.add(source?.file) })
    );
    this.empty = this.engine.checkpoint();
    this.readsOfFiles = listed.map((file) => this.load(file).reads);
  }
  /** `edited` takes the place of the listed file of its name. */
  foresee(edited) {
    const { file } = edited.source;
    const index = this.listed.findIndex(({ source }) => source.file === file);
    if (index < 0 || isLispFile(file) || this.calledFiles.has(file)) return {};
    const { after } = this.stopBefore(index);
    const { result: problems, reads } = this.load(edited);
    const error = problems.find(isError);
    if (error) return isLimit(error) ? {} : { error };
    const both = joinReads([this.readsOfFiles[index], reads]);
    const patch = both.isTotal ? void 0 : this.engine.patchFrom(after, new Set(both.aspects.keys()));
    const isReadLater = patch && this.readsOfFiles.slice(index + 1).some((later) => patch.changes.touch(later));
    return isReadLater ? {} : { patch };
  }
  stopBefore(index) {
    const { engine, listed } = this;
    if (this.stop?.index !== index) {
      const from = this.stop && this.stop.index < index ? this.stop : { index: 0, before: this.empty };
      engine.rollback(from.before);
      for (const file of listed.slice(from.index, index)) this.load(file);
      const before = engine.checkpoint();
      this.load(listed[index]);
      this.stop = { index, before, after: engine.contents() };
    }
    engine.rollback(this.stop.before);
    return this.stop;
  }
  load({ source, reading }) {
    return this.engine.track(() => loadText(this.engine, source, { reading }));
  }
};

// src/mutate/trial/edited-file.ts
function editedFile(mutant, original) {
  const source = new Source(mutant.source.file, textWith(mutant, mutant.replacement));
  const forms = editedForms(mutant, source);
  const { offset } = mutant.statement.form.span;
  const reading = original?.reading?.flatMap(
    (item) => "term" in item && item.span.offset === offset ? forms : [item]
  );
  return { source, reading };
}
function editedStatement(mutant, source) {
  const { statement } = mutant;
  const now = editedForms(mutant, source).flatMap((form) => statementsLike(statement, form));
  const before = statementsLike(statement, statement.form);
  const hasLostSlot = statement.slot !== void 0 && now[0]?.slot === void 0;
  if (now.length < before.length || hasLostSlot) return void 0;
  return now[before.findIndex(({ range }) => range.offset === statement.range.offset)];
}
function editedForms({ statement, offset, end, replacement }, source) {
  const { span } = statement.form;
  const newEnd = span.end + replacement.length - (end - offset);
  const [form] = readForms(source, () => {
  }, { from: span.offset });
  return form && form.span.offset < newEnd ? [form] : [];
}

// src/mutate/trial/twins.ts
var Twins = class {
  constructor(files, paths) {
    this.files = files;
    this.paths = paths;
    this.isReloaded = false;
    this.original = new Workspace(files, paths, { keepsTerms: true });
    this.mutated = new Workspace(files, paths, { followsEdits: true, like: this.original });
    this.patcher = new Patcher(files, this.original.listed);
  }
  /** The same mutant, in the very terms that the original has loaded. */
  mutantIn(file, { statementAt, ...edit }) {
    if (this.statements?.file !== file) {
      const loaded = this.original.sources.find((source) => source.file === file);
      const statements = statementsOf(loaded ?? this.files.read(resolve2(this.files.cwd, file)));
      this.statements = { file, byOffset: new Map(statements.map((each) => [each.range.offset, each])) };
    }
    const statement = this.statements.byOffset.get(statementAt);
    if (statement === void 0) throw new Error(`${file} was edited while its mutants were being tried.`);
    return { ...edit, source: statement.range.source, statement };
  }
  /** The quick way, which needs no file loaded but the mutant's. Undefined if that cannot tell. */
  patchTo(mutant) {
    const original = this.original.listed.find(({ source }) => source.file === mutant.source.file);
    const edited = editedFile(mutant, original);
    const { patch, error } = this.patcher.foresee(edited);
    if (patch === void 0) return error && { error };
    if (this.isReloaded) this.mutated.reload(this.files, this.paths);
    this.isReloaded = false;
    this.mutated.patch(this.filesWith(edited.source), edited.source, patch);
    return { changes: patch.changes, source: edited.source };
  }
  /** The slow way: loads on from the mutant's file. */
  reloadTo(mutant) {
    const { original, mutated } = this;
    const edited = new Source(mutant.source.file, textWith(mutant, mutant.replacement));
    mutated.reload(this.filesWith(edited), this.paths);
    this.isReloaded = true;
    const error = mutated.problems.find(isError);
    if (error) return { error };
    const source = mutated.sources.find(({ file }) => file === edited.file) ?? edited;
    return { changes: changesBetween(original.contents(), mutated.contents()), source };
  }
  filesWith({ file, text }) {
    return withTexts(this.files, /* @__PURE__ */ new Map([[resolve2(this.files.cwd, file), text]]));
  }
};

// src/mutate/trial/witness-finder.ts
var MOST_REUSED = 12;
var STEPS_PER_REUSE = 3e4;
var LEAST_SHARE = 0.25;
var RENAMING = ["other-inverse", "other-constant"];
var WitnessFinder = class {
  constructor(twins, effort) {
    this.twins = twins;
    this.effort = effort;
    this.earlier = [];
    /** How many searches in a row have failed. */
    this.failures = /* @__PURE__ */ new Map();
    this.guide = new Guide([viewOf(twins.original)]);
    this.lispStatements = lispStatementsOf(twins.original.sources);
  }
  /** The twins must hold the mutant, whose file is `source`. */
  find(mutant, source, changes) {
    if (changes.isEmpty) return void 0;
    const witness = this.reuse(mutant) ?? this.search(mutant, source, changes);
    if (witness === void 0) return void 0;
    const others = this.earlier.filter(({ script }) => script.query !== witness.query);
    this.earlier = [{ statement: mutant.statement, script: witness }, ...others.slice(0, MOST_REUSED - 1)];
    return witness;
  }
  /** The witnesses that follow then depend on no earlier mutant. */
  forget() {
    this.earlier = [];
    this.failures.clear();
  }
  reuse({ statement }) {
    const trial = new Trial([this.twins.original, this.twins.mutated], STEPS_PER_REUSE);
    for (const { script } of this.earlier.filter((each) => each.statement === statement)) {
      const witness = trial.run(script);
      if (witness && isFitToPin(witness)) return witness;
    }
    return void 0;
  }
  search(mutant, source, changes) {
    const { original, mutated } = this.twins;
    const terrain = {
      guide: this.guide,
      changes,
      viewOf: (statement) => viewOf(statement === mutant.statement ? original : mutated),
      lispStatements: () => this.lispStatements,
      changedSettings: changes.other === "settings" ? changedSettings(viewOf(original), viewOf(mutated)) : []
    };
    const aim = aimAt(mutant.statement, editedStatement(mutant, source), terrain);
    const failures = this.failures.get(mutant.statement) ?? 0;
    const share = Math.max(LEAST_SHARE, 0.5 ** failures);
    const { maxSteps, maxScenarios } = this.effort;
    const options = { maxSteps: share * maxSteps, maxScenarios: share * maxScenarios, isHurried: true };
    const { witness } = search(
      [original, mutated],
      withoutMadeUpName(aim, mutant, viewOf(original)),
      this.guide,
      options
    );
    const fit = witness && isFitToPin(witness) ? witness : void 0;
    this.failures.set(mutant.statement, fit ? 0 : failures + 1);
    return fit;
  }
};
function viewOf(workspace) {
  workspace.reset();
  return workspace.engine.kb;
}
function withoutMadeUpName(aim, { operator, replacement }, kb) {
  const name = sym(replacement);
  if (!RENAMING.includes(operator) || kb.knows(name)) return aim;
  const approaches = aim.approaches.map((approach) => ({
    ...approach,
    questions: approach.questions.filter(({ query }) => !namesIn([query]).has(name))
  }));
  return { ...aim, approaches };
}
function isFitToPin({ before }) {
  return before.error?.code !== "needs-lisp";
}

// src/mutate/trial/judge.ts
var PATCH = (twins, mutant) => twins.patchTo(mutant);
var RELOAD = (twins, mutant) => twins.reloadTo(mutant);
var Judge = class {
  constructor(brief) {
    this.brief = brief;
    this.courts = /* @__PURE__ */ new Map();
  }
  /** In the batch's order. A mutant is tried in each KB that holds its file, or whose tests may load it. */
  verdictsOn(batch) {
    const verdicts = batch.mutants.map(() => ({ status: "survived" }));
    for (const [index, { files }] of this.brief.kbs.entries()) {
      const { jury, finder } = this.courtOf(index);
      if (!files.has(batch.file) && !jury.mayReadFiles) continue;
      jury.forgetKills();
      finder.forget();
      let open = [...verdicts.keys()].filter((at) => verdicts[at].status !== "invalid");
      for (const way of [PATCH, RELOAD]) {
        open = open.filter((at) => {
          const verdict = this.attempt(index, batch, at, way, verdicts[at]);
          verdicts[at] = verdict ?? verdicts[at];
          return verdict === void 0;
        });
      }
    }
    return verdicts;
  }
  attempt(index, batch, at, way, soFar) {
    const court = this.courtOf(index);
    const mutant = court.twins.mutantIn(batch.file, batch.mutants[at]);
    const applied = way(court.twins, mutant);
    if (applied === void 0) return void 0;
    if (applied.error) {
      if (applied.error.code === "stack-overflow") this.courts.delete(index);
      return { status: "invalid" };
    }
    if (soFar.status === "killed") return soFar;
    try {
      const killedBy = court.jury.killerOf(mutant, applied.changes);
      if (killedBy) return { status: "killed", killedBy };
    } catch (error) {
      if (!(error instanceof StackOverflow)) throw error;
      this.courts.delete(index);
      return { status: "killed" };
    }
    const witness = soFar.witness ? void 0 : court.finder.find(mutant, applied.source, applied.changes);
    return witness ? witnessed(witness, index) : soFar;
  }
  courtOf(index) {
    const known = this.courts.get(index);
    if (known) return known;
    const { origin, settings, kbs, effort } = this.brief;
    const twins = new Twins(openFiles(origin, settings.cwd), kbs[index].paths);
    const jury = new Jury(twins.mutated, settings, kbs[index].tasks);
    const court = { twins, jury, finder: new WitnessFinder(twins, effort) };
    this.courts.set(index, court);
    return court;
  }
};
function witnessed({ steps, query, before, after }, kb) {
  const witness = {
    steps: steps.map((step) => printTerm(step)),
    query: printTerm(query),
    answer: showAnswer(before),
    mutantAnswer: showAnswer(after)
  };
  const answer = before.error ? { error: before.error.code } : { expect: witness.answer };
  return { status: "survived", witness, pin: { answer, kb } };
}

// src/mutate/mutate-worker.ts
var judge = new Judge(workerData);
serveTasks((batch) => judge.verdictsOn(batch));
