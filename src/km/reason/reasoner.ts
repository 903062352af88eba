import { DoneMarks } from '../store/done-marks.ts';
import { Slots } from '../store/slots.ts';
import type { State } from '../store/state.ts';
import { Store } from '../store/store.ts';
import { Taxonomy } from '../store/taxonomy.ts';
import { ValueEquality } from '../store/value-equality.ts';
import { KmError } from '../syntax/problem.ts';
import type { Span } from '../syntax/source.ts';
import { List, list, NIL, type Sym, sym, type Term } from '../syntax/term.ts';
import { infix, isFrame, slotQuery } from '../terms/shapes.ts';
import { show } from '../terms/show.ts';
import { concat, NONE, type Values } from '../terms/term-lists.ts';
import { W, WordSet } from '../terms/words.ts';
import { MAX_TEXT, Meter } from './budget.ts';
import { GoalStack, type Repeats } from './goal-stack.ts';
import type { Observer } from './observer.ts';

/** The slot that a value is being computed for. Without a frame, the value is for a frame that is not settled yet. */
export interface Target {
  readonly frame: Sym | undefined;
  readonly slot: Sym;
}

/** How an expression is asked for. */
export interface Demand {
  /** No value is an error. */
  readonly required: boolean;
  readonly target: Target | undefined;
  /** The expression only restates its caller's, and the caller records the reason for the values. */
  readonly restated: boolean;
}

export const OPTIONAL: Demand = { required: false, target: undefined, restated: false };
export const REQUIRED: Demand = { required: true, target: undefined, restated: false };

export function forTarget(target: Target | undefined): Demand {
  return target ? { required: false, target, restated: false } : OPTIONAL;
}

/** Passes on only whether a value is required. */
export function untargeted(demand: Demand): Demand {
  return demand.required ? REQUIRED : OPTIONAL;
}

export function restated({ required, target }: Demand): Demand {
  return { required, target, restated: true };
}

const CARRY_ON = new WordSet('CONTINUE CONTINUE-SILENTLY IGNORE');
export const IGNORE = sym('IGNORE');

/** What reasoning works with. Evaluation and Lisp lie above it, and are reached through the abstract methods. */
export abstract class Reasoner {
  readonly store = new Store();
  readonly state: State = this.store.state;
  readonly slots = new Slots(this.store);
  readonly taxonomy = new Taxonomy(this.store);
  readonly marks = new DoneMarks(this.store);
  readonly equality = new ValueEquality(this.store);
  readonly goals = new GoalStack(this.store);
  readonly meter = new Meter(this.store.journal, () => this.isOutOfMemory());
  observer: Observer | undefined = undefined;

  // These last for one top-level form at most, and so are not logged.
  output = '';
  /** Where the top-level form stands. */
  place: Span | undefined = undefined;
  /** The first error that evaluation carried on from. */
  passedError: KmError | undefined = undefined;

  /** Instances that are classified only once their slot has been stored. */
  unclassified: { readonly target: Target; readonly instance: Sym }[] = [];
  classifying: Term | undefined = undefined;
  /** A prototype being unified into an instance that already has part of it. */
  overlappingPrototype: Term | undefined = undefined;

  /** With `allow-repeat`, an expression that is being evaluated already is not taken for a loop. */
  abstract evaluate(expression: Term, demand?: Demand, repeats?: Repeats): Values;

  protected abstract isOutOfMemory(): boolean;
  abstract callLisp(fn: Term, args: Values): Term;

  /** Lisp's `format`, to a string. */
  abstract format(control: string, args: Values): string;

  /** The one value of the expression, or NIL. More than one is an error, and so is none if one is required. */
  single(expression: Term, demand: Demand = OPTIONAL): Term {
    const values = this.evaluate(expression, demand);
    if (values.length === 1) return values[0];
    if (values.length === 0) {
      // A goal that loops gives nothing without an error of its own.
      if (demand.required) this.complainOfNoValue(expression);
      return NIL;
    }
    const message = `${show(expression)} must have one value, but has ${values.length}: ${show(values)}.`;
    this.complain(new KmError('wrong-count', message));
    return values[0];
  }

  protected complainOfNoValue(expression: Term): void {
    const span = expression instanceof List ? expression.span : undefined;
    this.complain(new KmError('no-value', `${show(expression)} has no value.`, { span }));
  }

  holds(expression: Term): boolean {
    return this.evaluate(expression).length > 0;
  }

  ask(frame: Term, slot: Term): Values {
    return this.evaluate(slotQuery(slot, frame));
  }

  /** Evaluates `(frame has (slot (values)))`. */
  assert(frame: Term, slot: Term, values: Values, verb: Sym = W.has): Values {
    return this.evaluate(infix(frame, verb, list([slot, list(values)])), REQUIRED);
  }

  /** True if a goal opened inside `further` more than are open is past KM's depth limit. That counts as meeting a loop. */
  hitsDepthLimit(further = 0): boolean {
    const { depthLimit } = this.state;
    if (typeof depthLimit !== 'number' || this.goals.kmDepth + further <= depthLimit) return false;
    this.store.setSpared('metLoop', true);
    return true;
  }

  /** Runs `body` where KM would first rewrite the form so many times. Each counts as a goal for `*KM-DEPTH-LIMIT*`. */
  restating(times: number, body: () => Values): Values {
    if (this.state.depthLimit === NIL) return body();
    if (this.hitsDepthLimit(times - 1)) return NONE;
    this.goals.deepen(times);
    const values = body();
    this.goals.deepen(-times);
    return values;
  }

  get carriesOnAfterErrors(): boolean {
    return CARRY_ON.has(this.state.onError);
  }

  /** Throws, unless `*ON-ERROR*` says to carry on. */
  complain(error: KmError): void {
    if (!this.carriesOnAfterErrors) throw error;
    if (this.state.onError !== IGNORE) this.passOver(error);
  }

  /** Lets evaluation go on. The top-level form then has the error beside its answer. */
  passOver(error: KmError): void {
    this.passedError ??= new KmError(error.code, error.message, { ...error.details, span: this.placeOf(error) });
  }

  /** The error's own place, or else that of the innermost goal that has one. */
  placeOf(error: KmError): Span | undefined {
    const [innermost] = this.goals.located();
    return error.details.span ?? innermost?.span ?? this.place;
  }

  print(text: string): void {
    this.output += text;
    if (this.output.length > MAX_TEXT) {
      throw new KmError('size-limit', `Printed more than ${MAX_TEXT} characters.`);
    }
  }

  warn(message: string): void {
    this.print(`Warning: ${message}.\n`);
  }

  get inPrototypeMode(): boolean {
    return this.state.prototype !== NIL;
  }

  isTheory(name: Term): boolean {
    return this.store.stores(W.Theory, W.instances, W.Global, name);
  }

  get inLocalSituation(): boolean {
    return this.state.situation !== W.Global && !this.isTheory(this.state.situation);
  }

  /** Part of a prototype. */
  isParticipant(term: Term): boolean {
    return this.store.mayHaveParticipants && (this.store.find(term)?.isParticipant ?? false);
  }

  /** The layer in which the frame's slot is kept, when it is asserted in `situation`. */
  home(frame: Term, slot: Sym, situation = this.state.situation): Sym {
    if (situation === W.Global) return situation;
    const info = this.slots.info(slot);
    if (info.isUniversal || this.isParticipant(frame)) return W.Global;
    if (!info.isFluent && !this.isTheory(situation)) return W.Global;
    return slot === W.instances && this.taxonomy.isTimeless(frame) ? W.Global : situation;
  }

  /** What the slot stores, seen from the current situation. */
  stored(frame: Term, slot: Sym): Values {
    return this.store.read(frame, slot, this.home(frame, slot));
  }

  /** What the frame stores under `called` and `uniquely-called`. */
  tagsOf(frame: Term): Values {
    return concat(this.store.read(frame, W.called), this.store.read(frame, W.uniquelyCalled));
  }

  isDone(frame: Term, slot: Sym): boolean {
    return this.marks.has(frame, slot, this.home(frame, slot));
  }

  markDone(frame: Term, slot: Sym, home?: Sym): void {
    const { inherits, usesPrototypes } = this.state;
    if (inherits && usesPrototypes && isFrame(frame)) this.marks.add(frame, slot, home ?? this.home(frame, slot));
  }

  /** Once situations are in use, a fluent has no value in the global one. */
  isOutOfBounds(slot: Sym): boolean {
    const { inSituationsMode, situation } = this.state;
    return inSituationsMode && situation === W.Global && !this.inPrototypeMode && this.slots.info(slot).isFluent;
  }

  /** Runs `body` with a setting changed. Both changes are logged, since `body` may log one of its own between them. */
  with<K extends keyof State, T>(key: K, value: State[K], body: () => T): T {
    const before = this.state[key];
    this.store.journal.setSpared(this.state, key, value);
    try {
      return body();
    } finally {
      this.store.journal.setSpared(this.state, key, before);
    }
  }

  /** Runs `body` in another situation. */
  visit<T>(situation: Sym, body: () => T): T {
    const before = this.state.situation;
    if (situation === before) return body();
    this.store.set('situation', situation);
    try {
      return body();
    } finally {
      const resolved = this.store.resolve(before);
      this.store.set('situation', isFrame(resolved) ? resolved : before);
    }
  }

  /** Tells the observer, if the expression is a rule or part of one. */
  observeRule(expression: Term, values: Values): void {
    const rule = this.observer && expression instanceof List ? expression.note?.rule : undefined;
    if (rule === undefined) return;
    this.observer?.ruleUsed?.(rule);
    if (values.length > 0) this.observer?.ruleGave?.(rule, values);
  }
}
