import { SLOTS } from '../grammar/built-in-slots.ts';
import type { Word } from '../grammar/form.ts';
import { Item } from '../grammar/item.ts';
import { isPlaceholder } from '../grammar/names.ts';
import { bindingOf, type Scope } from '../grammar/scope.ts';
import { type Node, walk } from '../grammar/walk.ts';
import { Sym, type Term } from '../syntax/term.ts';
import { isFrame } from '../terms/shapes.ts';
import { W, WordSet } from '../terms/words.ts';
import type { Exits, Nodes } from './graph.ts';
import type { KbText } from './kb-text.ts';

/** Each gives some of the names that it is asked of. For `inverse` that is as good, since a slot comes with its inverse. */
const SELECTING_SLOTS = new WordSet('elements inverse', SLOTS.positional);
/** These constraints may give a slot a value. */
const GIVING_CONSTRAINTS = new Set<Word>([
  'possible-values',
  'at-least',
  'exactly',
  'sometimes',
  'retain-expr',
  'set-filter',
]);
/** These give nothing but the values of their parts, alone or in a structure. */
const GATHERING = new Set<Word>([
  'if',
  'and',
  'or',
  '&',
  '&&',
  'append',
  'reverse',
  ':set',
  ':seq',
  ':bag',
  ':pair',
  ':default',
  'the1',
  'the2',
  'the3',
]);

/** Works out which slots an expression can name, where it stands in the place of a slot. */
export class SlotNames {
  constructor(
    private readonly nodes: Nodes,
    private readonly kb: KbText,
  ) {}

  /** Adds that every name in the expression's values, at any depth, may be asked. */
  askAll(term: Term, scope: Scope | undefined, exits: Exits): void {
    walk(Item.of({ term }), (node) => givesValuesOn(node) && this.ask(node, exits), { role: 'expression', scope });
  }

  /** Says whether the node's values are those of its parts. */
  private ask({ item, form, scope }: Node, exits: Exits): boolean {
    if (item.term instanceof Sym) this.askName(item.term, scope, exits);
    if (form.kind === 'atom' || form.kind === 'group' || (GATHERING.has(form.word) && !form.slot)) return true;
    if (form.kind === 'quantifier' && !form.test) return true;
    if (form.kind === 'path') {
      if (form.className) this.askInstancesOf(form.className.term, exits);
      else this.askValuesOfSlot(form.slot.term, form.frames.term, scope, exits);
    } else if (form.kind === 'unknown') {
      const [frames, slot] = form.operands.map(({ term }) => term);
      if (this.kb.mayGetForm(frames, slot)) exits.meetChange();
      else if (form.operands.length === 2) this.askValuesOfSlot(slot, frames, scope, exits);
    } else if (form.kind !== 'constraint' || GIVING_CONSTRAINTS.has(form.word)) exits.meetChange();
    return false;
  }

  private askName(name: Sym, scope: Scope | undefined, exits: Exits): void {
    const binding = bindingOf(name, scope);
    if (binding?.source !== undefined) this.askAll(binding.source, binding.outer, exits);
    // An anonymous instance may be unified with any name.
    else if (isPlaceholder(name) || name.isAnonymous) exits.meetChange();
    else for (const slot of [name, this.kb.inverseOf(name)]) exits.link(this.nodes.of('compute', slot));
  }

  private askValuesOfSlot(slot: Term, frames: Term, scope: Scope | undefined, exits: Exits): void {
    if (SELECTING_SLOTS.has(slot)) this.askAll(frames, scope, exits);
    else if (SLOTS.listsInstances.has(slot)) this.askInstancesOf(frames, exits);
    else if (!isFrame(slot) || isPlaceholder(slot) || SLOTS.builtIn.has(slot)) exits.meetChange();
    else exits.link(this.nodes.of('slotsFrom', slot));
  }

  private askInstancesOf(className: Term, exits: Exits): void {
    const isNamed = isFrame(className) && !isPlaceholder(className) && className !== W.star;
    if (isNamed) exits.link(this.nodes.of('askListed', className));
    else exits.meetChange();
  }
}

/** False for a part that only steers its form, such as the test of an `if`, or what comes before an `and`. */
function givesValuesOn({ item, role, part, parent }: Node): boolean {
  const form = parent?.form;
  if (form?.kind === 'connective') return form.keywords[form.operands.indexOf(item)]?.term !== W.and;
  if (form?.kind === 'quantifier') return part === (form.body ? 'body' : 'members');
  return role !== 'condition';
}
