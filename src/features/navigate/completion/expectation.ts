import { outwardsFrom, slotAt } from '../../../index/index.ts';
import { formOf, type Node, type Sym, slotAskedBy, W } from '../../../km/index.ts';
import { classesHeld } from '../knowledge/slot-use.ts';
import type { Request } from './offer.ts';

/** What is wanted at a place, as far as the form around it tells. */
export interface Expectation {
  /** It is a value of this slot, or is compared with one. */
  readonly slot?: Sym;
  /** The classes of the frame that has the slot. */
  readonly owners: readonly Sym[];
  /** It should be of one of these. */
  readonly classes: readonly Sym[];
  /** Something is asked of it, so it is a frame that is already there. */
  readonly isAsked?: boolean;
  /** A new instance would never pass the test. */
  readonly isCompared?: boolean;
}

const NOTHING: Expectation = { owners: [], classes: [] };

/** For a class, what is wanted of its instances. */
export function expectationAt(node: Node, request: Request): Expectation {
  const { cursor, knowledge, classes } = request;
  const { parent, part, item } = node;
  const valueOf = (asker: Node | undefined): Expectation => {
    const slot = asker && slotAt(asker);
    if (!(asker && slot)) return { ...NOTHING, classes: classes.of(asker) };
    const owners = classes.ofOwner(asker);
    return { slot, owners, classes: classesHeld(slot, owners, knowledge) };
  };
  if (parent === undefined) return answerOf(request);
  const { form, filler, role } = parent;
  if (filler || (form.kind === 'triple' && part === 'value')) return valueOf(parent);
  if (form.kind === 'path' || form.kind === 'triple') {
    const slot = slotAt(parent);
    if (part === 'className') return valueOf(parent);
    return { ...NOTHING, classes: slot ? knowledge.classesAt(slot, 'domain') : [], isAsked: true };
  }
  if (form.kind === 'arithmetic') return { ...NOTHING, classes: [W.Number] };
  const isRelated = ['comparison', 'membership', 'unification'].includes(form.kind) || form.word === 'includes';
  if (isRelated) {
    const other = cursor.tree.childrenOf(parent).find((each) => each.item !== item);
    const filled = other?.item.term === W.TheValue ? outwardsFrom(parent).find((each) => each.filler) : undefined;
    return { ...valueOf(filled ?? other), isCompared: form.kind !== 'unification' };
  }
  const passesOn =
    role === 'set' ||
    cursor.tree.leavesOf(parent).some((leaf) => outwardsFrom(leaf).includes(node)) ||
    (form.kind === 'constraint' && part !== 'test') ||
    (form.kind === 'instance' && part === 'className');
  return passesOn ? expectationAt(parent, request) : NOTHING;
}

/** An answer in a spec holds values of the slot that the query before it asks for. */
function answerOf({ cursor, knowledge }: Request): Expectation {
  const query = cursor.passage.role === 'values' ? knowledge.earlier.texts.at(-1)?.forms.at(-1)?.term : undefined;
  const slot = query === undefined ? undefined : slotAskedBy(query);
  const frame = formOf(query).frames;
  if (slot === undefined || frame === undefined) return NOTHING;
  const owners = knowledge.classesOf(frame);
  return { slot, owners, classes: classesHeld(slot, owners, knowledge) };
}
