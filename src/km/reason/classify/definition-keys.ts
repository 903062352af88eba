import type { DefinitionKey } from '../../store/caches.ts';
import { Aspect } from '../../store/reads.ts';
import { unwrap } from '../../syntax/equality.ts';
import { List, type Sym, type Term } from '../../syntax/term.ts';
import { isFrame } from '../../terms/shapes.ts';
import { NONE } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import type { Reasoner } from '../reasoner.ts';
import { isConstant } from '../unify/unit-candidates.ts';

// A definition's key is the one name that it wants on its first slot. Testing a definition whose key a computed slot
// lacks would fail, and do nothing else, so skipping those saves most of the work among many definitions.

const MANY_DEFINITIONS = 32;

export interface ComputedNames {
  readonly slot: Sym;
  readonly names: ReadonlySet<Term>;
}

function keyOf(km: Reasoner, defined: Sym): DefinitionKey | undefined {
  const first = km.store.fillers(defined, W.Global, 'memberDefinition').find(({ slot }) => slot !== W.instanceOf);
  const value = first?.values.length === 1 ? unwrap(first.values[0]) : undefined;
  return first && isFrame(value) && isConstant(km, value) ? { slot: first.slot, value } : undefined;
}

/** The key of each class, in order, or none at all where every definition is to be tested. */
export function keysWorthTesting(km: Reasoner, classes: readonly Sym[]): readonly (DefinitionKey | undefined)[] {
  if (classes.length <= MANY_DEFINITIONS || !km.store.takesShortcuts || km.observer) return NONE;
  const { caches, reads } = km.store;
  if (reads !== undefined) for (const name of classes) reads.note(name, Aspect.standing | Aspect.allDefinition);
  const keys = caches.definitionKeys.get(classes) ?? classes.map((name) => keyOf(km, name));
  caches.definitionKeys.set(classes, keys);
  return keys;
}

/** Undefined unless the slot is computed, and holds no list. */
export function computedNames(km: Reasoner, instance: Sym, slot: Sym): ComputedNames | undefined {
  const values = km.isDone(instance, slot) ? km.stored(instance, slot) : undefined;
  return values && !values.some((value) => value instanceof List) ? { slot, names: new Set(values) } : undefined;
}
