import { nearestName, type Sym, sym } from '../../km/index.ts';
import { type Inquiry, node } from './inquiry.ts';
import type { WhyNode } from './results.ts';

// KM takes any name for a new class or instance, so a misspelt one shows only as a missing value.

/** True if the KB has placed the name in the taxonomy, or has said anything else of it. */
function isDeclared({ kb }: Inquiry, name: Sym): boolean {
  const isPlaced =
    kb.storedValues(name, sym('superclasses')).length + kb.storedValues(name, sym('subclasses')).length > 0;
  return (
    isPlaced || kb.isBuiltIn(name) || kb.writtenFacts(name).length > 0 || kb.rules().some(({ frame }) => frame === name)
  );
}

function suggestion(inquiry: Inquiry, name: Sym, kind: string, candidates: readonly Sym[]): WhyNode | undefined {
  const others = candidates.filter((candidate) => candidate !== name).map((candidate) => candidate.name);
  const nearest = nearestName(name.name, others);
  if (nearest === undefined || !isDeclared(inquiry, sym(nearest))) return undefined;
  return node(
    `the KB has no ${kind} ${name.name}. Did you mean ${nearest}?`,
    inquiry.kb.writtenFacts(sym(nearest)).at(-1)?.span,
  );
}

export function misspeltClass(inquiry: Inquiry, name: Sym): WhyNode | undefined {
  const { kb } = inquiry;
  if (isDeclared(inquiry, name)) return undefined;
  const classes = [...kb.frames().filter((frame) => kb.isClass(frame)), ...kb.rules().map(({ frame }) => frame)];
  return suggestion(inquiry, name, 'class', classes);
}

export function misspeltInstance(inquiry: Inquiry, name: Sym): WhyNode | undefined {
  if (!name.name.startsWith('*') || isDeclared(inquiry, name)) return undefined;
  const instances = inquiry.kb.frames().filter((frame) => frame.name.startsWith('*'));
  return suggestion(inquiry, name, 'instance', instances);
}
