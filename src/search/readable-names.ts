import { groupBy } from '../common/collections.ts';
import type { Vocabulary } from '../index/index.ts';
import { namesIn, type Sym, sym, type Term, W } from '../km/index.ts';
import type { Scenario } from './scenario.ts';

/**
 * Names each individual of the forms for its class, or else for the slot that holds it.
 * `earlier` is the scenario before it was shrunk, which may tell more of what its individuals are.
 */
export function readableNames(
  scenario: Scenario,
  forms: readonly Term[],
  vocabulary: Vocabulary,
  earlier = scenario,
): Map<Term, Term> {
  const { individuals, facts } = scenario;
  const used = namesIn(forms);
  const stemOf = (individual: Sym): string => {
    const [className = W.Thing] = individuals.get(individual) ?? [];
    const slot = [...facts, ...earlier.facts].find(({ value }) => namesIn([value]).has(individual))?.slot;
    return className === W.Thing && slot ? slot.name[0].toUpperCase() + slot.name.slice(1) : className.name;
  };
  const names = new Map<Term, Term>();
  const madeUp = [...used].filter((name) => earlier.individuals.has(name));
  for (const [stem, alike] of groupBy(madeUp, stemOf)) {
    const isFree = (name: Sym): boolean => !vocabulary.mentions(name) && !used.has(name);
    let number = alike.length > 1 ? 1 : 0;
    for (const individual of alike) {
      const named = (): Sym => sym(number === 0 ? `*${stem}` : `*${stem}-${number}`);
      while (!isFree(named())) number++;
      names.set(individual, named());
      used.add(named());
    }
  }
  return names;
}
