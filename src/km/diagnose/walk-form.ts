// TO BE DELETED: callers move to `checkForm` and `walk`.
import { Item } from '../grammar/item.ts';
import { isReservedWord } from '../grammar/names.ts';
import type { Node } from '../grammar/walk.ts';
import type { Problem } from '../syntax/problem.ts';
import type { Span } from '../syntax/source.ts';
import { Sym, type Term } from '../syntax/term.ts';
import { checkForm } from './check-form.ts';
import type { KbContext } from './site.ts';

export interface WrittenSlot {
  readonly node: Node;
  readonly owner: readonly Item[];
  readonly slot: Item;
  readonly values: readonly Item[];
}

interface Findings {
  problem(problem: Problem): void;
  form?(whole: Item, items: readonly Item[]): void;
  frameName?(name: Item): void;
  className?(name: Item): void;
  slotName?(name: Item): void;
  writtenSlot?(written: WrittenSlot): void;
}

function itemsOf({ form, item }: Node): readonly Item[] {
  if (form.kind === 'rule') return [form.keywords[0], form.className, form.keywords[1]];
  return form.kind === 'fact' ? [form.frame, form.keywords[0]] : item.children();
}

export function walkForm({ term, span }: { term: Term; span: Span }, context: KbContext, findings: Findings): void {
  const visitor = (node: Node): boolean => {
    const { item, role, form, parent } = node;
    if (form.kind !== 'atom' && form.kind !== 'unknown') findings.form?.(item, itemsOf(node));
    if (item.term instanceof Sym && !isReservedWord(item.term)) {
      if (role === 'class') findings.className?.(item);
      else if (role === 'slot') findings.slotName?.(item);
      else if (role === 'expression' || role === 'value' || role === 'condition') findings.frameName?.(item);
    }
    if (role === 'slot' && parent?.filler && parent.parent) {
      findings.writtenSlot?.({ ...parent.filler, node: parent, owner: itemsOf(parent.parent) });
    }
    return form.kind !== 'quote';
  };
  const item = Item.of({ term, span: 'end' in span ? { ...span, end: Number(span.end) } : undefined });
  for (const problem of checkForm(item, { context, visitor })) findings.problem(problem);
}
