import { SLOTS } from '../../grammar/built-in-slots.ts';
import { KmError } from '../../syntax/problem.ts';
import { List, type Sym, startsWith, type Term } from '../../syntax/term.ts';
import { infix, isAnonymous, isFrame } from '../../terms/shapes.ts';
import { NONE, sameSet, type Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { MAX_VALUES } from '../budget.ts';
import { classesOf } from '../frames/classes.ts';
import { sharedSources, sourcesOf } from '../prototypes/clone-overlap.ts';
import { forTarget, type Reasoner, type Target } from '../reasoner.ts';
import { RELATED_TRIAL } from './compatibility.ts';
import { canUnify, makeKnown, unifyValues } from './unify-instances.ts';

// Heuristic unification, the last step of `&&`: it guesses which of the remaining instances corefer, likeliest first.

const SAME_CLASSES = 50;
const SAME_CLASSES_AND_SLOTS = 100;
/** A slot with more values than this says too little about any one of them. */
const MAX_DISTINCTIVE_VALUES = 2;

/** A value, one or two slots away from an instance, that an open goal is unifying with `partners`. */
interface Lead {
  readonly slot: Sym;
  readonly nextSlot: Sym | undefined;
  readonly partners: Values;
}

interface Profile {
  readonly classes: readonly Sym[];
  readonly slots: readonly Sym[];
  readonly sources: ReadonlySet<Term>;
}

interface Candidate {
  readonly value: Term;
  isTaken: boolean;
  profile?: Profile;
  leads?: readonly Lead[];
}

interface Pair {
  readonly left: Candidate;
  readonly right: Candidate;
  rank: number;
}

function distinctive(values: Values): Values {
  return values.length > MAX_DISTINCTIVE_VALUES ? NONE : values;
}

function leadsOf(km: Reasoner, instance: Term, through?: Sym): Lead[] {
  const leads: Lead[] = [];
  for (const { slot, values } of km.store.fillers(instance, W.Global)) {
    if (slot === W.instanceOf || slot === W.distinct || SLOTS.cloneLink.has(slot)) continue;
    if (km.state.unclonableSlots.includes(slot)) continue;
    for (const value of distinctive(values)) {
      if (!isFrame(value)) continue;
      const partners = km.goals.partnersOf(value);
      if (partners.length > 0) leads.push({ slot: through ?? slot, nextSlot: through && slot, partners });
      if (through === undefined) leads.push(...leadsOf(km, value, slot));
    }
  }
  return leads;
}

/** How much the two hang on to things that are being unified already. Nearer ties count double. */
function support(km: Reasoner, { left, right }: Pair): number {
  if (!km.goals.hasPending) return 0;
  left.leads ??= leadsOf(km, left.value);
  let score = 0;
  for (const { slot, nextSlot, partners } of left.leads) {
    for (const value of distinctive(km.store.read(right.value, slot))) {
      if (nextSlot === undefined) score += isFrame(value) && partners.includes(value) ? 2 : 0;
      else {
        score += distinctive(km.store.read(value, nextSlot)).filter(
          (far) => isFrame(far) && partners.includes(far),
        ).length;
      }
    }
  }
  return score;
}

function profileOf(km: Reasoner, candidate: Candidate): Profile {
  const { value } = candidate;
  candidate.profile ??= {
    classes: startsWith(value, W.set) ? NONE : classesOf(km, value),
    slots: km.store.fillers(value, km.state.situation).map(({ slot }) => slot),
    sources: sourcesOf(km, isAnonymous(km.store.resolve(value)) ? value : W.nil),
  };
  return candidate.profile;
}

function rank(km: Reasoner, pair: Pair): number {
  const a = profileOf(km, pair.left);
  const b = profileOf(km, pair.right);
  let likeness = 0;
  if (sameSet(a.classes, b.classes)) likeness = sameSet(a.slots, b.slots) ? SAME_CLASSES_AND_SLOTS : SAME_CLASSES;
  return sharedSources(a.sources, b.sources).length + likeness + 2 * support(km, pair);
}

/** Two different named values never unify, so they are not even tried. */
function possiblePairs(km: Reasoner, lefts: readonly Candidate[], rights: readonly Candidate[]): Pair[] {
  const isOpen = ({ value }: Candidate): boolean => value instanceof List || isAnonymous(value);
  const openRights = rights.filter(isOpen);
  const pairs: Pair[] = [];
  for (const left of lefts) {
    for (const right of isOpen(left) ? rights : openRights) pairs.push({ left, right, rank: 0 });
    if (pairs.length > MAX_VALUES) {
      throw new KmError('size-limit', `Unifying two sets would have to weigh more than ${MAX_VALUES} pairs.`);
    }
  }
  if (pairs.length < 2) return pairs;
  for (const pair of pairs) {
    km.meter.step();
    pair.rank = rank(km, pair);
  }
  return pairs.sort((a, b) => b.rank - a.rank);
}

/** Unifies what it can of the two sets, and gives the left values that found a partner. */
export function pairUp(km: Reasoner, left: Values, right: Values, eager: boolean, target: Target | undefined): Values {
  if (left.length === 0 || right.length === 0 || km.state.skipsHeuristics) return NONE;
  const [lefts, rights] = [left, right].map((values) => values.map((value): Candidate => ({ value, isTaken: false })));
  const unify = (a: Term, b: Term): boolean => {
    if (!eager) return unifyValues(km, a, b, RELATED_TRIAL) !== undefined;
    return canUnify(km, a, b, RELATED_TRIAL) && km.evaluate(infix(a, W.unifyEagerly, b), forTarget(target)).length > 0;
  };
  const isLive = (pair: Pair): boolean => !pair.left.isTaken && !pair.right.isTaken;
  const pairs = possiblePairs(km, lefts, rights);
  const paired: Term[] = [];
  for (let start = 0, end = 0; start < pairs.length; start = end) {
    while (end < pairs.length && pairs[end].rank === pairs[start].rank) end++;
    // Among pairs of one rank, the best supported goes first. Each unification may change which that is.
    // KM quirk: a structure gets no turn, unless its pair is the last of its rank.
    const last = pairs[end - 1];
    let untried = pairs.slice(start, end).filter((pair) => isLive(pair) && (pair === last || !hasStructure(pair)));
    while (untried.length > 0) {
      const failed = new Set<Pair>();
      let winner: Pair | undefined;
      for (const pair of bySupport(km, untried)) {
        km.meter.step();
        if (unify(pair.left.value, pair.right.value)) {
          winner = pair;
          break;
        }
        failed.add(pair);
      }
      if (winner === undefined) break;
      winner.left.isTaken = true;
      winner.right.isTaken = true;
      paired.push(winner.left.value);
      for (const candidate of lefts) candidate.leads = undefined;
      untried = untried.filter((pair) => isLive(pair) && !failed.has(pair));
    }
  }
  if (!eager) for (const values of [left, right]) for (const value of values) makeKnown(km, value);
  return paired;
}

function hasStructure({ left, right }: Pair): boolean {
  return left.value instanceof List || right.value instanceof List;
}

function bySupport(km: Reasoner, pairs: readonly Pair[]): readonly Pair[] {
  if (pairs.length < 2 || !km.goals.hasPending) return pairs;
  const scored = pairs.map((pair) => ({ pair, score: support(km, pair) }));
  return scored.sort((a, b) => b.score - a.score).map(({ pair }) => pair);
}
