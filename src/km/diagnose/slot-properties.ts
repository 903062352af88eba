import { CARDINALITIES, FLUENT_STATUSES } from '../grammar/built-in-frames.ts';
import { isPlaceholder, mayBeSlot } from '../grammar/names.ts';
import type { Node } from '../grammar/walk.ts';
import { badDeclaration } from '../store/slots.ts';
import type { Problem } from '../syntax/problem.ts';
import { Sym, type Term } from '../syntax/term.ts';
import { givesValues } from '../syntax/verbs.ts';
import { W } from '../terms/words.ts';

const ALLOWED = new Map<Term | undefined, readonly Sym[]>([
  [W.cardinality, CARDINALITIES.members],
  [W.fluentStatus, FLUENT_STATUSES.members],
]);

/** The mistake in a slot's `cardinality` or `fluent-status`, which must be one of KM's few. */
export function slotPropertyProblem({ filler, parent }: Node): Problem | undefined {
  const property = filler?.slot.term;
  const allowed = ALLOWED.get(property);
  if (!(filler && allowed && property instanceof Sym && parent?.form.kind === 'fact')) return undefined;
  const frame = parent.form.frame.term;
  if (!(frame instanceof Sym && mayBeSlot(frame) && givesValues(parent.form.word))) return undefined;
  const terms = filler.values.map(({ term }) => term);
  if (terms.length === 0 || (terms.length === 1 && allowed.some((name) => name === terms[0]))) return undefined;
  if (terms.some(isPlaceholder)) return undefined;
  const { message, fix } = badDeclaration(frame, property, terms, allowed);
  return filler.values[0].problem('error', 'malformed', message, fix);
}
