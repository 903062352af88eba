import { SLOTS } from '../../grammar/built-in-slots.ts';
import { wordsOf } from '../../grammar/patterns.ts';
import { classesOf } from '../../reason/frames/classes.ts';
import { hasGivenValue } from '../../reason/frames/reasons.ts';
import { sourcesOf } from '../../reason/prototypes/clone-overlap.ts';
import { REQUIRED } from '../../reason/reasoner.ts';
import { inheritedRules, ownSets, setsWithSelf } from '../../reason/slots/rule-sets.ts';
import type { SlotInfo } from '../../store/slots.ts';
import { KmError } from '../../syntax/problem.ts';
import { type List, list, type Sym, type Term } from '../../syntax/term.ts';
import { constraintsIn, constraintsInSets, mergeExpression } from '../../terms/chains.ts';
import { plain } from '../../terms/notes.ts';
import { isFrame, isSlotQuery, quoted, TRUE, unpack } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { distinct, NONE, type Values } from '../../terms/term-lists.ts';
import { replaceNames, substitute, Trait } from '../../terms/traits.ts';
import { W, WordSet } from '../../terms/words.ts';
import { type Handler, on } from '../handler.ts';
import type { Machine } from '../machine.ts';

const BUILT_INS_WITH_CONSTRAINTS = new WordSet('instance-of == < > called uniquely-called');

function queriedSlot(km: Machine, query: Term): { frame: Sym; info: SlotInfo } {
  const frame = isSlotQuery(query) ? km.single(query.items[3], REQUIRED) : undefined;
  if (isSlotQuery(query) && isFrame(frame) && isFrame(query.items[1])) {
    return { frame, info: km.slots.info(query.items[1]) };
  }
  throw new KmError('malformed', `${show(query)} is not of the form (the slot of frame).`);
}

function setsFor(km: Machine, frame: Sym, info: SlotInfo): { own: readonly List[]; inherited: readonly List[] } {
  const bare = (sets: readonly List[]): readonly List[] => sets.map((set) => list(set.items.map(plain)));
  return {
    own: bare(ownSets(km, frame, info, km.home(frame, info.slot))),
    inherited: bare(setsWithSelf(inheritedRules(km, frame, info).sets, frame)),
  };
}

/** Those of the prototypes that the frame is or would be a copy of, unless they speak of other participants. */
function prototypeConstraints(km: Machine, frame: Sym, slot: Sym): Values {
  const { classes } = km.taxonomy.lineage(classesOf(km, frame));
  const nodes = [...classes.flatMap((name) => km.store.read(name, W.prototypes)), ...sourcesOf(km, frame)].filter(
    isFrame,
  );
  return nodes
    .flatMap((node) =>
      constraintsIn(km.store.read(node, slot)).map((constraint) => substitute(constraint, node, frame)),
    )
    .filter(
      (constraint) =>
        replaceNames(constraint, Trait.anonymous, (name) => (km.isParticipant(name) ? W.nil : name)) === constraint,
    );
}

/** The frame's own constraints on the slot, those that it inherits, and those of its prototypes. */
export function constraintsOn(km: Machine, frame: Sym, info: SlotInfo): Values {
  if (SLOTS.builtIn.has(info.slot) && !BUILT_INS_WITH_CONSTRAINTS.has(info.slot)) return NONE;
  const { own, inherited } = setsFor(km, frame, info);
  const all = [...constraintsInSets([...inherited, ...own]), ...prototypeConstraints(km, frame, info.slot).map(plain)];
  return distinct(all);
}

export const constraintForms: Handler[] = [
  // A slot enforces a constraint. As an expression it has no value, and neither has a default.
  ...[...wordsOf('constraint').filter((word) => word !== 'retain-expr'), ':default'].map((word) =>
    on(word, () => NONE),
  ),
  on('retain-expr', (km, [expression], demand, whole) => {
    const isSpent = demand.target !== undefined && hasGivenValue(km, demand.target, whole);
    return isSpent ? NONE : km.evaluate(expression, { ...demand, restated: false });
  }),
  on('sanity-check', (km, [expression], demand) =>
    km.state.runsSanityChecks ? km.evaluate(expression, demand) : TRUE,
  ),
  on('constraints-for', (km, [query]) => {
    const { frame, info } = queriedSlot(km, query);
    return constraintsOn(km, frame, info).map(quoted);
  }),
  on('rules-for', (km, [query]) => {
    const { frame, info } = queriedSlot(km, query);
    const { own, inherited } = setsFor(km, frame, info);
    return unpack(mergeExpression([...own, ...inherited], info)).map(quoted);
  }),
];
