import type { Problem } from './syntax/problem.ts';
import type { Source, Span } from './syntax/source.ts';
import type { Sym, Term } from './syntax/term.ts';

/** The engine's only way out to the machine. */
export interface Host {
  /** Finds the file that `load-kb` names in a form read from the file `from`. One file always has one `Source.file`. */
  readFile?(name: string, from: string | undefined): Source | undefined;
  /** Without it, `save-kb` and its kin write to memory, where `load-kb` finds them. */
  writeFile?(name: string, text: string): void;
}

/** Limits for all that is evaluated until the next budget is set. */
export interface Budget {
  readonly maxSteps?: number;
  readonly seconds?: number;
  /** Polled now and then; true ends the evaluation with the code `interrupted`. */
  readonly interrupted?: () => boolean;
}

/** What one top-level form gave. */
export interface Outcome {
  readonly values: readonly Term[];
  readonly error?: Problem;
  /** What the form printed. */
  readonly output: string;
  /** A command, such as `(checkkboff)` or `(SETQ …)`, may answer NIL without having failed. */
  readonly isCommand: boolean;
  /** For `(left = right)`: the values of each side. */
  readonly sides?: readonly [readonly Term[], readonly Term[]];
}

export interface EvaluateOptions {
  /** Where the form stands, for errors and for `load-kb`. A list that was read knows this itself. */
  readonly span?: Span;
  /** KM treats a form in a file a little differently from one typed at its prompt, which is the default. */
  readonly inFile?: boolean;
}

/** One expression in a slot of an `every`, a definition or a prototype. Compared by identity. */
export interface Rule {
  readonly kind: 'every' | 'definition' | 'prototype';
  readonly frame: Sym;
  readonly slot: Sym;
  readonly expression: Term;
  readonly span: Span | undefined;
}

/** Watches evaluation. With none set, the hooks cost nothing. */
export interface Observer {
  /** The rule was evaluated or enforced. */
  ruleUsed?(rule: Rule): void;
  /** The rule gave these values. */
  ruleGave?(rule: Rule, values: readonly Term[]): void;
  /** The slot of a frame was asked for, or its rules were looked up, for a frame with these direct classes. */
  slotRead?(frame: Sym, slot: Sym, classes: readonly Sym[]): void;
  /** The answer depends on where this class stands in the taxonomy, or on its definition. */
  classUsed?(name: Sym): void;
}

/** Reads the KB as it stands. Evaluates nothing and changes nothing. */
export interface KbView {
  /** The frames that the KB says something about, without KM's built-in ones. In no useful order. */
  frames(): Sym[];
  /** True for such a frame, and for a built-in class or slot. */
  knows(name: Sym): boolean;
  isBuiltIn(name: Sym): boolean;
  isClass(name: Sym): boolean;
  isSlot(name: Sym): boolean;
  /** True if KM made this name up, rather than read it. */
  isGenerated(name: Sym): boolean;
  /** What a name stands for now, after any unification. */
  resolve(name: Sym): Term;
  /** The direct classes, without any that is a superclass of another. */
  classesOf(name: Sym): Sym[];
  superclassesOf(name: Sym): readonly Sym[];
  /** True also when the two are the same. */
  isSubclass(subclass: Sym, superclass: Sym): boolean;
  /** The `called` and `uniquely-called` tags of an instance. */
  tagsOf(name: Sym): readonly Term[];
  /** The slots on which the frame itself stores something, in the global situation. */
  ownSlots(name: Sym): Sym[];
  /** What is stored there: values and unevaluated expressions. */
  storedValues(name: Sym, slot: Sym): readonly Term[];
  /** The slots for which an instance of the class has or inherits a rule or a prototype value. */
  memberSlots(className: Sym): Sym[];
  /** Every rule that was asserted, in the order of assertion. */
  rules(): readonly Rule[];
}

/** A state that the engine can return to. */
export interface Checkpoint {
  readonly depth: number;
}

/** A KM world. Engines share nothing that can change. No method throws for bad KM text. */
export interface Engine {
  readonly kb: KbView;
  /** Loads a file as `load-kb` does, but goes on after an error, and gives every problem. */
  load(source: Source): Problem[];
  /** Loads a file of Lisp definitions into the sandbox. */
  loadLisp(source: Source): Problem[];
  evaluate(form: Term, options?: EvaluateOptions): Outcome;
  /** True if `(a Class with …)` describes the value. Leaves no trace. */
  describes(description: Term, value: Term): boolean;
  /** Makes `procedure` callable from Lisp escapes under `name`. */
  define(name: string, procedure: (args: readonly Term[]) => Term): void;
  checkpoint(): Checkpoint;
  /** Undoes all that happened since, later checkpoints included. The checkpoint stays valid. */
  rollback(checkpoint: Checkpoint): void;
  setBudget(budget: Budget): void;
  observe(observer: Observer | undefined): void;
}
