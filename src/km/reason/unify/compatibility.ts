import { compareNumbers } from '../../syntax/arithmetic.ts';
import { isNumber, type Sym, type Term } from '../../syntax/term.ts';
import { identical } from '../../terms/notes.ts';
import { isAnonymous, isFrame } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { NONE, type Values } from '../../terms/term-lists.ts';
import { W, WordSet } from '../../terms/words.ts';
import { classesOf, isa } from '../frames/classes.ts';
import type { Reasoner } from '../reasoner.ts';
import { slotsAgree } from './slot-agreement.ts';

// Whether two things could be one, judged by their names and classes and not by their slots.

const STRUCTURE_CLASSES = new WordSet('Sequence Pair Triple Bag');

/** The manner of a unification. */
export interface UnifyMode {
  /** `&+`: the classes of one side must lie below those of the other. */
  readonly related: boolean;
  /** `&!`: slot values are unified now, and not when they are asked for. */
  readonly eager: boolean;
  /** Failure is an error. */
  readonly required: boolean;
}

export const TRIAL: UnifyMode = { related: false, eager: false, required: false };
export const RELATED_TRIAL: UnifyMode = { related: true, eager: false, required: false };

/** An instance, and what it is being unified with: another instance, or a description that has these classes. */
export interface Sides {
  readonly left: Term;
  readonly right: Term | undefined;
  readonly describedClasses: readonly Sym[];
}

/** An instance, or only the classes of a description. */
export interface Party {
  readonly instance?: Term;
  readonly classes: readonly Sym[];
}

export function partyOf(km: Reasoner, instance: Term): Party {
  return { instance, classes: classesOf(km, instance) };
}

/** A locked class may not be made more specific by a guess. */
function breaksLock(km: Reasoner, { instance }: Party, other: Party): boolean {
  const locked = instance === undefined ? NONE : km.store.read(instance, W.lockedInstanceOf);
  return locked.some((lock) => other.classes.some((name) => name !== lock && km.taxonomy.isSubclass(name, lock)));
}

function isStructured({ instance, classes }: Party): boolean {
  return instance !== undefined && !isFrame(instance) && classes.some((name) => STRUCTURE_CLASSES.has(name));
}

/** With `related`, one side's classes must lie below the other's. Otherwise only a partition keeps them apart. */
export function areCompatible(km: Reasoner, a: Party, b: Party, { related }: UnifyMode): boolean {
  if (km.observer?.classUsed) for (const name of [...a.classes, ...b.classes]) km.observer.classUsed(name);
  if (related && (breaksLock(km, a, b) || breaksLock(km, b, a))) return false;
  if (related || isStructured(a) || isStructured(b)) {
    return km.taxonomy.subsumesAll(a.classes, b.classes) || km.taxonomy.subsumesAll(b.classes, a.classes);
  }
  return km.taxonomy.separatingPartition(a.classes, b.classes) === undefined;
}

export function describeClash(km: Reasoner, a: Party, b: Party): string {
  const partition = km.taxonomy.separatingPartition(a.classes, b.classes);
  const classes = `${a.classes.map(show).join('&')} and ${b.classes.map(show).join('&')}`;
  return partition === undefined
    ? `${classes} do not fit together`
    : `the partition ${show(partition)} keeps ${classes} apart`;
}

function declaredDistinct(km: Reasoner, frame: Term): Values {
  return km.store.count(frame, W.distinct) > 0 ? km.ask(frame, W.distinct).filter((other) => other !== frame) : NONE;
}

function breaksBound(km: Reasoner, value: Term, frame: Term): boolean {
  if (!isNumber(value) || !isFrame(frame)) return false;
  return (
    km.ask(frame, W.greater).some((bound) => isNumber(bound) && compareNumbers(value, bound) <= 0) ||
    km.ask(frame, W.less).some((bound) => isNumber(bound) && compareNumbers(value, bound) >= 0)
  );
}

/** Whether each of the two meets the constraints on the other's `==` slot. */
function identitiesAgree(km: Reasoner, left: Term, right: Term): boolean {
  const ofLeft = km.store.read(left, W.equate);
  const ofRight = km.store.read(right, W.equate);
  return slotsAgree(km, { left, right, describedClasses: NONE }, km.slots.info(W.equate), ofLeft, ofRight, TRIAL);
}

function cannotBeClass(km: Reasoner, term: Term): string | undefined {
  return isa(km, term, W.Class) ? undefined : 'only one of them is a class';
}

/** Why the two can never be one thing, if there is a reason. */
export function cannotBeSame(km: Reasoner, a: Term, b: Term): string | undefined {
  if (identical(a, b)) return undefined;
  if (!isAnonymous(km.store.resolve(a)) && !isAnonymous(km.store.resolve(b))) return 'they are different things';
  if (km.taxonomy.isClass(a)) return cannotBeClass(km, b);
  if (km.taxonomy.isClass(b)) return cannotBeClass(km, a);
  const notA = declaredDistinct(km, a);
  const notB = declaredDistinct(km, b);
  const isRuledOut = (term: Term, excluded: Values): boolean =>
    excluded.some((value) => identical(value, term) || km.goals.isPending(term, value));
  if (isRuledOut(b, notA) || isRuledOut(a, notB)) return 'they were said to be distinct';
  if (breaksBound(km, a, b) || breaksBound(km, b, a)) return 'the number is out of the bounds given for the other';
  const hasIdentityConstraints = km.store.count(a, W.equate) > 0 || km.store.count(b, W.equate) > 0;
  return hasIdentityConstraints && !identitiesAgree(km, a, b)
    ? 'one is not among the possible values of the other'
    : undefined;
}
