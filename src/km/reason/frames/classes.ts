import { builtInClassOf, CLASS_OF_CONSTANT } from '../../grammar/built-in-frames.ts';
import type { Lineage } from '../../store/taxonomy.ts';
import { isInteger } from '../../syntax/arithmetic.ts';
import { KmError } from '../../syntax/problem.ts';
import { isNumber, NIL, Sym, startsWith, sym, type Term } from '../../syntax/term.ts';
import { topLevelConstraints, withoutConstraints } from '../../terms/chains.ts';
import { isAnonymous, isClassDescription, isFrame, isQuoted, isStructure, pack } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { concat, distinctLast, gather, NONE, type Values } from '../../terms/term-lists.ts';
import { syms, W } from '../../terms/words.ts';
import type { Reasoner } from '../reasoner.ts';
import { previousSituation, supersituationsOf } from '../situations/situation-links.ts';
import { slotOfFrame } from '../slots/slot-query.ts';
import { putValues } from './facts.ts';

const [THING, INTEGER, NUMBER, STRING, CLASS, QUOTED] = syms('Thing Integer Number String Class Quoted-Expression').map(
  (name): readonly Sym[] => [name],
);
const STRUCTURE_CLASSES = new Map<Term, readonly Sym[]>([
  [W.seq, [sym('Sequence')]],
  [W.bag, [sym('Bag')]],
  [W.pair, [sym('Pair')]],
  [W.triple, [sym('Triple')]],
  [W.function, [sym('Function')]],
]);

/** The direct classes of any value. A frame that has none is a `Thing`. */
export function classesOf(km: Reasoner, value: Term, situation = km.state.situation): readonly Sym[] {
  if (!isFrame(value)) return classesOfData(km, value);
  const builtIn = builtInClassOf(value);
  if (builtIn) return [builtIn];
  const isLocal = km.state.instanceOfIsFluent && situation !== W.Global;
  const classes = isLocal ? localClasses(km, value, situation) : globalClasses(km, value);
  if (km.observer?.classUsed) for (const name of classes) km.observer.classUsed(name);
  return classes.length > 0 ? classes : THING;
}

function classesOfData(km: Reasoner, value: Term): readonly Sym[] {
  if (isNumber(value)) return isInteger(value) ? INTEGER : NUMBER;
  if (typeof value === 'string') return STRING;
  if (isClassDescription(value)) return CLASS;
  if (isQuoted(value)) return QUOTED;
  if (isStructure(value)) return STRUCTURE_CLASSES.get(value.items[0]) ?? classesOf(km, value.items[1] ?? NIL);
  throw new KmError('wrong-type', `${show(value)} is not an instance, and has no class.`);
}

function allFrames(terms: Values): terms is readonly Sym[] {
  for (const term of terms) if (!isFrame(term)) return false;
  return true;
}

function globalClasses(km: Reasoner, frame: Sym): readonly Sym[] {
  const record = km.store.find(frame);
  if (record === undefined) return NONE;
  const plainClasses = km.store.plainClassesOf(record);
  if (plainClasses !== undefined) return plainClasses;
  const defined = km.store.read(frame, W.instanceOf, W.Global, 'ownDefinition');
  const stored = concat(km.state.hasDefinitions ? defined : NONE, km.store.read(frame, W.instanceOf));
  if (allFrames(stored)) return stored;
  const expressions = withoutConstraints(stored);
  if (allFrames(expressions)) return expressions;
  const classes = km.taxonomy.mostSpecific(km.evaluate(pack(expressions)));
  putValues(km, frame, W.instanceOf, concat(classes, topLevelConstraints(stored)));
  km.markDone(frame, W.instanceOf);
  return classes.filter(isFrame);
}

/** While `instance-of` is a fluent: the classes asserted here, in supersituations, and before. */
function localClasses(km: Reasoner, frame: Sym, situation: Sym): readonly Sym[] {
  const stored = km.store.read(frame, W.instanceOf, situation);
  const local = withoutConstraints(stored).filter(isFrame);
  if (km.isDone(frame, W.instanceOf)) {
    return local.length > 0 ? local : withoutConstraints(km.store.read(frame, W.instanceOf)).filter(isFrame);
  }
  const constraints = topLevelConstraints(stored);
  const isRuledOut = (name: Sym): boolean => constraints.some((c) => startsWith(c, W.never) && c.items[1] === name);
  const above = gather(supersituationsOf(km, situation), (other) => classesOf(km, frame, other));
  const previous = previousSituation(km, situation);
  const others = [
    ...above,
    ...(previous ? classesOf(km, frame, previous).filter((name) => !isRuledOut(name)) : NONE),
    ...km.store.read(frame, W.instanceOf, situation, 'ownDefinition').filter(isFrame),
  ];
  let classes: readonly Sym[] = local;
  if (others.some((name) => name !== W.Thing && !stored.includes(name))) {
    classes = km.taxonomy.mostSpecific([...local, ...others]);
    putValues(km, frame, W.instanceOf, concat<Term>(constraints, classes), situation);
  }
  km.markDone(frame, W.instanceOf);
  return classes;
}

export function lineageOf(km: Reasoner, value: Term): Lineage {
  return km.taxonomy.lineage(classesOf(km, value));
}

export function isa(km: Reasoner, value: Term, className: Term): boolean {
  const classes = classesOf(km, value);
  for (let i = 0; i < classes.length; i++) if (km.taxonomy.isSubclass(classes[i], className)) return true;
  return false;
}

/** True for a value that is certainly an instance, which a bare name is not. */
export function isInstance(km: Reasoner, value: Term): boolean {
  if (!(value instanceof Sym)) {
    return isNumber(value) || typeof value === 'string' || isStructure(value) || isClassDescription(value);
  }
  const home = km.home(value, W.instanceOf);
  return (
    isAnonymous(km.store.resolve(value)) ||
    km.store.count(value, W.instanceOf, home) > 0 ||
    km.store.count(value, W.instanceOf, home, 'ownDefinition') > 0
  );
}

/** Prototype participants are among them. */
export function directInstances(km: Reasoner, className: Sym): readonly Sym[] {
  const constants = [...CLASS_OF_CONSTANT].filter(([, owner]) => owner === className && owner !== W.Situation);
  if (constants.length > 0) return constants.map(([constant]) => constant);
  const isLocal = km.state.instanceOfIsFluent && !km.taxonomy.isTimeless(className);
  return (isLocal ? slotOfFrame(km, className, W.instances) : km.store.read(className, W.instances)).filter(isFrame);
}

/** Prototype participants are among them. */
export function allInstances(km: Reasoner, className: Sym): readonly Sym[] {
  const classes = [className, ...km.taxonomy.descendantsOf(className)];
  return distinctLast(gather(classes, (name) => directInstances(km, name)));
}
