import { BUILT_IN_INSTANCES } from '../../grammar/built-in-frames.ts';
import { BUILT_IN_SECOND_INVERSES } from '../../grammar/built-in-slots.ts';
import { type Facet, newestFirst } from '../../store/frame.ts';
import type { SlotInfo } from '../../store/slots.ts';
import { KmError, placeAt } from '../../syntax/problem.ts';
import { List, list, type Sym, startsWith, sym, type Term } from '../../syntax/term.ts';
import { isValueChain, joinValues, splitValues } from '../../terms/chains.ts';
import { checkNotReserved } from '../../terms/descriptions.ts';
import { isFrame, isLiteral, isNothing } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { concat, identicalLists, includes, SHORT, type Values, without } from '../../terms/term-lists.ts';
import { RESERVED, W } from '../../terms/words.ts';
import { classify } from '../classify/classification.ts';
import { listPrototype } from '../classify/definitions.ts';
import type { Reasoner } from '../reasoner.ts';
import { localLayersOf, situationsFrom } from '../situations/situation-links.ts';
import { checkStore } from '../slots/slot-checks.ts';
import { enterContext } from './context.ts';
import { forgetReasons, recordReason } from './reasons.ts';

// Writes to slots, with all that KM does beside: inverse links, done marks and the context.

const INVERSE2 = sym('inverse2');
const INVERSE3 = sym('inverse3');
const INVERSE12 = sym('inverse12');

/** Whether a write also gives each value its link back, on the inverse slot. */
type Linking = 'both-ways' | 'one-way';

/** A value that needs no evaluation is stored bare, and its note becomes the reason for it. */
export function stripNotes(km: Reasoner, frame: Sym, slot: Sym, values: Values): Values {
  let stripped: Term[] | undefined;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!(value instanceof List) || value.note === undefined) continue;
    const { wraps, tags, path } = value.note;
    const count = tags.length + (path ? 1 : 0);
    // KM quirk: an atom with two notes stays an expression until its slot is asked for.
    if (count === 0 || (wraps && count > 1)) continue;
    const bare = wraps ? value.items[0] : list(value.items, value);
    if (isNothing(bare) || !isLiteral(bare)) continue;
    recordReason(km, { frame, slot }, [bare], value);
    km.observeRule(value, [bare]);
    stripped ??= values.slice();
    stripped[i] = bare;
  }
  return stripped ?? values;
}

/** Replaces what the slot stores. */
export function putValues(
  km: Reasoner,
  frame: Sym,
  slot: Sym,
  given: Values,
  layer: Sym = km.home(frame, slot),
  linking: Linking = 'both-ways',
  facet: Facet = 'own',
): void {
  const { store, state } = km;
  const situation = layer === W.Global || touchesPrototype(km, frame, given) ? W.Global : layer;
  const isOwn = facet === 'own' || facet === 'ownDefinition';
  const values = isOwn && slot !== W.prototypeScope ? stripNotes(km, frame, slot, given) : given;
  if (state.checksSlots || state.coercesSlots) checkStore(km, frame, slot, values);
  if (RESERVED.has(frame)) checkNotReserved([frame]);
  if (state.keepsContextActive) for (const name of [frame, ...values]) enterContext(km, name);
  const old = store.read(frame, slot, situation, facet);
  if (identicalLists(values, old)) {
    // Only cloning can tell that the names in a slot have been resolved.
    if (values.length > 0 && km.isParticipant(frame)) store.write(frame, slot, situation, facet, values);
    return;
  }
  if (slot === W.superclasses) {
    checkClassNames(km, frame, values);
    if (facet === 'own') placeClass(km, frame, without(values, old));
  }
  if (!store.isKnown(frame)) enterContext(km, frame);
  store.write(frame, slot, situation, facet, values);
  if (slot === W.prototypeScope) listPrototype(km, frame, values);
  if (linking === 'both-ways' && isOwn) linkInverses(km, frame, slot, km.equality.added(values, old), situation);
}

function touchesPrototype(km: Reasoner, frame: Sym, values: Values): boolean {
  return km.isParticipant(frame) || values.some((value) => km.isParticipant(value));
}

function checkClassNames(km: Reasoner, name: Sym, superclasses: Values): void {
  const stray = superclasses.find((superclass) => !isFrame(superclass));
  if (stray === undefined) return;
  const message = `${show(stray)} is not the name of a class, and cannot be a superclass of ${name.name}.`;
  km.complain(new KmError('wrong-type', message, { fix: 'List the names: (superclasses (Class1 Class2)).' }));
}

/** Refuses a superclass that would close a cycle, and remembers where the others were asserted. */
function placeClass(km: Reasoner, name: Sym, superclasses: Values): void {
  const [goal] = km.goals.located();
  for (const superclass of superclasses.filter(isFrame)) {
    if (km.taxonomy.isSubclass(superclass, name) && (name !== W.Thing || superclass === name)) {
      const cycle = km.taxonomy.pathUp(superclass, name);
      const related = cycle.slice(1).map((parent, i) => {
        const links = newestFirst(km.store.peek(cycle[i])?.extras.placements);
        const { file, line, column } = placeAt(links.find((link) => link.superclass === parent)?.span);
        return { file, line, column, note: `${cycle[i].name} is put under ${parent.name} here` };
      });
      const message = `The taxonomy has a cycle: ${[name, ...cycle].map(show).join(' is under ')}.`;
      throw new KmError('taxonomy-cycle', message, { related, fix: 'Remove one of these superclass links.' });
    }
    const below = km.store.peek(name)?.extras.placements;
    km.store.setExtras(name, { placements: { top: { superclass, span: goal?.span }, below } });
  }
}

/** Makes the slot be computed again: everywhere, or for a fluent from the given situation on. */
export function reopenSlot(km: Reasoner, frame: Sym, slot: Sym, situation: Sym): void {
  if (!km.marks.mayHaveAny) return;
  if (slot === W.instanceOf) {
    // New classes bring new rules, for the frame and for those that it points to.
    km.marks.clearFrame(frame);
    for (const layer of [W.Global, ...localLayersOf(km, [frame])]) {
      for (const { values } of km.store.fillers(frame, layer)) for (const value of values) km.marks.clearFrame(value);
    }
  } else if (situation === W.Global || !km.slots.info(slot).isFluent) km.marks.clearSlot(frame, slot);
  else km.marks.clearSlot(frame, slot, () => situationsFrom(km, situation));
}

/** Adds one value. KM quirk: a multi-valued slot that has values keeps its done mark. */
export function addValue(
  km: Reasoner,
  frame: Sym,
  slot: Sym,
  value: Term,
  situation: Sym = km.home(frame, slot),
  linking: Linking = 'both-ways',
): void {
  const info = km.slots.info(slot);
  const isEmpty = km.store.count(frame, slot, situation) === 0;
  if (!isEmpty && !info.isSingleValued && !info.dropsImplied) {
    if (!km.store.stores(frame, slot, situation, value)) appendValue(km, frame, slot, value, situation, linking);
    return;
  }
  const stored = km.store.read(frame, slot, situation);
  const old = info.isSingleValued ? splitValues(stored) : stored;
  if (includes(old, value)) return;
  if (info.isSingleValued && !isEmpty) {
    reopenSlot(km, frame, slot, situation);
    putValues(km, frame, slot, joinValues([...old, value]), situation, 'one-way');
    if (linking === 'both-ways') linkInverses(km, frame, slot, [value], situation);
    return;
  }
  if (!isEmpty && isOutranked(km, info, value, old)) return;
  reopenSlot(km, frame, slot, situation);
  const outranksNone = old.length === 0 || (!info.keepsMostSpecific && km.taxonomy.isLeaf(value));
  const kept = outranksNone ? old : old.filter((other) => !outranks(km, info, value, other));
  putValues(km, frame, slot, concat([value], kept), situation, linking);
}

/** On a slot that keeps only its most specific or most general classes: whether `a` makes `b` needless. */
function outranks(km: Reasoner, info: SlotInfo, a: Term, b: Term): boolean {
  return info.keepsMostSpecific ? km.taxonomy.isSubclass(a, b) : km.taxonomy.isSubclass(b, a);
}

function isOutranked(km: Reasoner, info: SlotInfo, value: Term, others: Values): boolean {
  // A class may have thousands of subclasses, and has few classes above it.
  if (others.length > SHORT && km.store.takesShortcuts && !info.keepsMostSpecific && isFrame(value)) {
    return km.taxonomy.lineage([value]).classes.some((above) => others.includes(above));
  }
  return others.some((other) => outranks(km, info, other, value));
}

function appendValue(km: Reasoner, frame: Sym, slot: Sym, value: Term, situation: Sym, linking: Linking): void {
  const { checksSlots, coercesSlots, keepsContextActive } = km.state;
  const isPlain = !(value instanceof List) && slot !== W.prototypeScope;
  const staysPut = situation === W.Global || !touchesPrototype(km, frame, [value]);
  if (isPlain && staysPut && !checksSlots && !coercesSlots && !keepsContextActive) {
    km.store.append(frame, slot, situation, value);
    if (linking === 'both-ways') linkInverses(km, frame, slot, [value], situation);
  } else putValues(km, frame, slot, [...km.store.read(frame, slot, situation), value], situation, linking);
}

/** Gives each frame among the values a link back to `frame`, on the inverse slot. */
export function linkInverses(km: Reasoner, frame: Sym, slot: Sym, values: Values, situation: Sym): void {
  if (values.length === 0 || !km.state.installsInverses) return;
  const info = km.slots.info(slot);
  if (!info.recordsInverses) return;
  for (const value of values) {
    if (isFrame(value) || startsWith(value, W.args)) linkBack(km, value, info.checkedInverse(), frame, slot, situation);
    else if (isValueChain(value)) linkInverses(km, frame, slot, splitValues([value]), km.home(frame, slot));
  }
}

/** Gives `holder`'s slot `backSlot` the value `back`, because `holder` has become a value of `slot`. */
function linkBack(km: Reasoner, unresolved: Term, backSlot: Sym, back: Term, slot: Sym, situation: Sym): void {
  const holder = km.store.resolve(unresolved);
  if (startsWith(holder, W.args)) linkArguments(km, holder.items.slice(1), backSlot, back, slot, situation);
  else if (isFrame(holder) && !BUILT_IN_INSTANCES.has(holder) && !km.store.stores(holder, backSlot, situation, back)) {
    addValue(km, holder, backSlot, back, situation, startsWith(back, W.args) ? 'both-ways' : 'one-way');
    if (km.state.hasDefinitions) classify(km, holder, [backSlot]);
  }
}

/** Each argument that has an inverse slot gets the same relation, with itself and the frame changing places. */
function linkArguments(km: Reasoner, args: Values, backSlot: Sym, frame: Term, slot: Sym, situation: Sym): void {
  const declared = (property: Sym): Sym | undefined => km.store.read(slot, property).find(isFrame);
  const link = (position: number, inverse: Sym | undefined): void => {
    if (inverse === undefined || position >= args.length) return;
    linkBack(km, args[position], inverse, list([W.args, ...args.with(position, frame)]), slot, situation);
  };
  link(0, backSlot);
  link(1, BUILT_IN_SECOND_INVERSES.get(slot) ?? declared(INVERSE2));
  const swapped = declared(INVERSE12);
  if (swapped && args.length > 1 && isFrame(args[1]) && isFrame(frame)) {
    addValue(km, frame, swapped, list([W.args, args[1], args[0], ...args.slice(2)]), situation);
  }
  link(2, declared(INVERSE3));
}

/** KM quirk: the inverses of `:args` values, and of values inside an `&&`, are left behind. */
export function unlinkInverses(km: Reasoner, frame: Sym, slot: Sym, values: Values, situation: Sym): void {
  const { recordsInverses, inverse } = km.slots.info(slot);
  if (!recordsInverses) return;
  for (const value of km.store.resolveAll(values)) {
    if (!isFrame(value) || !km.store.stores(value, inverse, situation, frame)) continue;
    forgetReasons(km, value, inverse, frame, situation);
    putValues(km, value, inverse, without(km.store.read(value, inverse, situation), [frame]), situation, 'one-way');
  }
}

export function removeValue(km: Reasoner, frame: Sym, slot: Sym, value: Term): void {
  const situation = km.home(frame, slot);
  const { isSingleValued } = km.slots.info(slot);
  const stored = km.equality.distinct(km.store.read(frame, slot, situation));
  const old = isSingleValued ? splitValues(stored) : stored;
  if (!includes(old, value)) {
    km.warn(`the ${slot.name} of ${frame.name} has no value ${show(value)} to remove`);
    return;
  }
  const rest = without(old, [value]);
  putValues(km, frame, slot, isSingleValued ? joinValues(rest) : rest, situation, 'one-way');
  forgetReasons(km, frame, slot, value, situation);
  unlinkInverses(km, frame, slot, [value], situation);
  if (isSingleValued) km.marks.clearFrame(frame);
  else reopenSlot(km, frame, slot, situation);
}
