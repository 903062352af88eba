import type { Span, Term } from '../../km/index.ts';
import { node } from './nodes.ts';
import type { WhyNode } from './results.ts';

/** One way in which a slot came by a value. */
export interface Origin {
  /** Goes on from the claim: `by the rule of every Cup`. */
  readonly how: string;
  readonly span: Span | undefined;
  readonly reasons?: () => WhyNode[];
  /** The expression that was evaluated for it, if one was. */
  readonly source?: Term;
}

export function originNode(claim: string, { how, span, reasons }: Origin): WhyNode {
  return node(`${claim}, ${how}.`, span, reasons?.());
}
