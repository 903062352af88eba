// Makes the nodes of an explanation, and finds their places and the names of their rules.
import { isFileName, List, printTerm, type Rule, type Span, type Sym, type Term } from '../../km/index.ts';
import type { WhyNode } from './results.ts';

/** How many values or operands are followed, of a goal that has many. */
const MAX_FOLLOWED = 30;

/** Starts the sentence with a capital only if it starts with a word of ours, as case matters in KM's names. */
export function node(text: string, at?: Span, children: readonly WhyNode[] = []): WhyNode {
  const sentence = text.replace(/^(the|an?) /, (word) => word[0].toUpperCase() + word.slice(1));
  const place = at && isFileName(at.source.file) ? at.source.locate(at.offset) : undefined;
  return { text: sentence, ...(place && { file: place.file, line: place.line }), children };
}

/** Marks a node whose reason is that the KB lacks something. */
export function absence(found: WhyNode): WhyNode {
  return { ...found, absent: true };
}

/** The reasons for each item. If there are too many to follow, the last node says so. */
export function eachOf<Item>(items: readonly Item[], explain: (item: Item) => WhyNode[]): WhyNode[] {
  const found = items.slice(0, MAX_FOLLOWED).flatMap(explain);
  const rest = items.length - MAX_FOLLOWED;
  return rest > 0 && found.length > 0 ? [...found, absence(node(`${rest} more of these were not followed.`))] : found;
}

export function ruleOf(expression: Term): Rule | undefined {
  return expression instanceof List ? expression.note?.rule : undefined;
}

export function placeOf(expression: Term): Span | undefined {
  if (!(expression instanceof List)) return undefined;
  const [first] = expression.items;
  return expression.span ?? ruleOf(expression)?.span ?? (first === undefined ? undefined : placeOf(first));
}

/** `the rule of every Cup`. It names the rule's slot if that is not the one in question. */
export function ruleName(rule: Rule, about: Sym): string {
  return `the rule ${rule.slot === about ? '' : `for the ${rule.slot.name} `}of ${ownerOf(rule)}`;
}

/** `every Cup` */
export function ownerOf({ kind, frame }: Rule): string {
  return `${{ every: 'every', definition: 'the definition of', prototype: 'the prototype' }[kind]} ${printTerm(frame)}`;
}
