import { outwardsFrom } from '../../index/index.ts';
import { bindingOf, equationOf, type Item, type Node, type Term } from '../../km/index.ts';

/**
 * What binds a variable that stands at the node: the `?x` of `(forall ?x in …)` or of `(?x == …)`, the word of the
 * quantifier for `It`, the class or frame for `Self`. Undefined if nothing does.
 */
export function binderOf(variable: Term, node: Node): Item | undefined {
  if (bindingOf(variable, node.scope) === undefined) return isBinder(variable, node) ? node.item : undefined;
  const form = outwardsFrom(node).find(({ scope }) => bindingOf(variable, scope) === undefined)?.form;
  if (form?.kind === 'connective') {
    const equation = form.operands.find(({ term }) => equationOf(term)?.variable === variable);
    return equation?.children().find(({ term }) => term === variable);
  }
  return form?.variable ?? (form?.fillers && (form.frame ?? form.className)) ?? form?.keywords[0];
}

function isBinder(variable: Term, { item, role, parent }: Node): boolean {
  if (item.term !== variable) return false;
  return role === 'variable' || (parent !== undefined && equationOf(parent.item.term)?.variable === variable);
}
