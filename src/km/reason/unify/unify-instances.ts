import { hasCells, newestFirst } from '../../store/frame.ts';
import { KmError } from '../../syntax/problem.ts';
import { NIL, Sym, startsWith, type Term } from '../../syntax/term.ts';
import { classesFirst, type Filler } from '../../terms/descriptions.ts';
import { identical, plain } from '../../terms/notes.ts';
import { isAnonymous, isFrame, isStructure, isTriple } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { concat, identicalLists, NONE, sameSet } from '../../terms/term-lists.ts';
import { substitute } from '../../terms/traits.ts';
import { W } from '../../terms/words.ts';
import { classify } from '../classify/classification.ts';
import { classesOf, isa } from '../frames/classes.ts';
import { putValues } from '../frames/facts.ts';
import type { Reasoner } from '../reasoner.ts';
import { localLayersOf, previousSituation } from '../situations/situation-links.ts';
import {
  areCompatible,
  cannotBeSame,
  describeClash,
  type Party,
  partyOf,
  TRIAL,
  type UnifyMode,
} from './compatibility.ts';
import { partitionNotes } from './partitions.ts';
import { unifyFillers } from './unify-slots.ts';

/** What unifying two things would come to. */
interface Plan {
  readonly survivor: Term;
  readonly layers: readonly { readonly situation: Sym; readonly fillers: readonly Filler[] }[];
}

export function cannotUnify(
  km: Reasoner,
  a: Term,
  b: Term,
  why?: string,
  related = partitionNotes(km, [a], [b]),
): undefined {
  const message = `Cannot unify ${show(a)} with ${show(b)}${why ? `: ${why}` : ''}.`;
  km.complain(new KmError('unification', message, related && { related }));
  return undefined;
}

/** Ends a unification that the two's names or classes rule out. The reason is worked out only if someone will hear it. */
function keptApart(km: Reasoner, left: Term, right: Term, { required }: UnifyMode, why: () => string): undefined {
  km.observer?.rejected?.({ kind: 'unification', left, right, reason: why() });
  return required ? cannotUnify(km, left, right, why()) : undefined;
}

/** `areCompatible`, which also reports a clash. */
export function checkClasses(km: Reasoner, left: Term, right: Term, a: Party, b: Party, mode: UnifyMode): boolean {
  if (areCompatible(km, a, b, mode)) return true;
  keptApart(km, left, right, mode, () => describeClash(km, a, b));
  return false;
}

/** Which of the two keeps its name: a named one, else the more specific one, else the left. */
function chooseSurvivor(km: Reasoner, a: Term, b: Term, mode: UnifyMode): Term | undefined {
  const obstacle = cannotBeSame(km, a, b);
  if (obstacle !== undefined) return keptApart(km, a, b, mode, () => obstacle);
  const left = partyOf(km, a);
  const right = partyOf(km, b);
  const isAnonymousA = isAnonymous(km.store.resolve(a));
  const isAnonymousB = isAnonymous(km.store.resolve(b));
  if (!isFrame(a) && isAnonymousB) return km.taxonomy.subsumesAll(right.classes, left.classes) ? a : undefined;
  if (!isFrame(b) && isAnonymousA) return km.taxonomy.subsumesAll(left.classes, right.classes) ? b : undefined;
  if (!checkClasses(km, a, b, left, right, mode)) return undefined;
  if (!isAnonymousB || !isAnonymousA) return isAnonymousB ? a : b;
  if (!km.taxonomy.subsumesAll(left.classes, right.classes)) return a;
  const isTidy = km.slots.info(W.instanceOf).keepsMostSpecific;
  const isAsSpecific = isTidy
    ? sameSet(left.classes, right.classes)
    : km.taxonomy.subsumesAll(right.classes, left.classes);
  return isAsSpecific ? a : b;
}

function plan(km: Reasoner, left: Term, right: Term, mode: UnifyMode): Plan | undefined {
  const survivor = chooseSurvivor(km, left, right, mode);
  if (survivor === undefined) return undefined;
  const sides = { left, right, describedClasses: NONE };
  const layers: Plan['layers'][number][] = [];
  const unifyIn = (situation: Sym): boolean => {
    const ofLeft = km.store.fillers(left, situation);
    const ofRight = km.store.fillers(right, situation);
    const isOneSided = situation === W.Global && (ofLeft.length === 0 || ofRight.length === 0);
    const fillers = isOneSided
      ? concat(ofLeft, ofRight)
      : km.visit(situation, () => unifyFillers(km, sides, ofLeft, ofRight, mode));
    if (fillers === undefined) return false;
    layers.push({ situation, fillers });
    return true;
  };
  if (!unifyIn(W.Global)) return undefined;
  for (const situation of localLayersOf(km, [left, right])) if (!unifyIn(situation)) return undefined;
  // Checking the slots may have changed the two.
  return chooseSurvivor(km, left, right, mode) === undefined ? undefined : { survivor, layers };
}

/** `&?` on two values. It stores no unification, but what its checks compute stays. */
export function canUnify(km: Reasoner, x: Term, y: Term, mode: UnifyMode): boolean {
  const a = plain(km.store.resolve(x));
  const b = plain(km.store.resolve(y));

  if (a === NIL || b === NIL || km.equality.equal(a, b)) return true;
  if (isTriple(a) && isTriple(b)) return false;
  if (startsWith(a, W.set) || startsWith(b, W.set)) return true;
  if (isStructure(a) && isStructure(b)) {
    // KM quirk: a place that is NIL on both sides counts as a clash.
    const fits = (item: Term, other: Term = NIL): boolean =>
      (item !== NIL || other !== NIL) && canUnify(km, item, other, mode);
    return a.items[0] === b.items[0] && a.items.every((item, i) => fits(item, b.items[i]));
  }
  return (isStructure(a) || isStructure(b) ? chooseSurvivor(km, a, b, mode) : plan(km, a, b, mode)) !== undefined;
}

/** Makes two values one, and gives it. Undefined if they cannot be. */
export function unifyValues(km: Reasoner, x: Term, y: Term, mode: UnifyMode): Term | undefined {
  const a = km.store.resolve(x);
  const b = km.store.resolve(y);
  let unified: Term | undefined = a === NIL ? b : a;
  if (a !== NIL && b !== NIL && !identical(a, b)) {
    const found = plan(km, a, b, mode);
    unified = found?.survivor;
    if (found) carryOut(km, found.survivor === a ? b : a, found);
  }
  makeKnown(km, x);
  makeKnown(km, y);
  return unified === undefined && mode.required ? cannotUnify(km, a, b) : unified;
}

/** KM quirk: a name counts as known after any attempt to unify it, and so never enters the context. */
export function makeKnown(km: Reasoner, name: Term): void {
  if (isFrame(name) && !km.store.isKnown(name)) km.store.makeKnown(name);
}

function sameFillers(a: readonly Filler[], b: readonly Filler[]): boolean {
  return (
    a.length === b.length && a.every(({ slot, values }, i) => slot === b[i].slot && identicalLists(values, b[i].values))
  );
}

export function isStoredAlready(km: Reasoner, frame: Term, fillers: readonly Filler[]): boolean {
  return sameFillers(fillers, km.store.fillers(frame, km.state.situation));
}

/** True if the frame has nothing here, and the fillers only repeat what it had in the situation before. */
function wouldBeProjected(km: Reasoner, frame: Sym, fillers: readonly Filler[]): boolean {
  const previous = previousSituation(km, km.state.situation);
  if (previous === undefined || km.store.fillers(frame, km.state.situation).length > 0) return false;
  const before = km.store.fillers(frame, previous);
  return fillers.every((filler) => before.some((other) => sameFillers([filler], [other])));
}

function carryOut(km: Reasoner, absorbed: Term, { survivor, layers }: Plan): void {
  const gone = km.store.resolve(absorbed);
  const kept = km.store.resolve(survivor);
  if (gone !== kept && gone instanceof Sym && gone.isAnonymous) absorb(km, gone, kept);
  else if (gone !== kept && kept instanceof Sym && kept.isAnonymous) throw namedInstanceLost(gone, kept);
  if (!isFrame(survivor)) return;
  let isChanged = false;
  for (const { situation, fillers } of layers) {
    km.visit(situation, () => {
      isChanged ||= !isStoredAlready(km, survivor, fillers) && !wouldBeProjected(km, survivor, fillers);
      for (const { slot, values } of classesFirst(fillers)) putValues(km, survivor, slot, values, situation);
    });
  }
  if (isa(km, survivor, W.Situation) && isFrame(absorbed)) {
    isChanged = true;
    moveContents(km, absorbed, survivor);
  }
  if (!isChanged) return;
  km.marks.clearFrame(survivor);
  classify(km, survivor);
}

/** KM quirk: it picks the survivor before it checks the slots, and that check may give the other one a name. */
function namedInstanceLost(named: Term, survivor: Sym): KmError {
  const message = `A loop of rules makes KM 2.5.45 replace ${show(named)} by ${survivor.name} throughout the KB.`;
  return new KmError('unsupported', message, {
    fix: `Look for a rule that gives ${show(named)} as a value of itself.`,
  });
}

function absorb(km: Reasoner, name: Sym, survivor: Term): void {
  const { store } = km;
  if (substitute(survivor, name, NIL) !== survivor) {
    throw new KmError('unification', `Cannot unify ${name.name} with ${show(survivor)}, which holds it.`);
  }
  const gone = store.record(name);
  if (isFrame(survivor)) {
    leaveCoveredClasses(km, name, survivor);
    const kept = store.record(survivor);
    store.journal.set(kept, 'aliases', [...kept.aliases, name, ...gone.aliases]);
    store.journal.set(kept, 'origins', concat(gone.origins, kept.origins));
    if (km.state.situation === name) store.set('situation', survivor);
  }
  km.marks.clearFrame(name);
  store.bind(name, survivor);
  km.goals.rekey(name);
}

/** An instance leaves the `instances` of a class that it was made as, if the survivor is already in or below that class. */
function leaveCoveredClasses(km: Reasoner, name: Sym, survivor: Sym): void {
  const classes = km.store.read(survivor, W.instanceOf);
  for (const alias of [name, ...km.store.record(name).aliases]) {
    for (const reason of newestFirst(km.store.peek(alias)?.reasons)) {
      if (reason.slot !== W.instanceOf) continue;
      for (const made of reason.values) {
        if (!isFrame(made) || !km.taxonomy.subsumesAll([made], classes)) continue;
        if (!km.store.stores(made, W.instances, W.Global, name)) continue;
        const others = km.equality.distinct(km.store.read(made, W.instances)).filter((other) => other !== name);
        putValues(km, made, W.instances, others, W.Global, 'one-way');
      }
    }
  }
}

/** When two situations are unified, all that held in the one holds in the other. */
function moveContents(km: Reasoner, from: Sym, to: Sym): void {
  const records = km.store
    .allRecords()
    .filter((frame) => frame.binding === undefined && hasCells(frame.layers?.get(from)));
  const frames = records.map((frame) => frame.name).reverse();
  km.visit(to, () => {
    for (const frame of frames) {
      const sides = { left: frame, right: undefined, describedClasses: classesOf(km, frame) };
      for (const facet of ['own', 'member'] as const) {
        const moved = km.store.fillers(frame, from, facet);
        const there = km.store.fillers(frame, to, facet);
        const fillers =
          moved.length === 0 ? NONE : unifyFillers(km, sides, moved, there, { ...TRIAL, required: true }, 'unchecked');
        if (fillers === undefined) cannotUnify(km, from, to, `they disagree about ${frame.name}`);
        for (const { slot, values } of classesFirst(fillers ?? NONE)) {
          putValues(km, frame, slot, values, to, 'one-way', facet);
        }
      }
    }
    for (const frame of frames) km.marks.clearFrame(frame);
    for (const frame of frames) classify(km, frame);
  });
}
