import { closureOf } from '../../../common/collections.ts';
import type { Sym, Term } from '../../syntax/term.ts';
import { firstArgument, isFrame, isLiteral, pack } from '../../terms/shapes.ts';
import { distinctLast, gather, NONE } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import type { Reasoner } from '../reasoner.ts';

export const ONLY_GLOBAL: readonly Sym[] = [W.Global];

export function supersituationsOf(km: Reasoner, situation: Term): readonly Sym[] {
  if (situation === W.Global) return NONE;
  const stored = km.store.read(situation, W.supersituations);
  if (stored.length === 0 || (stored.length === 1 && stored[0] === W.Global)) return ONLY_GLOBAL;
  const named = stored.map((link) => (isFrame(link) ? link : km.evaluate(link)[0])).filter(isFrame);
  return named.length > 0 ? named : ONLY_GLOBAL;
}

/** `*Global` first, then upwards from the situation. */
export function allSupersituations(km: Reasoner, situation: Term): readonly Sym[] {
  const direct = supersituationsOf(km, situation);
  if (direct.length === 0 || (direct.length === 1 && direct[0] === W.Global)) return direct;
  const upwardsFrom = (start: Sym, below: readonly Term[]): readonly Sym[] => {
    if (start === W.Global || below.includes(start)) return NONE;
    return [start, ...gather(supersituationsOf(km, start), (above) => upwardsFrom(above, [...below, start]))];
  };
  return [W.Global, ...distinctLast(gather(direct, (above) => upwardsFrom(above, [situation])))];
}

/** Of several, KM follows only the first. */
export function previousSituation(km: Reasoner, situation: Term): Sym | undefined {
  const stored = km.store.read(situation, W.prevSituation);
  if (stored.length === 0) return undefined;
  const [link] = isLiteral(stored[0]) ? stored : km.evaluate(pack(stored));
  const previous = link === undefined ? undefined : firstArgument(link);
  return isFrame(previous) ? previous : undefined;
}

/** The situation itself, and all that follow it. */
export function situationsFrom(km: Reasoner, start: Sym): Set<Sym> {
  return closureOf([start], (each) => km.store.read(each, W.nextSituation).map(firstArgument).filter(isFrame));
}

export function knownSituations(km: Reasoner): readonly Sym[] {
  const classes = [W.Situation, ...km.taxonomy.descendantsOf(W.Situation)];
  const instances = gather(classes, (name) => km.store.read(name, W.instances)).filter(isFrame);
  return [W.Global, ...distinctLast(instances).filter((name) => name !== W.Global && !km.isParticipant(name))];
}

/** KM quirk: an instance of a subclass of `Theory` does not count. */
export function knownTheories(km: Reasoner): readonly Sym[] {
  return km.store.read(W.Theory, W.instances).filter(isFrame);
}

/** The situations and theories in which any of the frames stores something, in KM's order, without `*Global`. */
export function localLayersOf(km: Reasoner, frames: readonly Term[]): readonly Sym[] {
  const used = new Set<Sym>();
  for (const name of frames) {
    for (const [situation, layer] of km.store.find(name)?.layers ?? NONE) {
      const hasValues = layer.own.some((cell) => cell.values.length > 0);
      if (hasValues && km.store.resolve(situation) === situation) used.add(situation);
    }
  }
  if (used.size < 2) return [...used];
  return [...new Set([...knownSituations(km), ...knownTheories(km)])].filter((situation) => used.has(situation));
}
