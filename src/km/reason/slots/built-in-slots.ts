import { SLOTS } from '../../grammar/built-in-slots.ts';
import { absolute, exponential, floor, logarithm, squareRoot } from '../../syntax/arithmetic.ts';
import { isNumber, type KmNumber, list, Sym, sym, type Term } from '../../syntax/term.ts';
import { withoutConstraints } from '../../terms/chains.ts';
import { isFrame, pack } from '../../terms/shapes.ts';
import { distinctLast, gather, NONE, type Values } from '../../terms/term-lists.ts';
import { NameTable, W } from '../../terms/words.ts';
import { allInstances, classesOf, directInstances, lineageOf } from '../frames/classes.ts';
import type { Reasoner } from '../reasoner.ts';
import { allSupersituations, supersituationsOf } from '../situations/situation-links.ts';

// Slots that KM reads or works out directly. No rule runs for them.

type Reader = (km: Reasoner, value: Term) => Values;

function ofFrame(read: (km: Reasoner, frame: Sym) => Values): Reader {
  return (km, value) => (isFrame(value) ? read(km, value) : NONE);
}

/** Anything but a number passes through. */
function ofNumber(operation: (n: KmNumber) => KmNumber): Reader {
  return (_, value) => [isNumber(value) ? operation(value) : value];
}

function withoutParticipants(km: Reasoner, instances: Values): Values {
  return instances.filter((instance) => !km.isParticipant(instance));
}

function watched(km: Reasoner, classes: readonly Sym[]): readonly Sym[] {
  if (km.observer?.classUsed) for (const name of classes) km.observer.classUsed(name);
  return classes;
}

/** KM quirk: a string or a number that was given as a class is in the answer, although no rule can come from it. */
function statedClasses(km: Reasoner, value: Term): Values {
  const classes = classesOf(km, value);
  const stored = km.store.read(value, W.instanceOf);
  return stored.some((name) => typeof name === 'string' || isNumber(name)) ? withoutConstraints(stored) : classes;
}

const READERS = new NameTable<Reader>(
  Object.entries<Reader>({
    'instance-of': statedClasses,
    classes: statedClasses,
    'all-classes': (km, value) => lineageOf(km, value).classes,
    abs: ofNumber(absolute),
    floor: ofNumber(floor),
    sqrt: ofNumber(squareRoot),
    exp: ofNumber(exponential),
    log: ofNumber((n) => logarithm(n)),
    superclasses: ofFrame((km, name) => km.taxonomy.superclassesOf(watched(km, [name])[0])),
    subclasses: ofFrame((km, name) => watched(km, km.taxonomy.subclassesOf(name))),
    'all-superclasses': ofFrame((km, name) =>
      km.taxonomy.lineage(watched(km, [name])).classes.filter((c) => c !== name),
    ),
    'all-subclasses': ofFrame((km, name) => watched(km, km.taxonomy.descendantsOf(name))),
    instances: ofFrame((km, name) => withoutParticipants(km, directInstances(km, name))),
    'all-instances': ofFrame((km, name) => withoutParticipants(km, allInstances(km, name))),
    'full-all-instances': ofFrame(allInstances),
    'all-prototypes': ofFrame((km, name) =>
      distinctLast(gather([name, ...km.taxonomy.descendantsOf(name)], (c) => km.store.read(c, W.prototypes))),
    ),
    supersituations: ofFrame(supersituationsOf),
    'all-supersituations': ofFrame(allSupersituations),
    'all-subslots': (km, slot) => km.slots.related(slot, W.subslots),
    'all-superslots': (km, slot) => km.slots.related(slot, W.superslots),
    domain: ofFrame((km, slot) => km.slots.classesAt(slot, W.domain)),
    range: ofFrame((km, slot) => km.slots.classesAt(slot, W.range)),
    inverse: ofFrame((km, slot) => [km.slots.info(slot).inverse]),
    cardinality: ofFrame((km, slot) => [km.slots.info(slot).cardinality()]),
    'fluent-status': ofFrame((km, slot) => [km.slots.info(slot).declaredStatus()].filter(isFrame)),
    called: (km, value) => km.evaluate(pack(km.tagsOf(value))),
    'uniquely-called': (km, value) => km.evaluate(list(km.store.read(value, W.uniquelyCalled))),
  }).map(([name, reader]) => [sym(name), reader]),
);

/** Undefined if the slot is to be computed like any other. */
export function readBuiltInSlot(km: Reasoner, value: Term, slot: Sym): Values | undefined {
  const found = READERS.get(slot)?.(km, value) ?? NONE;
  if (found.length > 0) return km.taxonomy.keptBy(km.slots.info(slot), found);
  // KM quirk: a slot such as `all-subclasses` that comes out empty goes on to be computed like any other.
  const isStoredOnly = (SLOTS.plain.has(slot) && slot !== W.members) || slot === W.prototypeScope;
  if (!isStoredOnly || !(value instanceof Sym)) return undefined;
  km.observer?.slotRead?.(value, slot, NONE);
  return km.store.read(value, slot);
}
