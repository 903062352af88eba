import type { Changes } from './changes/changes.ts';
import type { Contents } from './changes/contents.ts';
import type { Patch } from './changes/patch.ts';
import type { Reach } from './reach/reach.ts';
import type { Budget } from './reason/budget.ts';
import type { WrittenFact } from './reason/frames/written-facts.ts';
import type { Observer } from './reason/observer.ts';
import type { Separation } from './reason/unify/partitions.ts';
import type { Reads } from './store/reads.ts';
import type { Problem } from './syntax/problem.ts';
import type { Reading } from './syntax/reading.ts';
import type { Source, Span } from './syntax/source.ts';
import type { List, Rule, Sym, Term } from './syntax/term.ts';

/** What one top-level form gave. */
export interface Outcome {
  readonly values: readonly Term[];
  /** Comes with values if evaluation carried on: after a short path, or as `*ON-ERROR*` says. */
  readonly error?: Problem;
  /** What the form printed. */
  readonly output: string;
  /** A command, such as `(checkkboff)` or `(SETQ …)`, may answer NIL without having failed. */
  readonly isCommand: boolean;
}

export interface EvaluateOptions {
  /** Where the form stands, for errors and for `load-kb`. A list that was read knows this itself. */
  readonly span?: Span;
  /** KM treats a form in a file a little differently from one typed at its prompt, which is the default. */
  readonly inFile?: boolean;
}

/** Reads the KB as it stands. Evaluates nothing and changes nothing. */
export interface KbView {
  /** The frames that the KB says something about, built-in ones among them. In no useful order. */
  frames(): Sym[];
  /** True for such a frame, and for a built-in class or slot. */
  knows(name: Sym): boolean;
  isBuiltIn(name: Sym): boolean;
  isClass(name: Sym): boolean;
  /** Declared or built in as a slot. */
  isSlot(name: Sym): boolean;
  /** That, or some frame has a slot of this name. */
  isUsedAsSlot(name: Sym): boolean;
  /** True if KM made this name up, rather than read it. */
  isGenerated(name: Sym): boolean;
  /** Whether the prompt writes an instance's classes beside its name: `*ADD-COMMENTS-TO-NAMES*`. */
  commentsNames(): boolean;
  /** Defined while `*ON-ERROR*` is `IGNORE`, under which a form that fails gives no error. `span` is the form that set it. */
  errorsSwitchedOff(): { readonly span?: Span } | undefined;
  /** What a name stands for now, after any unification. */
  resolve(name: Sym): Term;
  /** The names that were unified into this frame. Deleting it forgets them. */
  aliasesOf(name: Sym): readonly Sym[];
  /** The direct classes, without any that is a superclass of another. */
  classesOf(name: Sym): Sym[];
  superclassesOf(name: Sym): readonly Sym[];
  /** The classes that the class's definition names under `instance-of`. */
  classesNarrowedBy(name: Sym): Sym[];
  /** KM's settings, by their Lisp names. */
  settings(): Map<Sym, Term>;
  /** True also when the two are the same. */
  isSubclass(subclass: Sym, superclass: Sym): boolean;
  /** The `called` and `uniquely-called` tags of an instance. */
  tagsOf(name: Sym): readonly Term[];
  /** The slots on which the frame itself stores something, in the global situation. */
  ownSlots(name: Sym): Sym[];
  /** What is stored there: values and unevaluated expressions. */
  storedValues(name: Sym, slot: Sym): readonly Term[];
  /** All that the frame stores, seen from the current situation, but for constraints, KM's own bookkeeping and the taxonomy. */
  factsOf(name: Sym): { readonly slot: Sym; readonly values: readonly Term[] }[];
  /** The slots on which the frame stores something in a situation that is neither the current nor the global one. */
  slotsInOtherSituations(name: Sym): Sym[];
  /** The slots for which an instance of the class has or inherits a rule or a prototype value. */
  memberSlots(className: Sym): Sym[];
  /** Every rule that was asserted, in the order of assertion. */
  rules(): readonly Rule[];
  /** The rules of classes for one slot. Unlike `rules`, it has those for a slot such as `id`, which KM never runs. */
  rulesFor(slot: Sym): readonly Rule[];
  /** Whether what is asserted of the slot `there`, in a situation or theory, is in force in `from`. Projection aside. */
  sees(slot: Sym, from: Sym, there: Sym): boolean;
  /** The current situation or theory. */
  situation(): Sym;
  /** How the slot behaves, by its declaration or by default. */
  slotManner(slot: Sym): SlotManner;
  /** What `has`, its kin and `(a …)` have said of the frame, newest first, with the places. */
  writtenFacts(name: Sym): readonly WrittenFact[];
  /** The expressions that KM has stored as its reasons for a value. */
  storedReasons(name: Sym, slot: Sym, value: Term, situation: Sym): readonly List[];
  /** The partition that keeps two instances, or `(a Class)` descriptions, apart. */
  separation(left: Term, right: Term): Separation | undefined;
}

export interface SlotManner {
  readonly inverse: Sym;
  readonly isSingleValued: boolean;
  readonly isFluent: boolean;
  readonly isInertial: boolean;
  readonly overrides: boolean;
}

/** A state that the engine can return to. */
export interface Checkpoint {
  readonly depth: number;
}

export interface EngineOptions {
  /** False switches every cache and shortcut off. The answers are the same, and tests hold the engine to that. */
  readonly takesShortcuts?: boolean;
}

/** What some work gave, and what it looked at. */
export interface Tracked<Result> {
  readonly result: Result;
  readonly reads: Reads;
}

/** A KM world. Engines share nothing that can change. No method throws for bad KM text. */
export interface Engine {
  readonly kb: KbView;
  /** Loads a file as `load-kb` does, but goes on after an error, and gives every problem. */
  load(source: Source, reading?: Reading): Problem[];
  /**
   * Loads `least` items of the reading, from `start` on, and then as many more as it takes to reach a point where a file
   * could end and the next begin with no effect. `start` is 0, or the `end` of the part before.
   */
  loadPart(source: Source, reading: Reading, start: number, least: number): { problems: Problem[]; end: number };
  /** Loads a file of Lisp definitions into the sandbox. */
  loadLisp(source: Source): Problem[];
  evaluate(form: Term, options?: EvaluateOptions): Outcome;
  /** Whether `(a Class with …)` describes the value. With an `error`, that is not known. Leaves no trace. */
  describes(description: Term, value: Term): { readonly fits: boolean; readonly error?: Problem };
  /** Makes `procedure` callable from Lisp escapes under `name`. */
  define(name: string, procedure: (args: readonly Term[]) => Term): void;
  checkpoint(): Checkpoint;
  /** Undoes all that happened since, later checkpoints included. The checkpoint stays valid. */
  rollback(checkpoint: Checkpoint): void;
  /** Does `work`, which uses the engine, and then takes back all that it changed and the steps that it took. */
  tentatively<Result>(work: () => Result): Result;
  setBudget(budget: Budget): void;
  /** Since the budget was set. */
  readonly stepsTaken: number;
  observe(observer: Observer | undefined): void;
  /**
   * Runs `work`, which uses the engine from a checkpoint on, and says what it looked at. Calls do not nest.
   * The files that `load-kb` read are not among the reads: the host knows of those.
   */
  track<Result>(work: () => Result): Tracked<Result>;
  /** What the engine holds now, for `changesBetween`. With `only`, the other frames are left out. */
  contents(only?: ReadonlySet<Sym>): Contents;
  /** Tells which work cannot meet `changes`. They lead from `contents`, which the engine holds now, to another KB. */
  reachOf(contents: Contents, changes: Changes): Reach;
  /** From `before` to what the engine holds, given that only these names can differ. Undefined if no patch can say it. */
  patchFrom(before: Contents, names: ReadonlySet<Sym>): Patch | undefined;
  applyPatch(patch: Patch): void;
}
