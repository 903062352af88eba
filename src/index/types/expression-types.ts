import { getOrMake } from '../../common/collections.ts';
import {
  bindingOf,
  isNothing,
  isPlaceholder,
  isPlainName,
  List,
  type Node,
  SLOTS,
  Sym,
  sameTerm,
  type Term,
  W,
} from '../../km/index.ts';
import type { Vocabulary } from '../vocabulary.ts';
import type { ClassOverlap } from './class-overlap.ts';
import { classTestsAround } from './class-tests.ts';
import { type FormTree, outwardsFrom } from './form-tree.ts';
import { A_NUMBER, ANYTHING, branchesOf, givenByKind, instancesOf, isKnown, type Possible } from './possible-values.ts';
import { isKeptByKm } from './rule-summary.ts';
import type { Bound, SlotSignatures } from './slot-signatures.ts';

/** What an expression's type depends on, outside its form. `KbTypes` has it. */
export interface TypeContext {
  readonly vocabulary: Pick<Vocabulary, 'isUnder'>;
  readonly overlap: Pick<ClassOverlap, 'meet' | 'classesOf'>;
  readonly slots: Pick<SlotSignatures, 'domainOf' | 'boundsOf'>;
}

/** What each expression of one form may give. It may say too much, and never too little. */
export class ExpressionTypes {
  private readonly known = new Map<Node, readonly Possible[]>();
  private readonly described = new Map<Node, readonly Possible[]>();
  /** The expressions that some `isa` tests. */
  private readonly tested: readonly Term[];

  constructor(
    readonly tree: FormTree,
    private readonly kb: TypeContext,
  ) {
    this.tested = tree.nodes.flatMap(({ form }) => (form.word === 'isa' ? [form.frame.term] : []));
  }

  of(node: Node | undefined): readonly Possible[] {
    if (node === undefined) return ANYTHING;
    // A variable that is used twice gives the same values twice, and a chain of such would double them at each link.
    return getOrMake(this.known, node, () => this.narrowed(node, [...new Set(this.infer(node))]));
  }

  /** The same, but a bag or a sequence stands for its elements. */
  elementsOf(node: Node | undefined): readonly Possible[] {
    return node === undefined ? ANYTHING : this.unpacked(node).flatMap((each) => this.of(each));
  }

  /** The expressions that give the elements of a bag or a sequence. Any other node gives its own. */
  unpacked(node: Node): Node[] {
    const { kind, word, elements, body, slot, frames } = node.form;
    const isPacked = kind === 'path' && SLOTS.packing.has(slot.term);
    const parts =
      word === ':bag' || word === ':seq' ? elements : isPacked ? [frames] : body && kind === 'quantifier' && [body];
    return parts ? this.tree.nodesOf(node, parts).flatMap((part) => this.unpacked(part)) : [node];
  }

  /** Whose slot a path, a triple or a `(slot (values))` speaks of. */
  ownerOf(node: Node): readonly Possible[] {
    const { form, filler, parent } = node;
    if (filler) return parent ? this.describedBy(parent) : ANYTHING;
    return this.of(this.tree.nodeOf(node, form.frames ?? form.frame));
  }

  /** What the slot of a path, a triple or a filler holds there, widest first. None if the owner has no such slot. */
  boundsAt(node: Node): readonly Bound[] {
    const slot = slotAt(node);
    if (slot === undefined || isKeptByKm(slot)) return [];
    const { overlap, slots } = this.kb;
    const domain = slots.domainOf(slot);
    const owners = this.ownerOf(node).filter((owner) => overlap.meet([owner], domain));
    return owners.length === 0
      ? []
      : slots.boundsOf(
          slot,
          owners.map((owner) => overlap.classesOf(owner)),
        );
  }

  /** True if no owner that a path, a triple or a filler may have is in the domain of its slot. */
  isOutsideDomain(node: Node): boolean {
    const slot = slotAt(node);
    const domain = slot ? this.kb.slots.domainOf(slot) : ANYTHING;
    return isKnown(domain) && !this.kb.overlap.meet(this.ownerOf(node), domain);
  }

  /** What `Self`, `It` or `?x` would stand for at the node. */
  variableAt(node: Node, variable: Term): readonly Possible[] {
    const around = outwardsFrom(node);
    if (variable === W.Self) {
      const outermost = around.findLast(({ filler }) => filler)?.parent;
      return outermost ? this.describedBy(outermost) : ANYTHING;
    }
    if (variable === W.TheValue) {
      const filler = around.find((each) => each.filler);
      return (filler && this.boundsAt(filler).find(({ by }) => by !== 'rules')?.values) ?? ANYTHING;
    }
    const source = bindingOf(variable, node.scope)?.source;
    const candidates = around.slice(1).flatMap((each) => this.sourcesIn(each));
    return this.elementsOf(candidates.findLast((each) => each.item.term === source && !around.includes(each)));
  }

  /** The expressions that the node may bind a variable to. */
  private sourcesIn(node: Node): readonly Node[] {
    const { tree } = this;
    if (node.form.kind === 'quantifier') return tree.nodesOf(node, [node.form.members]);
    const operands = node.form.kind === 'connective' ? tree.childrenOf(node) : [];
    return operands.flatMap((operand) => (operand.form.word === '==' ? tree.childrenOf(operand) : []));
  }

  /** The frames that a form with fillers speaks of. */
  private describedBy(node: Node): readonly Possible[] {
    return getOrMake(this.described, node, () => this.findDescribed(node));
  }

  private findDescribed(node: Node): readonly Possible[] {
    const { form } = node;
    if (form.kind === 'class-description') return ANYTHING;
    if (form.kind === 'fact') return this.of(this.tree.nodeOf(node, form.frame));
    const className = form.className?.term;
    if (!isPlainName(className)) return ANYTHING;
    const fillers = form.kind === 'rule' ? [] : this.tree.childrenOf(node);
    const others = fillers.flatMap(({ filler }) => (filler?.slot.term === W.instanceOf ? filler.values : []));
    return instancesOf([className, ...others.map(({ term }) => (term instanceof Sym ? term : W.Thing))]);
  }

  private infer(node: Node): readonly Possible[] {
    const { form, item } = node;
    const { term } = item;
    if (isNothing(term)) return [];
    if (isPlaceholder(term)) return this.variableAt(node, term);
    if (!(term instanceof List)) return term instanceof Sym && !isPlainName(term) ? ANYTHING : [{ constant: term }];
    if (branchesOf(form)) return this.tree.leavesOf(node).flatMap((leaf) => this.of(leaf));
    if (form.kind === 'path') return this.ofPath(node, form.slot.term);
    if (form.kind === 'instance' || (form.kind === 'search' && !form.slot)) return this.describedBy(node);
    const selects = form.kind === 'quantifier' && !form.body && !form.test;
    return selects ? this.elementsOf(this.tree.nodeOf(node, form.members)) : (givenByKind(form) ?? ANYTHING);
  }

  private ofPath(node: Node, slot: Term): readonly Possible[] {
    const { className, frames } = node.form;
    // A path that cannot have a value is one mistake, and makes no others around it.
    if (this.isOutsideDomain(node)) return [];
    if (className) {
      const members = isPlainName(className.term) ? instancesOf([className.term]) : ANYTHING;
      return this.boundsAt(node).every(({ values }) => this.kb.overlap.meet(values, members, 'strict')) ? members : [];
    }
    if (SLOTS.counting.has(slot) || takesNumbers(slot)) return A_NUMBER;
    if (SLOTS.positional.has(slot)) return this.of(this.tree.nodeOf(node, frames));
    if (SLOTS.listsInstances.has(slot) && isPlainName(frames?.term)) return instancesOf([frames.term]);
    return this.boundsAt(node).at(-1)?.values ?? ANYTHING;
  }

  private narrowed(node: Node, values: readonly Possible[]): readonly Possible[] {
    const { term } = node.item;
    if (!(node.form.kind === 'path' || isPlaceholder(term)) || !this.tested.some((each) => sameTerm(each, term)))
      return values;
    const { vocabulary, overlap } = this.kb;
    const { passed, named } = classTestsAround(node);
    const isNarrower = (name: Sym): boolean =>
      values.every(({ className }) => className !== undefined && vocabulary.isUnder(name, className));
    if (passed.length > 0 && passed.every(isNarrower)) return instancesOf(passed);
    const isImplied = (name: Sym): boolean =>
      values.every((value) => overlap.classesOf(value).some((each) => vocabulary.isUnder(each, name)));
    return [...values, ...named.filter((name) => !isImplied(name)).map((className) => ({ className }))];
  }
}

/** The slot that a path, a triple or a filler names. */
export function slotAt({ form, filler }: Node): Sym | undefined {
  const slot = (filler?.slot ?? (form.kind === 'path' || form.kind === 'triple' ? form.slot : undefined))?.term;
  return isPlainName(slot) ? slot : undefined;
}

/** `sum`, `max`, `floor` and their kin. */
export function takesNumbers(slot: Term | undefined): boolean {
  return SLOTS.bagAggregate.has(slot) || SLOTS.mathFunction.has(slot);
}
