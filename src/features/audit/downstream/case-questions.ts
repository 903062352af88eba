// What else there is to ask in the case of a witness: the slots of its individuals, and of those that they lead to.

import { closureOf } from '../../../common/collections.ts';
import type { SlotTypes } from '../../../index/index.ts';
import {
  anInstance,
  descriptionOf,
  fillersIn,
  formOf,
  isAnonymous,
  isNamedInstance,
  type KbView,
  namesIn,
  printTerm,
  Sym,
  slotAskedBy,
  subterms,
  type Term,
  W,
} from '../../../km/index.ts';
import { distinct, slotOf } from '../../../search/forms.ts';
import type { Script } from '../../../search/scenario.ts';
import type { LoadedVersion } from '../versions/loaded-version.ts';

/** Beside those that the witness names. */
const MOST_RELATED = 16;

/** Something to ask about. `term` gives it, after the steps. */
export interface Individual {
  readonly term: Term;
  /** Those that it has a rule or a value for. */
  readonly slots: readonly Sym[];
  /** The witness does not name it. */
  readonly isRelated: boolean;
}

/** The individuals that the script names or asks about, and then, nearest first, those that their slots hold. */
export function individualsIn(
  { steps, query }: Script,
  version: LoadedVersion,
  types: SlotTypes,
  goesOn: boolean,
): Individual[] {
  if (version.run(steps).error) return [];
  const { engine } = version;
  const { kb } = engine;
  const from = engine.checkpoint();
  const named = [...namesIn([query, ...steps])].filter((name) => isNamed(name, kb));
  const terms = distinct([...subjectsOf(query, kb), ...named]);
  const own = terms.length;
  const seen = new Set(terms.map((term) => printTerm(term)));
  const individuals: Individual[] = [];
  // The loop also meets the terms that it adds.
  for (const [index, term] of terms.entries()) {
    const { values } = version.run([term], { from });
    const [instance] = values;
    if (values.length !== 1 || !(isAnonymous(instance) || isNamedInstance(instance) || isNamed(instance, kb))) continue;
    const ruled = kb.classesOf(instance).flatMap((name) => kb.memberSlots(name));
    const facts = kb.factsOf(instance);
    const slots = [...new Set([W.instanceOf, ...ruled, ...facts.map(({ slot }) => slot)])];
    individuals.push({ term, slots, isRelated: index >= own });
    if (!goesOn || terms.length >= own + MOST_RELATED) continue;

    const held = facts.flatMap((fact) => fact.values).filter((value) => isNamed(value, kb));
    const via = slotAskedBy(term);
    const back = via && kb.slotManner(via).inverse;
    const links = slots.filter(
      (slot) => slot !== back && types.usage.rulesFor(slot).some(({ expression }) => givesIndividual(expression, kb)),
    );
    const made = links.flatMap((slot) =>
      valuesAsTerms(slot, term, version.run([slotOf(slot, term)], { from }).values, kb),
    );
    for (const next of [...held, ...made]) {
      if (!seen.has(printTerm(next)) && terms.length < own + MOST_RELATED) terms.push(next);
      seen.add(printTerm(next));
    }
  }
  return individuals;
}

/** The slots that are worked out from these, directly or through each other. */
export function readersOf(slots: readonly Sym[], types: SlotTypes): Set<Sym> {
  const direct = (slot: Sym): Sym[] =>
    types.usage.rulesNaming(slot).flatMap((rule) => {
      const inner = subterms([rule.expression]).flatMap(fillersIn);
      const reading = inner.filter(({ values }) => namesIn(values).has(slot));
      return [rule, ...reading].map((each) => each.slot).filter((each) => types.isPlain(each));
    });
  return closureOf(slots.flatMap(direct), direct);
}

/** What each path in the query starts from. For a class, that is a new instance of it. */
function subjectsOf(query: Term, kb: KbView): Term[] {
  const holder = slotAskedBy(query) && formOf(query).frames;
  if (holder === undefined) return [];
  if (holder instanceof Sym) return [kb.isClass(holder) ? anInstance(holder) : holder];
  return [...subjectsOf(holder, kb), holder];
}

/** A constant such as `*Red`, of which nothing is said, is none. */
function isNamed(term: Term, kb: KbView): term is Sym {
  if (!(term instanceof Sym) || term.isAnonymous || kb.isBuiltIn(term)) return false;
  return kb.storedValues(term, W.instanceOf).length > 0 && !kb.isClass(term) && !kb.isSlot(term);
}

function givesIndividual(expression: Term, kb: KbView): boolean {
  return descriptionOf(expression)?.word === 'a' || isNamed(expression, kb);
}

/** A new instance has no name that a question could use, so it is known by the way to it. */
function valuesAsTerms(slot: Sym, holder: Term, values: readonly Term[], kb: KbView): Term[] {
  return values.flatMap((value): Term[] => {
    if (!(value instanceof Sym) || !value.isAnonymous) return isNamed(value, kb) ? [value] : [];
    return [slotOf(slot, holder, values.length > 1 ? kb.classesOf(value)[0] : undefined)];
  });
}
