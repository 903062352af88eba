import { mayBeSlot } from '../forms/slot-declarations.ts';
import { CARDINALITIES, FLUENT_STATUSES } from '../store/built-ins.ts';
import { badDeclaration } from '../store/slots.ts';
import type { Problem } from '../syntax/problem.ts';
import { Sym, type Term } from '../syntax/term.ts';
import { givesValues } from '../syntax/verbs.ts';
import { W } from '../terms/words.ts';
import type { WrittenSlot } from './findings.ts';

const ALLOWED = new Map<Term, readonly Sym[]>([
  [W.cardinality, CARDINALITIES.members],
  [W.fluentStatus, FLUENT_STATUSES.members],
]);

/** The mistake in a slot's `cardinality` or `fluent-status`, which must be one of KM's few. */
export function slotPropertyProblem({ owner, slot, values }: WrittenSlot): Problem | undefined {
  const [{ term: frame }, verb] = owner;
  const allowed = ALLOWED.get(slot.term);
  if (!(allowed && slot.term instanceof Sym && frame instanceof Sym && givesValues(verb.name))) return undefined;
  if (!mayBeSlot(frame)) return undefined;
  const terms = values.map(({ term }) => term);
  if (terms.length === 0 || (terms.length === 1 && allowed.some((name) => name === terms[0]))) return undefined;
  // A quantifier puts its own values in the place of these.
  if (terms.some((term) => term === W.It || term === W.It2 || (term instanceof Sym && term.isVariable)))
    return undefined;
  const { message, fix } = badDeclaration(frame, slot.term, terms, allowed);
  return values[0].problem('error', 'malformed', message, fix);
}
