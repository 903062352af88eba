import { byName, indexBy } from '../../common/collections.ts';
import { TEST_CASE } from '../../index/index.ts';
import { type KbView, printTerm, type Sym, sym, W } from '../../km/index.ts';

const MOST_FRAMES = 25;
const MOST_SLOTS = 6;

/** These only mirror what other frames say, or hold the Component Library's documentation and tests. */
const DULL_SLOTS = new Set([
  W.instances,
  W.subclasses,
  W.subslots,
  TEST_CASE,
  sym('description'),
  sym('cmap-correspondence'),
]);

/** The queries about one frame. */
export type Topic = readonly string[];

/**
 * Queries about the main classes, those with the most rules and subclasses. Named instances fill any room left.
 * `favoured` frames come before all others.
 */
export function firstQuestions(kb: KbView, favoured: ReadonlySet<Sym>): Topic[] {
  const named = kb.frames().filter((frame) => !frame.isAnonymous);
  const frames = named.sort(byName);
  const rules = indexBy(kb.rules(), ({ kind, frame }) => (kind === 'prototype' ? [] : [frame]));
  const isClass = (frame: Sym): boolean => !kb.isBuiltIn(frame) && (kb.isClass(frame) || rules.has(frame));
  const classes = frames.filter(isClass);
  const subclasses = indexBy(classes, (each) => kb.superclassesOf(each));
  const weight = (frame: Sym): number => (rules.get(frame)?.length ?? 0) * (1 + (subclasses.get(frame)?.length ?? 0));

  const aboutClass = (frame: Sym): Topic => {
    const name = printTerm(frame);
    const ownSlots = rules.get(frame)?.map(({ slot }) => slot) ?? [];
    const slots = worthAsking([...ownSlots, ...kb.memberSlots(frame)]);
    return [`(the superclasses of ${name})`, ...slots.map((slot) => `(the ${slot} of (a ${name}))`)];
  };
  const aboutInstance = (frame: Sym): Topic =>
    worthAsking(kb.ownSlots(frame)).map((slot) => `(the ${slot} of ${printTerm(frame)})`);

  const byWeight = classes.toSorted((a, b) => weight(b) - weight(a));
  const instances = frames.filter((frame) => !isClass(frame) && !kb.isSlot(frame));
  return [...byWeight, ...instances]
    .sort((a, b) => Number(favoured.has(b)) - Number(favoured.has(a)))
    .slice(0, MOST_FRAMES)
    .map((frame) => (isClass(frame) ? aboutClass(frame) : aboutInstance(frame)));
}

function worthAsking(slots: readonly Sym[]): string[] {
  return [...new Set(slots)]
    .filter((slot) => !DULL_SLOTS.has(slot))
    .slice(0, MOST_SLOTS)
    .map((slot) => printTerm(slot));
}
