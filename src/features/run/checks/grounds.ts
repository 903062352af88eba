import { groupBy } from '../../../common/collections.ts';
import { clip, squeeze } from '../../../common/text.ts';
import { List, printTerm, type Rule, type Span, subterms, type Term } from '../../../km/index.ts';
import { ownerOf, reasonsIn, type WhyNode } from '../../explain/index.ts';
import type { Ground } from '../results.ts';

const MAX_RULE_TEXT = 120;
const MAX_GROUNDS = 100;

/** `the parts of every Car: (a Engine)` */
export function ruleText(rule: Rule): string {
  return clip(squeeze(`the ${printTerm(rule.slot)} of ${ownerOf(rule)}: ${printTerm(rule.expression)}`), MAX_RULE_TEXT);
}

/**
 * The lines of the KB in a whole reason. A rule of several lines counts as its first, and the test's own `forms` do not count.
 * Undefined if the list would not have all that may be to blame.
 */
export function groundsOf(
  why: readonly WhyNode[],
  rules: readonly Rule[],
  forms: readonly Term[],
): Ground[] | undefined {
  if (reasonsIn(why).some(({ absent }) => absent)) return undefined;
  const ownLines = new Set(forms.flatMap(linesOf));
  const placed = rules.flatMap((rule) => (rule.span ? { rule, start: rule.span.source.locate(rule.span.offset) } : []));
  const starting = groupBy(placed, ({ start }) => keyOf(start));
  const starts = new Map(placed.flatMap(({ rule, start }) => linesOf(rule.expression).map((line) => [line, start])));
  const grounds = new Map<string, Ground>();
  const visit = (node: WhyNode): string[] => {
    const below = [...new Set(node.children.flatMap(visit))];
    const { file, line } = (starting.has(keyOf(node)) ? undefined : starts.get(keyOf(node))) ?? node;
    const key = keyOf({ file, line });
    if (file === undefined || line === undefined || ownLines.has(key)) return below;
    const [only, ...others] = starting.get(key) ?? [];
    const known = grounds.get(key);
    const text = known?.text ?? (only && others.length === 0 ? ruleText(only.rule) : node.text);
    grounds.set(key, { file, line, text, isLast: known?.isLast !== false && below.every((each) => each === key) });
    return [key, ...below];
  };
  why.forEach(visit);
  return grounds.size > MAX_GROUNDS ? undefined : [...grounds.values()];
}

function keyOf({ file, line }: Pick<WhyNode, 'file' | 'line'>): string {
  return `${file}:${line}`;
}

function linesOf(term: Term): string[] {
  const spans = subterms([term]).flatMap((each): Span[] => (each instanceof List && each.span ? [each.span] : []));
  return spans.map(({ source, offset }) => keyOf(source.locate(offset)));
}
