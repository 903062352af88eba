import { didYouMean } from '../../index/index.ts';
import { isNamedInstance, type Sym, W } from '../../km/index.ts';
import { type Context, node } from './context.ts';
import type { WhyNode } from './results.ts';

// KM takes any name for a new class or instance, so a misspelt one shows only as a missing value.

/** True if the KB has placed the name in the taxonomy, or has said anything else of it. */
function isDeclared({ kb }: Context, name: Sym): boolean {
  const isPlaced = kb.storedValues(name, W.superclasses).length + kb.storedValues(name, W.subclasses).length > 0;
  return (
    isPlaced || kb.isBuiltIn(name) || kb.writtenFacts(name).length > 0 || kb.rules().some(({ frame }) => frame === name)
  );
}

export function misspelt(context: Context, kind: 'class' | 'instance', name: Sym): WhyNode | undefined {
  if ((kind === 'instance' && !isNamedInstance(name)) || isDeclared(context, name)) return undefined;
  const nearest = context.speller.nearest(kind, name);
  if (nearest === undefined || !isDeclared(context, nearest)) return undefined;
  return node(didYouMean(kind, name, nearest), context.kb.writtenFacts(nearest).at(-1)?.span);
}
