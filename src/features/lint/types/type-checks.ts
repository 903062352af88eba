import {
  ClassOverlap,
  type Declarations,
  ExpressionTypes,
  FormTree,
  type KbTypes,
  SlotSignatures,
  TextView,
  useAt,
  Vocabulary,
  valuesInText,
  WrittenValues,
} from '../../../index/index.ts';
import { checkForm, Item, type Node, type Problem, type ReadForm, type Sym, W } from '../../../km/index.ts';
import { classTestWarning, equalityWarnings } from './comparison-warnings.ts';
import { ConstantUses } from './constant-uses.ts';
import { domainWarning } from './domain-warnings.ts';
import { MissingSteps } from './missing-steps.ts';
import { numberWarnings } from './number-warnings.ts';
import { onceIfCommon } from './once-if-common.ts';
import { partitionWarning } from './partition-warnings.ts';
import { rangeWarnings } from './range-warnings.ts';
import type { TypeSite } from './type-site.ts';
import { ValueCounts } from './value-counts.ts';

/** Holds a KB's forms to the types of its slots. One walk gathers the types, and a second checks each form. */
export class TypeChecks {
  readonly forms: ReadForm[] = [];
  private readonly view: TextView;
  private readonly written = new WrittenValues();

  constructor(private readonly declared: Declarations) {
    this.view = new TextView(declared);
  }

  /** For every node of the first walk of the `forms`. */
  add(node: Node): void {
    this.view.add(node);
    this.written.add(node);
  }

  /** `isWhole`: all of the KB could be read. `isDeclared`: the class is no misspelling, and is not missing. */
  problems(isWhole: boolean, isDeclared: (className: Sym) => boolean): Problem[] {
    const { declared } = this;
    const vocabulary = new Vocabulary([this.view]);
    const overlap = new ClassOverlap(vocabulary, (name) => isDeclared(name) && this.view.declaresClass(name));
    const kb: KbTypes = { vocabulary, overlap, slots: new SlotSignatures(vocabulary, overlap, this.written, isWhole) };
    const [constants, steps, counts] = [
      new ConstantUses(kb, declared),
      new MissingSteps(kb, declared),
      new ValueCounts(),
    ];
    const ordersInstances = [W.less, W.greater].some((slot) => this.written.has(slot));
    const found = this.forms.flatMap((form) => {
      const types = new ExpressionTypes(treeOf(form, declared), kb);
      return warningsIn({ ...kb, types, constants, steps, ordersInstances }, counts);
    });
    const misspelt = constants.problems();
    const isUndeclared = ({ code }: Problem): boolean => code === 'undeclared-instance';
    return [
      ...misspelt.filter(isUndeclared),
      ...onceIfCommon(found, causeOf),
      ...misspelt.filter((each) => !isUndeclared(each)),
    ];
  }
}

/** A message about a domain starts with the slot, and a domain that is too narrow shuts out many different classes. */
function causeOf({ code, message }: Problem): string {
  return code === 'out-of-domain' ? message.split(' ')[0] : message;
}

function treeOf(form: ReadForm, context: Declarations): FormTree {
  const tree = new FormTree();
  const visitor = (node: Node): boolean => {
    tree.add(node);
    return node.form.kind !== 'quote';
  };
  checkForm(Item.of(form), { context, visitor });
  return tree;
}

function warningsIn(site: TypeSite, counts: ValueCounts): Problem[] {
  const [found, ofTexts]: Problem[][] = [[], []];
  for (const node of site.types.tree.nodes) {
    const second = counts.warning(node, site);
    if (second) found.push(second);
    for (const problem of warningsAt(node, site)) (givesText(node) ? ofTexts : found).push(problem);
  }
  // A table of texts whose slots are all amiss has one cause, as when they were declared by copying others.
  return [...found, ...onceIfCommon(ofTexts, ({ code }) => code)];
}

function givesText({ filler }: Node): boolean {
  const values = filler?.values.flatMap(({ term }) => valuesInText(term)) ?? [];
  return values.some(({ constant }) => typeof constant === 'string');
}

function warningsAt(node: Node, site: TypeSite): Problem[] {
  const { kind, word } = node.form;
  if (node.filler || kind === 'triple') {
    const misplaced = partitionWarning(node, site) ?? domainWarning(node, site);
    return misplaced ? [misplaced] : rangeWarnings(node, site);
  }
  if (useAt(node)?.role === 'frame') site.constants.note(node);
  // A test outside any rule may be there to show that it fails.
  const isInRule = node.scope !== undefined;
  if (kind === 'path') {
    const misplaced = domainWarning(node, site) ?? classTestWarning(node, site);
    return misplaced ? [misplaced] : numberWarnings(node, site);
  }
  if (!isInRule) return [];
  if (word === 'isa') return [classTestWarning(node, site) ?? []].flat();
  if (word === '=' || word === '/=' || word === 'includes' || word === 'is-superset-of')
    return equalityWarnings(node, site);
  return kind === 'arithmetic' || kind === 'comparison' ? numberWarnings(node, site) : [];
}
