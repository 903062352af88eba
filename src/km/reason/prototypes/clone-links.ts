import type { Sym, Term } from '../../syntax/term.ts';
import { NONE, type Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import type { Reasoner } from '../reasoner.ts';

const NO_SOURCES: ReadonlySet<Term> = new Set();

/** All that `link`, `cloned-from` or `clone-built-from`, leads to from the instance, through copies of copies. */
export function sourcesOf(km: Reasoner, instance: Term, link: Sym = W.clonedFrom): ReadonlySet<Term> {
  const direct = km.store.read(instance, link);
  if (direct.length === 0) return NO_SOURCES;
  const sources = new Set(direct);
  for (const source of sources) for (const further of km.store.read(source, link)) sources.add(further);
  return sources;
}

export function sharedSources(a: ReadonlySet<Term>, b: ReadonlySet<Term>): Values {
  return a.size === 0 || b.size === 0 ? NONE : [...a].filter((source) => b.has(source));
}

/** The prototypes that these nodes are part of. */
export function rootsOf(km: Reasoner, nodes: Iterable<Term>): Values {
  return [...nodes].flatMap((node) => km.store.read(node, W.participantOf));
}
