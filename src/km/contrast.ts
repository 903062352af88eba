import type { Contrast } from './api.ts';
import type { Evaluator } from './forms/evaluator.ts';
import { Cell, Frame } from './store/frame.ts';
import { Foreign, List, Sym } from './syntax/term.ts';
import { identical } from './terms/notes.ts';

// Evaluation is deterministic, and reaches a frame only through `Store.peek`. So work that meets no frame that differs,
// and no list of all frames, goes exactly the same way in both engines. Whatever is not named here is compared, so a
// field that is added to the store can cost time, but never an answer.

/** These are compared by what they mean. */
const CLOCK_READINGS = ['knownAt', 'context', 'contextNumber', 'marks', 'marksClearedAt'];
/** Only caches, observers and printing read these. */
const BESIDE_THE_POINT = [
  'inLineageAt',
  'declaredAt',
  'slotBits',
  'plainClasses',
  'differs',
  'builtins',
  'rules',
  'writtenFillers',
  'span',
  'standardOutput',
];
const PASSED_OVER = new Set([...CLOCK_READINGS, ...BESIDE_THE_POINT]);

/** Marks the frames of `km` that `other` holds differently. Neither may have evaluated anything since it was loaded. */
export function contrast(km: Evaluator, other: Evaluator): Contrast {
  const { store } = km;
  const likeness = new Likeness(km.sandbox, other.sandbox);
  const globals = (each: Evaluator): unknown[] => {
    const { state, variables, savedFiles, storedKb, sandbox, lisp } = each;
    return [
      each.store.mayHavePrototypes,
      each.store.mayHaveParticipants,
      state,
      variables,
      savedFiles,
      storedKb,
      sandbox.procedures,
      lisp,
    ];
  };
  const hasMarks = km.marks.mayHaveAny || other.marks.mayHaveAny;
  if (hasMarks || !likeness.holds(globals(km), globals(other))) {
    return { watch: (work) => ({ result: work(), metDifference: true }) };
  }

  const standing = (each: Evaluator, name: Sym): unknown[] => {
    const frame = each.store.peek(name) ?? new Frame(name);
    return [frame.knownAt > 0, frame.context === each.state.contextNumber, frame];
  };
  for (const name of new Set([...store.recordedNames(), ...other.store.recordedNames()])) {
    if (!likeness.holds(standing(km, name), standing(other, name))) store.record(name).differs = true;
  }
  store.metDifference = true;
  return {
    watch(work) {
      // A cache that was filled from such a frame would hide it from later work.
      if (store.metDifference) store.invalidateCaches();
      store.metDifference = false;
      const result = work();
      return { result, metDifference: store.metDifference };
    },
  };
}

/** Deep equality of two engines' data. Functions and Lisp objects are alike only if they are the same one. */
class Likeness {
  private readonly partners = new Map<object, object>();

  constructor(host: object, otherHost: object) {
    this.partners.set(host, otherHost);
  }

  holds(a: unknown, b: unknown): boolean {
    if (a === b) return true;
    if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || a.constructor !== b.constructor) return false;
    if (a instanceof Sym || a instanceof Foreign) return false;
    if (a instanceof List) return identical(a, b as List);
    if (a instanceof Cell) return a.slot === (b as Cell).slot && this.holds(a.values, (b as Cell).values);
    if (Array.isArray(a)) return this.holdsForItems(a, b as unknown[]);
    if (this.partners.get(a) === b) return true;
    this.partners.set(a, b);
    const isAlike = this.holdsForItems(partsOf(a), partsOf(b));
    if (!isAlike) this.partners.delete(a);
    return isAlike;
  }

  private holdsForItems(a: readonly unknown[], b: readonly unknown[]): boolean {
    return a.length === b.length && a.every((item, index) => this.holds(item, b[index]));
  }
}

function partsOf(object: object): unknown[] {
  if (object instanceof Map || object instanceof Set) return [...object];
  return Object.entries(object).filter(([key]) => !PASSED_OVER.has(key));
}
