import { allInstances, isa, lineageOf } from '../../reason/frames/classes.ts';
import type { Facet } from '../../store/frame.ts';
import { type List, list, type Sym, type Term } from '../../syntax/term.ts';
import { chain, splitSets } from '../../terms/chains.ts';
import { distinct, NONE } from '../../terms/term-lists.ts';
import { withSelf } from '../../terms/traits.ts';
import { W } from '../../terms/words.ts';
import type { Machine } from '../machine.ts';
import { termText, wholeView } from './frame-text.ts';
import { byName } from './taxonomy-text.ts';

// What `showme-all` and `evaluate-all` print: a frame with all that it inherits, as written or as computed.

type Source = readonly [Sym, Facet];

function formText(subject: string, layer: Sym, body: string): string {
  const form = `(${subject} has${body})`;
  return layer === W.Global ? `${form}\n\n` : `(in-situation ${termText(layer)}\n ${form})\n\n`;
}

/** KM quirk: a slot with several sets is printed with one closing parenthesis too few. */
function slotText(km: Machine, slot: Sym, sets: readonly List[]): string {
  const opening = `\n  (${termText(slot)} `;
  if (sets.length === 1) return `${opening}${termText(sets[0])})`;
  const { isSingleValued } = km.slots.info(slot);
  const joiner = isSingleValued ? '& ' : '&& ';
  const operands = sets.map((set) => termText(isSingleValued ? chain(set.items, W.unify) : set));
  const margin = ' '.repeat(slot.name.length + 6);
  return `${opening}((${' '.repeat(joiner.length)}${operands.join(`\n${margin}${joiner}`)}))`;
}

/** Each slot with all that these sources say about it in one layer. */
function slotsText(km: Machine, sources: readonly Source[], layer: Sym, self: Term): string {
  const setsBySlot = new Map<Sym, List[]>();
  for (const [frame, facet] of sources) {
    const isOwn = facet === 'own' || facet === 'ownDefinition';
    for (const { slot, values } of km.store.fillers(frame, layer, facet)) {
      const bound = withSelf(values, self);
      setsBySlot.set(slot, [...(setsBySlot.get(slot) ?? NONE), ...(isOwn ? [list(bound)] : splitSets(bound))]);
    }
  }
  const slots = byName([...setsBySlot.keys()]);
  return slots.map((slot) => slotText(km, slot, distinct(setsBySlot.get(slot) ?? NONE))).join('');
}

function rulesOf(classes: readonly Sym[]): Source[] {
  return classes.flatMap((name): Source[] => [
    [name, 'member'],
    [name, 'memberDefinition'],
  ]);
}

export function inheritedText(km: Machine, frame: Sym): string {
  const asInstance: Source[] = [[frame, 'own'], [frame, 'ownDefinition'], ...rulesOf(lineageOf(km, frame).classes)];
  const asClass = rulesOf([frame, ...km.taxonomy.lineage([frame]).classes.filter((name) => name !== frame)]);
  const texts = wholeView(km).situations.flatMap((layer) => {
    const own = slotsText(km, asInstance, layer, frame);
    const member = slotsText(km, asClass, layer, W.Self);
    return [
      own && formText(termText(frame), layer, own),
      member && formText(`every ${termText(frame)}`, layer, member),
    ];
  });
  return texts.join('');
}

/**
 * Computes every declared slot whose domain the frame is in.
 * KM quirk: under the name of each situation stand the values of the current one.
 */
export function computedText(km: Machine, frame: Sym): string {
  const slotLines = (): string[] =>
    byName(allInstances(km, W.Slot))
      .filter((slot) => isa(km, frame, km.slots.classesAt(slot, W.domain)[0] ?? W.Thing))
      .map((slot) => `  (${termText(slot)} ${termText(list(km.ask(frame, slot)))})\n`);
  const { situations } = wholeView(km);
  return situations.map((layer) => formText(termText(frame), layer, `\n${slotLines().join('')}`)).join('');
}
