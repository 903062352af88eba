// The classes of the individuals that a slot holds.

import { looksLikeInverse, type Sym, W } from '../../km/index.ts';
import type { Vocabulary } from '../vocabulary.ts';
import type { Evidence } from './evidence.ts';
import type { Limits } from './limits.ts';
import type { Usage, UseIn } from './usage.ts';

/** The narrowest class that the constraints and the range give. Undefined if none says anything. */
export function declaredClasses(
  evidence: readonly Evidence[],
  limits: Limits,
  vocabulary: Vocabulary,
): Sym[] | undefined {
  const limited = limits.classes.filter((name) => name !== W.Thing);
  if (limited.length === 0) return evidence.map(({ range }) => [...range]).find(({ length }) => length > 0);
  return [[...evidence[0].range, ...limited].reduce((best, name) => (vocabulary.isUnder(best, name) ? best : name))];
}

/** The classes that declare the slot, have a rule for it, read it, or have an instance that stores it. */
export function homesOf(slot: Sym, usage: Usage, vocabulary: Vocabulary): Sym[] {
  return [
    ...vocabulary.domain.of(slot),
    ...usage.rulesFor(slot).flatMap(({ kind, frame }) => (kind === 'every' ? frame : [])),
    ...usage.classesReading(slot),
    ...vocabulary.holders.of(slot).flatMap((holder) => vocabulary.classesOf(holder)),
  ].filter((name) => name !== W.Thing);
}

/**
 * Each clue says that a value is of one of some classes: those that have a slot which rules ask of it, those that have
 * the inverse, or those of the `names` that it is compared with. The result is the highest classes that fit the most.
 */
export function classesByUse(
  evidence: readonly Evidence[],
  names: readonly Sym[],
  usage: Usage,
  vocabulary: Vocabulary,
): Sym[] {
  const [{ slot, uses }] = evidence;
  const asked = [...new Set(evidence.flatMap((each) => each.asked.map((other) => other.slot)))];
  const ofInverse = homesOf(vocabulary.mannerOf(slot).inverse, usage, vocabulary);
  const ofNames = names.flatMap((name) => vocabulary.classesOf(name));
  const clues = [ofInverse, ofNames, ...asked.map((each) => homesOf(each, usage, vocabulary))].filter(
    ({ length }) => length > 0,
  );
  const count = (fits: (home: Sym) => boolean): number => clues.filter((classes) => classes.some(fits)).length;

  // A test for a class is there because some values are not of it, so its parents are candidates too.
  const tested = evidence.flatMap(({ classes }) => classes);
  const around = tested.flatMap((name) => [name, ...vocabulary.parents.of(name).filter((each) => each !== W.Thing)]);
  // The values of `loads-of` are what has `loads`. It does not follow the other way: only some loads may look back.
  const bounds = looksLikeInverse(slot) && ofInverse.length > 0 ? ofInverse : [W.Thing];
  const candidates = [...new Set([...clues.flat(), ...around])].filter((name) =>
    bounds.some((bound) => vocabulary.isUnder(name, bound)),
  );

  const support = (name: Sym): number => count((home) => vocabulary.areInLine(name, home));
  const best = Math.max(0, ...candidates.map(support));
  const fitting = candidates.filter((name) => support(name) === best || (tested.includes(name) && best < 2));
  // A class far above the homes is in line with them all, but has few of their slots.
  const having = fitting.filter((name) => 2 * count((home) => vocabulary.isUnder(name, home)) > clues.length);
  const kept = having.length > 0 ? having : fitting;
  const highest = kept.filter((name) => !kept.some((other) => other !== name && vocabulary.isUnder(name, other)));
  const isTest = (use: UseIn): boolean => use.as === 'member' && use.className === highest[0] && use.rule.slot !== slot;
  const alwaysPasses = clues.length === 0 && highest.length === 1 && uses.some(isTest);
  return alwaysPasses ? [...highest, W.Thing] : highest;
}

/** Where no rule tells, any class would give the same answers, and `Vehicle` reads best for `vehicle` or `vehicles`. */
export function classNamedFor({ name }: Sym, vocabulary: Vocabulary): Sym {
  const isNamesake = (className: Sym): boolean =>
    [name, name.slice(0, -1)].includes(className.name.toLowerCase()) &&
    !vocabulary.rules.some(({ frame }) => vocabulary.areInLine(frame, className));
  return vocabulary.classes.find(isNamesake) ?? W.Thing;
}
