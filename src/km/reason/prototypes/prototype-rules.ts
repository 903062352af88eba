import { getOrMake } from '../../../common/collections.ts';
import { SLOTS } from '../../grammar/built-in-slots.ts';
import { newestFirst } from '../../store/frame.ts';
import type { State } from '../../store/state.ts';
import type { Rule, Sym } from '../../syntax/term.ts';
import { isFrame } from '../../terms/shapes.ts';
import { W } from '../../terms/words.ts';
import { WrittenRule } from '../frames/annotate.ts';
import type { Reasoner } from '../reasoner.ts';

type Written = NonNullable<State['writtenFillers']>;

/** So that a rule keeps its identity. */
const rulesOfEntry = new WeakMap<Written['top'], readonly Rule[]>();
const byNode = new WeakMap<Written, Map<Sym, Rule[]>>();
const NO_RULES: ReadonlyMap<Sym, readonly Rule[]> = new Map();

function rulesIn(entry: Written['top']): readonly Rule[] {
  return getOrMake(rulesOfEntry, entry, () =>
    entry.fillers
      .filter(({ slot, written }) => written?.source && !SLOTS.plain.has(slot) && slot !== W.prototypeOf)
      .flatMap(({ slot, values, written }) =>
        values.map((value, i) => new WrittenRule('prototype', entry.frame, slot, value, written, i)),
      ),
  );
}

/** The expressions that were written on each participant of a prototype. Worked out only when someone observes. */
export function prototypeRulesOf(km: Reasoner): ReadonlyMap<Sym, readonly Rule[]> {
  const { writtenFillers } = km.state;
  if (writtenFillers === undefined) return NO_RULES;
  return getOrMake(byNode, writtenFillers, () => {
    const rules = new Map<Sym, Rule[]>();
    for (const entry of newestFirst(writtenFillers).reverse()) {
      const node = km.store.resolve(entry.frame);
      if (isFrame(node) && km.isParticipant(node)) rules.set(node, [...(rules.get(node) ?? []), ...rulesIn(entry)]);
    }
    return rules;
  });
}
