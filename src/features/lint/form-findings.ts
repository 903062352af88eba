import { FormTree } from '../../index/index.ts';
import { checkForm, Item, type Node, type Problem, type ReadForm, slotPropertyProblem } from '../../km/index.ts';
import { precedenceWarning } from './arithmetic-precedence.ts';
import { frameWarning } from './frame-warnings.ts';
import type { KbAround } from './kb-around.ts';
import { type LinkList, linksAt } from './taxonomy-links.ts';
import { checkTypes, type TypeFindings } from './types/type-checks.ts';
import { type NameUses, nameUsesIn } from './undeclared-names.ts';

/** What is wrong in one form, and what it brings to the checks that look at all the forms together. */
export interface FormFindings extends TypeFindings {
  readonly problems: readonly Problem[];
  readonly names: NameUses;
  readonly links: readonly LinkList[];
}

/** It depends on nothing but its arguments, and nothing changes it later, so that it can be kept. */
export function findingsIn(form: ReadForm, kb: KbAround): FormFindings {
  const { declared } = kb;
  const tree = new FormTree();
  const warnings: Problem[] = [];
  const links: LinkList[] = [];
  const visitor = (node: Node): boolean => {
    tree.add(node);
    if (node.filler) {
      warnings.push(...[frameWarning(node, declared), slotPropertyProblem(node)].filter((each) => each !== undefined));
      links.push(...linksAt(node));
    } else if (node.form.kind === 'arithmetic') warnings.push(...[precedenceWarning(node) ?? []].flat());
    return node.form.kind !== 'quote';
  };
  const problems = [...checkForm(Item.of(form), { context: declared, visitor }), ...warnings];
  const { misfits, constants, given } = checkTypes(tree, kb);
  return { problems, names: nameUsesIn(tree.nodes, declared), links, misfits, constants, given };
}
