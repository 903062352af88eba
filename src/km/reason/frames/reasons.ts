import { type Frame, newestFirst, type Reason, stackOf } from '../../store/frame.ts';
import { sameTerm } from '../../syntax/equality.ts';
import { List, list, NIL, type Sym, startsWith, type Term } from '../../syntax/term.ts';
import { identical } from '../../terms/notes.ts';
import { isExistential, isFrame } from '../../terms/shapes.ts';
import { distinct, distinctLast, includes, isSubset, NONE, type Values } from '../../terms/term-lists.ts';
import { replaceNames, Trait } from '../../terms/traits.ts';
import { W } from '../../terms/words.ts';
import type { Reasoner, Target } from '../reasoner.ts';

/** A reason that names its slot and values. */
export type StatedReason = Extract<Reason, { slot: Sym }>;

function recordOf(km: Reasoner, name: Term): Frame | undefined {
  return km.store.find(name) ?? (isFrame(name) ? km.store.record(name) : undefined);
}

export function addReason(km: Reasoner, name: Term, reason: Reason): void {
  const frame = recordOf(km, name);
  if (frame) km.store.journal.set(frame, 'reasons', { top: reason, below: frame.reasons });
}

function isRecorded(km: Reasoner, slot: Sym): boolean {
  const wanted = km.state.recordsReasons;
  if (!(wanted instanceof List)) return true;
  return wanted.items.includes(slot) || (wanted !== NIL && wanted.items.includes(km.slots.info(slot).inverse));
}

/** Remembers that the expression gave these values of the target. KM quirk: not if its frame has been unified away meanwhile. */
export function recordReason(km: Reasoner, target: Target | undefined, values: Values, expression: Term): void {
  if (target?.frame === undefined || values.length === 0 || !(expression instanceof List)) return;
  const { frame, slot } = target;
  if (startsWith(expression, W.set) || !isRecorded(km, slot) || km.store.resolve(frame) !== frame) return;
  addReason(km, frame, { slot, values, expression, situation: km.home(frame, slot), frame, at: km.store.tick() });
}

/**
 * Remembers that an `(a …)` made the instance or was unified with it, so that it will not make another.
 * KM quirk: this is lost if the instance has been unified away meanwhile.
 */
export function recordOrigin(km: Reasoner, instance: Term, expression: List, classes: Values): void {
  const frame = recordOf(km, instance);
  if (frame === undefined || frame.name !== instance) return;
  if (!hasOrigin(km, instance, expression)) km.store.journal.set(frame, 'origins', [expression, ...frame.origins]);
  const held = classes.filter((name) => km.store.stores(instance, W.instanceOf, W.Global, name));
  recordReason(km, { frame: frame.name, slot: W.instanceOf }, held, expression);
}

export function hasOrigin(km: Reasoner, instance: Term, expression: Term): boolean {
  const origins = isExistential(expression) ? km.store.find(instance)?.origins : undefined;
  return origins?.some((origin) => sameTerm(km.store.resolve(origin), expression)) ?? false;
}

/** All reasons of the frame and of the names unified into it, newest first for each name. */
export function reasonsOf(km: Reasoner, name: Term, seen = new Set<Term>()): StatedReason[] {
  const frame = km.store.find(name);
  if (frame === undefined || seen.has(frame.name)) return [];
  seen.add(frame.name);
  const reasons = [frame.name, ...frame.aliases].flatMap((alias) => newestFirst(km.store.peek(alias)?.reasons));
  return reasons.flatMap((reason) => (reason.slot ? [reason] : reasonsOfCopy(km, reason, seen)));
}

/** A copy has the reasons of its prototype node, under the new names. They are worked out only when asked for. */
function reasonsOfCopy(km: Reasoner, copy: Exclude<Reason, StatedReason>, seen: Set<Term>): StatedReason[] {
  const { copiedFrom, root, copies } = copy;
  const rename = (term: Term): Term => replaceNames(term, Trait.anonymous, (name) => copies.get(name) ?? name);
  const expression = list([W.clonedFrom, root, rename(root), copiedFrom]);
  const copied = km.store
    .fillers(copiedFrom, W.Global)
    .filter(({ slot }) => slot !== W.instanceOf && !km.state.unclonableSlots.includes(slot))
    .map(({ slot, values }) => ({ slot, values: values.map(rename), expression, situation: W.Global }));
  const inherited = reasonsOf(km, copiedFrom, seen).map(({ slot, values, expression: original, situation }) => ({
    slot,
    values: values.map(rename),
    expression: startsWith(original, W.clonedFrom) ? original : (rename(original) as List),
    situation,
  }));
  return [...copied, ...inherited];
}

/** Puts these in the place of all that `reasonsOf` gives. */
function replaceReasons(km: Reasoner, frame: Frame, reasons: readonly Reason[]): void {
  for (const alias of frame.aliases) km.store.journal.set(km.store.record(alias), 'reasons', undefined);
  km.store.journal.set(frame, 'reasons', stackOf(reasons));
}

/**
 * Remembers that the instance has met a definition, and so joined the class.
 * KM quirk: the reasons for its old classes pass to the new one, and those for its other slots are forgotten.
 */
export function recordNewClass(km: Reasoner, instance: Sym, className: Sym, definition: List): void {
  const situation = km.home(instance, W.instanceOf);
  const isInView = (reason: StatedReason): boolean => reason.situation === situation || reason.situation === W.Global;
  const old = reasonsOf(km, instance);
  const ofClasses = old.filter((reason) => reason.slot === W.instanceOf && isInView(reason));
  const expressions = distinct([definition, ...ofClasses.map((reason) => reason.expression)]);
  const renewed = expressions.map((expression) => ({ slot: W.instanceOf, values: [className], expression, situation }));
  replaceReasons(km, km.store.record(instance), [...renewed, ...old.filter((reason) => !isInView(reason))]);
}

/** Forgets why the slot had a value that it has lost. */
export function forgetReasons(km: Reasoner, name: Sym, slot: Sym, value: Term, situation: Sym): void {
  const frame = km.store.find(name);
  if (frame === undefined) return;
  const isAbout = (reason: StatedReason): boolean =>
    reason.slot === slot && reason.situation === situation && includes(km.store.resolveAll(reason.values), value);
  const reasons = reasonsOf(km, name);
  if (!reasons.some(isAbout)) return;
  const kept = reasons.flatMap((reason): StatedReason[] => {
    if (!isAbout(reason)) return [reason];
    const values = reason.values.filter((given) => !identical(km.store.resolve(given), value));
    const { expression, frame: holder, at } = reason;
    return values.length > 0 ? [{ slot, values, expression, situation, frame: holder, at }] : [];
  });
  replaceReasons(km, frame, kept);
}

/** Drops each reason for the value that said nothing new at its time. One that became a repeat by a later unification stays. */
function withoutRepeats(km: Reasoner, reasons: readonly StatedReason[], value: Term): StatedReason[] {
  const claimsAt = (time: number, { frame, values, expression }: StatedReason): Values =>
    values
      .filter((given) => identical(km.store.resolve(given), value))
      .map((given) => km.store.resolveAsOf(list([frame ?? NIL, given, expression]), time));
  const oldestFirst = reasons.toReversed().sort((a, b) => (a.at ?? 0) - (b.at ?? 0));
  const kept = new Set<StatedReason>();
  for (const reason of oldestFirst) {
    const { at = 0 } = reason;
    const known = [...kept].flatMap((older) => claimsAt(at, older));
    if (!isSubset(claimsAt(at, reason), known)) kept.add(reason);
  }
  return reasons.filter((reason) => kept.has(reason));
}

/** The expressions that gave this value, following projection back to earlier situations. */
export function reasonsFor(km: Reasoner, frame: Term, slot: Sym, value: Term, situation: Sym): readonly List[] {
  if (!isFrame(frame)) return NONE;
  const wanted = km.store.resolve(value);
  const matching = reasonsOf(km, frame).filter(
    (reason) => reason.slot === slot && includes(km.store.resolveAll(reason.values), wanted),
  );
  const found: List[] = [];
  const visited = new Set<Term>();
  for (let at: Term | undefined = situation; isFrame(at) && !visited.has(at); ) {
    visited.add(at);
    const home = km.home(frame, slot, at);
    const here = [...new Set([home, W.Global])].flatMap((layer) => matching.filter((r) => r.situation === layer));
    const expressions = distinct(
      withoutRepeats(km, here, wanted).map(({ expression }) => km.store.resolve(expression) as List),
    );
    found.push(...expressions.filter((expression) => !startsWith(expression, W.projectedFrom)));
    at = expressions.find((expression) => startsWith(expression, W.projectedFrom))?.items[1];
  }
  return distinctLast(found);
}

/** True if the expression has given the target's frame a value before, for any slot. */
export function hasGivenValue(km: Reasoner, { frame, slot }: Target, expression: Term): boolean {
  if (frame === undefined) return false;
  const home = km.home(frame, slot);
  return reasonsOf(km, frame).some(
    (reason) =>
      (reason.situation === home || reason.situation === W.Global) &&
      identical(km.store.resolve(reason.expression), expression),
  );
}
