import { unwrap } from '../syntax/equality.ts';
import { KmError } from '../syntax/problem.ts';
import { List, list, NIL, Sym, startsWith, type Term } from '../syntax/term.ts';
import { isExistential, isQuoted, unpack } from './shapes.ts';
import { show } from './show.ts';
import { NONE, type Values } from './term-lists.ts';
import { withSelf } from './traits.ts';
import { RESERVED, W } from './words.ts';

/** One `(slot (values))` of a frame or a description. */
export interface Filler {
  readonly slot: Sym;
  readonly values: Values;
  /** The list of values as it was written, if it was. */
  readonly written?: List;
}

/** The parts of `(a Class with …)` or `(the-class Class with …)`. */
export interface Description {
  readonly className: Term;
  /** The `(slot (values))` lists, not yet checked. */
  readonly pairs: Values;
}

function partsAfterHead({ items }: List): Description | undefined {
  if (items.length < 2) return undefined;
  const className = items[1];
  const isTagged = (items[2] === W.called || items[2] === W.uniquelyCalled) && items.length > 3;
  const next = isTagged ? 4 : 2;
  if (items.length > next && items[next] !== W.with) return undefined;
  const pairs = items.length > next ? items.slice(next + 1) : NONE;
  return { className, pairs: isTagged ? [list([items[2], list(unpack(items[3]))]), ...pairs] : pairs };
}

export function instanceDescription(term: Term): Description | undefined {
  const expression = unwrap(term);
  return isExistential(expression) ? partsAfterHead(expression) : undefined;
}

export function classDescription(term: Term): Description | undefined {
  const body = isQuoted(term) && startsWith(term.items[1], W.every) ? term.items[1] : term;
  if (body === term && !startsWith(term, W.theClass)) return undefined;
  const { items } = body as List;
  return partsAfterHead(body as List) ?? { className: items[1] ?? NIL, pairs: items.slice(3) };
}

/** `(a Class with pairs…)` */
export function existential({ className, pairs }: Description): List {
  return list(pairs.length === 0 ? [W.a, className] : [W.a, className, W.with, ...pairs]);
}

export function anInstance(className: Sym, fillers: readonly Filler[] = []): List {
  return existential({ className, pairs: fillers.map(pairOf) });
}

export function pairOf({ slot, values }: Filler): List {
  return list([slot, list(values)]);
}

export function checkNotReserved(terms: Values, at?: List): void {
  for (let i = 0; i < terms.length; i++) {
    if (!RESERVED.has(terms[i])) continue;
    const message = `${show(terms[i])} is a reserved word, and cannot be a frame, a slot or a value.`;
    throw new KmError('reserved-word', message, { span: at?.span });
  }
}

/** Checks the shape of each `(slot (values))`. The expressions among the values are checked only when they run. */
export function readFillers(pairs: Values): Filler[] {
  return pairs.map(readFiller);
}

function readFiller(pair: Term): Filler {
  if (!(pair instanceof List) || pair.items.length !== 2 || pair.note?.tags.length) throw notAFiller(pair);
  const slot = pair.items[0];
  const written = pair.items[1];
  if (!(slot instanceof Sym && written instanceof List)) throw notAFiller(pair);
  if (RESERVED.has(slot)) checkNotReserved([slot], pair);
  checkNotReserved(written.items, written);
  return { slot, values: written.items, written };
}

export function notAFiller(pair: Term): KmError {
  const span = pair instanceof List ? pair.span : undefined;
  return new KmError('malformed', `${show(pair)} is not of the form (slot (values)).`, { span });
}

export function valuesFor(fillers: readonly Filler[], slot: Sym): Values {
  for (const filler of fillers) if (filler.slot === slot) return filler.values;
  return NONE;
}

/** Replaces the first filler of the slot, or adds one at the end. */
export function withFiller(fillers: readonly Filler[], slot: Sym, values: Values): readonly Filler[] {
  const index = fillers.findIndex((filler) => filler.slot === slot);
  return index < 0 ? [...fillers, { slot, values }] : fillers.with(index, { slot, values });
}

/** KM stores a frame's classes before its other slots, and drops a second `instance-of` in the same form. */
export function classesFirst(fillers: readonly Filler[]): readonly Filler[] {
  if (fillers.length < 2 || fillers.findLastIndex(givesClasses) <= 0) return fillers;
  return [fillers[fillers.findIndex(givesClasses)], ...fillers.filter((filler) => !givesClasses(filler))];
}

function givesClasses({ slot }: Filler): boolean {
  return slot === W.instanceOf;
}

export function fillersWithSelf(fillers: readonly Filler[], self: Term): readonly Filler[] {
  return fillers.map((filler) => {
    const values = withSelf(filler.values, self);
    return values === filler.values ? filler : { slot: filler.slot, values, written: filler.written };
  });
}
