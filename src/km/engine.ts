import type { Checkpoint, Engine, EngineOptions, EvaluateOptions, KbView, Outcome, Tracked } from './api.ts';
import type { Changes } from './changes/changes.ts';
import { type Contents, contentsOf } from './changes/contents.ts';
import { applyPatch, type Patch, patchFrom } from './changes/patch.ts';
import { diagnoseForm, fixAt } from './diagnose/diagnose-form.ts';
import type { KbContext } from './diagnose/site.ts';
import { Evaluator } from './forms/evaluator.ts';
import { recover } from './forms/failure.ts';
import { FilePart, type LoadOptions, loadSource } from './forms/loader.ts';
import type { Host } from './forms/machine.ts';
import { SlotDeclarations } from './forms/slot-declarations.ts';
import { evaluateAtPrompt, evaluateTopLevel } from './forms/top-level.ts';
import { findPattern } from './grammar/patterns.ts';
import { viewOf } from './kb-view.ts';
import { Reach } from './reach/reach.ts';
import type { Budget } from './reason/budget.ts';
import { matches } from './reason/classify/subsumption.ts';
import type { Observer } from './reason/observer.ts';
import type { Mark } from './store/journal.ts';
import { ReadLog } from './store/reads.ts';
import type { KmError, Problem } from './syntax/problem.ts';
import type { ReadForm } from './syntax/reader.ts';
import type { Reading } from './syntax/reading.ts';
import type { Source, Span } from './syntax/source.ts';
import { itemsOf, List, type Sym, sym, type Term } from './syntax/term.ts';
import { liftNotes, plain } from './terms/notes.ts';
import { headOf } from './terms/shapes.ts';
import { NONE, type Values } from './terms/term-lists.ts';

const SHAPE_ERRORS = new Set(['malformed', 'unknown-form', 'reserved-word']);

class EmbeddedEngine implements Engine {
  readonly kb: KbView;
  private readonly km: Evaluator;
  private readonly marks = new WeakMap<Checkpoint, Mark>();
  private readonly declarations: SlotDeclarations;
  private readonly readLog = new ReadLog();

  constructor(host: Host, { takesShortcuts = true }: EngineOptions) {
    this.km = new Evaluator(host);
    this.km.store.takesShortcuts = takesShortcuts;
    this.kb = viewOf(this.km);
    this.declarations = new SlotDeclarations(this.km);
  }

  /** Runs one request from outside, and gives the error that it ended with or was told to carry on from. */
  private attempt(place: Span | undefined, request: () => void): KmError | undefined {
    const { km } = this;
    km.place = place;
    km.output = '';
    km.passedError = undefined;
    km.sandbox.depth = 0;
    try {
      request();
      return km.passedError;
    } catch (thrown) {
      return recover(km, thrown, 0);
    }
  }

  load(source: Source, reading?: Reading): Problem[] {
    const problems = this.loadReporting(source, { reading });
    this.km.finishFile();
    return problems;
  }

  loadPart(source: Source, reading: Reading, start: number, least: number): { problems: Problem[]; end: number } {
    const part = new FilePart(this.km, reading, start, least);
    const problems = this.loadReporting(source, { reading: part, isResumed: start > 0 });
    if (part.end === reading.length) this.km.finishFile();
    return { problems, end: part.end };
  }

  private loadReporting(source: Source, options: LoadOptions): Problem[] {
    const { km } = this;
    const problems: Problem[] = [];
    km.loadReporter = {
      problem: (problem) => problems.push(problem),
      failure: (form, error) => {
        if (!this.declarations.wasReported(error)) problems.push(...this.explain(form, error));
      },
      loaded: (factsBefore) => problems.push(...this.declarations.check(factsBefore)),
    };
    const error = this.attempt({ source, offset: 0 }, () => loadSource(km, source, options));
    km.loadReporter = undefined;
    return error ? [...problems, error.toProblem()] : problems;
  }

  /** For a badly shaped form, every mistake in it with its fix. Otherwise the error itself. */
  private explain(form: ReadForm, error: KmError): Problem[] {
    const mistakes = SHAPE_ERRORS.has(error.code) ? diagnoseForm(form, this.context()) : NONE;
    return mistakes.length > 0 ? [...mistakes] : [error.toProblem(form.span)];
  }

  /** An expression that is no form gets the fix that lint would give. */
  private problemOf(error: KmError): Problem {
    const { span } = error.details;
    const fix = error.code === 'unknown-form' && span ? fixAt(span, this.context()) : undefined;
    return { ...error.toProblem(), ...(fix && { fix }) };
  }

  private context(): KbContext {
    const { state } = this.km;
    return {
      isSlot: (name) => this.kb.isUsedAsSlot(name),
      isOperator: (name) => state.infixOperators.some((entry) => headOf(entry) === name),
      linearPaths: state.linearPaths,
    };
  }

  loadLisp(source: Source): Problem[] {
    let problems: Problem[] = [];
    const error = this.attempt({ source, offset: 0 }, () => {
      problems = this.km.lisp.load(source, (span) => {
        this.km.place = span;
      });
    });
    this.km.finishFile();
    return error ? [...problems, error.toProblem()] : problems;
  }

  evaluate(form: Term, { span, inFile }: EvaluateOptions = {}): Outcome {
    const { km } = this;
    let values: Values = NONE;
    const error = this.attempt(span ?? (form instanceof List ? form.span : undefined), () => {
      values = (inFile ? evaluateTopLevel(km, form) : evaluateAtPrompt(km, form)).map(plain);
    });
    const isCommand = findPattern(itemsOf(form))?.isCommand ?? false;
    return { values, error: error && this.problemOf(error), output: km.output, isCommand };
  }

  describes(description: Term, value: Term): { fits: boolean; error?: Problem } {
    const { km } = this;
    let fits = false;
    const error = km.store.journal.tentatively(() =>
      this.attempt(description instanceof List ? description.span : undefined, () => {
        km.meter.startForm();
        fits = matches(km, km.store.resolve(value), km.store.resolve(liftNotes(description)));
      }),
    );
    return { fits, error: error && this.problemOf(error) };
  }

  define(name: string, procedure: (args: readonly Term[]) => Term): void {
    const { journal } = this.km.store;
    journal.withHistory(false, () => journal.setEntry(this.km.sandbox.procedures, sym(name), procedure));
  }

  checkpoint(): Checkpoint {
    const mark = this.km.store.journal.mark();
    const checkpoint = { depth: mark.depth };
    this.marks.set(checkpoint, mark);
    return checkpoint;
  }

  rollback(checkpoint: Checkpoint): void {
    const mark = this.marks.get(checkpoint);
    if (mark === undefined) throw new TypeError('This checkpoint was not taken from this engine.');
    this.km.store.journal.rollback(mark);
    this.km.unclassified = [];
  }

  tentatively<Result>(work: () => Result): Result {
    const { km } = this;
    const { unclassified } = km;
    try {
      return km.meter.uncounted(() => km.store.journal.tentatively(work));
    } finally {
      km.unclassified = unclassified;
    }
  }

  setBudget(budget: Budget): void {
    this.km.meter.start(budget);
  }

  get stepsTaken(): number {
    return this.km.meter.stepsTaken;
  }

  observe(observer: Observer | undefined): void {
    this.km.observer = observer;
  }

  track<Result>(work: () => Result): Tracked<Result> {
    const { store } = this.km;
    if (store.reads !== undefined) throw new TypeError('Work is being tracked already.');
    store.reads = this.readLog;
    this.readLog.start(store.tick());
    try {
      return { result: work(), reads: this.readLog.reads() };
    } finally {
      store.reads = undefined;
    }
  }

  contents(only?: ReadonlySet<Sym>): Contents {
    return contentsOf(this.km, only);
  }

  reachOf(contents: Contents, changes: Changes): Reach {
    return new Reach(this.km, contents, changes);
  }

  patchFrom(before: Contents, names: ReadonlySet<Sym>): Patch | undefined {
    return patchFrom(this.km, before, names);
  }

  applyPatch(patch: Patch): void {
    applyPatch(this.km, patch);
  }
}

export function createEngine(host: Host = {}, options: EngineOptions = {}): Engine {
  return new EmbeddedEngine(host, options);
}
