import { getOrMake } from '../../../common/collections.ts';
import { ExpressionTypes, type FormTree, type Possible, slotAt } from '../../../index/index.ts';
import { bindingOf, descriptionOf, isAnonymous, List, type Node, SLOTS, Sym, type Term, W } from '../../../km/index.ts';
import type { Knowledge } from './knowledge.ts';
import { classesHeld, expressionsIn } from './slot-use.ts';

/**
 * The classes of what the expressions of one form give. Lint's types say only what is certain. This adds what is
 * likely, as that the `engine` of a car is an `Engine` if a rule makes one, and what a suite's own forms say. Empty
 * means unknown.
 */
export class ClassesAtHand {
  private readonly types: ExpressionTypes;
  private readonly known = new Map<Node, Sym[]>();

  constructor(
    private readonly tree: FormTree,
    private readonly knowledge: Knowledge,
  ) {
    this.types = new ExpressionTypes(tree, knowledge.kb.types);
  }

  of(node: Node | undefined): Sym[] {
    if (node === undefined) return [];
    return getOrMake(this.known, node, () => {
      const likely = this.tree.leavesOf(node).flatMap((leaf) => this.likely(leaf));
      return this.knowledge.narrowest([...this.classesIn(this.types.of(node)), ...likely]);
    });
  }

  /** Whose slot a path, a triple or a `(slot (values))` speaks of. */
  ofOwner(node: Node): Sym[] {
    const { form, filler, parent } = node;
    if (!(filler && parent)) return this.of(this.tree.nodeOf(node, form.frames ?? form.frame));
    if (parent.form.kind === 'fact') return this.of(this.tree.nodeOf(parent, parent.form.frame));
    const described = parent.form.className?.term;
    const named = described instanceof Sym ? [described] : [];
    return this.knowledge.narrowest([...this.classesIn(this.types.ownerOf(node)), ...named]);
  }

  /** What `Self`, `It` or `?x` stands for at the node. */
  ofVariable(node: Node, variable: Term): Sym[] {
    const sure = this.classesIn(this.types.variableAt(node, variable));
    return this.knowledge.narrowest([...sure, ...this.ofSource(node, variable)]);
  }

  private ofSource(node: Node, variable: Term): Sym[] {
    const source = bindingOf(variable, node.scope)?.source;
    return source instanceof List ? this.of(this.tree.nodes.find(({ item }) => item.term === source)) : [];
  }

  private likely(node: Node): Sym[] {
    const { form, item } = node;
    if (isAnonymous(item.term)) return this.knowledge.classesOf(item.term);
    if (!(item.term instanceof List)) return this.ofSource(node, item.term);
    const inner = this.tree.nodeOf(node, form.frames ?? form.members);
    if (form.kind === 'quantifier') return form.body || form.test ? [] : this.of(inner);
    if (form.word === 'called' || form.word === 'uniquely-called') return this.of(inner);
    const slot = form.kind === 'path' && !form.className ? slotAt(node) : undefined;
    if (slot === undefined) return [];
    if (SLOTS.positional.has(slot)) return this.of(inner);
    if (SLOTS.holdsClasses.has(slot) || SLOTS.listsClasses.has(slot)) return [W.Class];
    if (SLOTS.builtIn.has(slot)) return [];
    const stored = this.storedOn(form.frames?.term, slot);
    return stored.length > 0 ? stored : classesHeld(slot, this.of(inner), this.knowledge);
  }

  /** The classes of the values that facts give a named instance. */
  private storedOn(frame: Term | undefined, slot: Sym): Sym[] {
    const { knowledge } = this;
    const facts = frame instanceof Sym ? knowledge.statementsAbout(frame).filter(({ kind }) => kind === 'fact') : [];
    const values = expressionsIn(facts.filter((fact) => fact.slot === slot));
    return values.flatMap((value) => descriptionOf(value)?.className ?? knowledge.classesOf(value));
  }

  private classesIn(values: readonly Possible[]): Sym[] {
    return values.flatMap(({ className, constant }) => {
      if (className) return className;
      const kind = constant instanceof Sym ? this.knowledge.kindOf(constant) : undefined;
      return [
        ...(kind === 'class' ? [W.Class] : kind === 'slot' ? [W.Slot] : []),
        ...this.knowledge.classesOf(constant),
      ];
    });
  }
}
