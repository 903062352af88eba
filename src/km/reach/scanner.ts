import { SLOTS } from '../grammar/built-in-slots.ts';
import type { Form } from '../grammar/form.ts';
import { Item } from '../grammar/item.ts';
import { isPlaceholder } from '../grammar/names.ts';
import type { Scope } from '../grammar/scope.ts';
import { type Node, walk } from '../grammar/walk.ts';
import { FUNCTION, itemsOf, List, Sym, startsWith, type Term } from '../syntax/term.ts';
import { liftNotes } from '../terms/notes.ts';
import { isFrame, isNothing } from '../terms/shapes.ts';
import type { Values } from '../terms/term-lists.ts';
import type { Exits, Nodes } from './graph.ts';
import type { KbText } from './kb-text.ts';
import { textInEscape } from './lisp-escapes.ts';
import { SlotNames } from './slot-names.ts';
import { ACTION_SLOTS, DECLARING_SLOTS } from './vocabulary.ts';

/** Tells what evaluating an expression may do, as if it took all its branches. Quoted text counts as evaluated. */
export class Scanner {
  readonly slotNames: SlotNames;

  constructor(
    private readonly nodes: Nodes,
    private readonly kb: KbText,
  ) {
    this.slotNames = new SlotNames(nodes, kb);
  }

  scanAll(expressions: Values, scope: Scope | undefined, exits: Exits): void {
    for (const term of expressions) {
      if (term instanceof List) {
        walk(Item.of({ term }), (node) => this.scanNode(node, exits), { role: 'expression', scope });
      } else this.scanName(term, exits);
    }
  }

  /** For values that may be stored on a slot: that matters further if its values, or its inverse's, are taken for slots. */
  scanStored(slot: Sym, values: Values, scope: Scope | undefined, exits: Exits, { isLinkedBack = false }): void {
    exits.linkIf(this.nodes.of('slotsFrom', slot), (more) => {
      for (const value of values) this.slotNames.askAll(value, scope, more);
    });
    if (!isLinkedBack && !values.every(isNothing))
      exits.meetChangeIf(this.nodes.of('slotsFrom', this.kb.inverseOf(slot)));
  }

  private scanName(term: Term, exits: Exits): void {
    if (term instanceof Sym && !isPlaceholder(term)) exits.link(this.nodes.of('hold', term));
  }

  /** Says whether to go on into the node. */
  private scanNode(node: Node, exits: Exits): boolean {
    const { item, role, form, scope } = node;
    const { term } = item;
    if (node.part === 'fillers') {
      this.scanFiller(term, scope, exits);
      return false;
    }
    if (role === 'slot' && !(term instanceof List && form.kind === 'atom')) this.scanSlot(term, scope, exits);
    else if (role === 'lisp') this.scanLisp(term, scope, exits);
    else if (!(term instanceof List)) {
      if (term instanceof Sym && (!isOnlyCompared(node) || this.kb.hasNewStanding(term))) this.scanName(term, exits);
    } else if (role === 'data') this.scanAll([term], scope, exits);
    const found = this.scanForm(form, scope, exits);
    if (found === 'anything') exits.meetChange();
    return found === 'its parts';
  }

  /** Adds what the form does by itself, and says what else it can look at. */
  private scanForm(form: Form<Item>, scope: Scope | undefined, exits: Exits): 'its parts' | 'nothing' | 'anything' {
    switch (form.kind) {
      case 'atom':
      case 'group':
      case 'class-description':
      case 'fact':
      case 'rule':
      case 'unification':
      case 'set-unification':
      case 'constraint':
      case 'conditional':
      case 'connective':
      case 'comparison':
      case 'membership':
      case 'quantifier':
      case 'arithmetic':
      case 'collection':
      case 'selection':
      case 'wrapper':
      case 'quote':
      case 'text':
      case 'output':
        return 'its parts';
      case 'path':
        return !form.className && this.scanListing(form.slot.term, form.frames.term, exits) ? 'nothing' : 'its parts';
      case 'instance':
        return form.word === 'a-prototype' ? 'anything' : 'its parts';
      case 'search': {
        const className = form.fillers || form.word === 'the+' || form.word === 'a+' ? undefined : form.className?.term;
        if (!isFrame(className) || isPlaceholder(className)) return 'anything';
        exits.link(this.nodes.of('search', className));
        return 'nothing';
      }
      case 'triple':
        this.scanTriple(form.frame.term, form.slot.term, form.value.term, scope, exits);
        return 'nothing';
      case 'predicate':
      case 'situation':
      case 'action':
        if (form.kind === 'action' || form.triples || form.word === 'next-situation') this.scanAction(exits);
        // A plan evaluates tests that its events hold.
        return form.word === 'do-plan' ? 'anything' : 'its parts';
      case 'scoped':
        return form.word === 'in-every-situation' ? 'anything' : 'its parts';
      case 'lisp':
        return form.word === 'FUNCTION' ? 'its parts' : 'anything';
      case 'annotation':
      case 'upkeep':
        return form.word === 'ignore' || form.word === 'new-context' ? 'nothing' : 'anything';
      case 'inspection':
      case 'load':
      case 'save':
      case 'setting':
        return 'anything';
      case 'unknown': {
        // An operator of the KB's Lisp, the short path `(frame slot)`, or an error.
        const [first, second] = form.operands.map(({ term }) => term);
        if (this.kb.mayGetForm(first, second)) return 'anything';
        if (form.operands.length === 2 && second instanceof Sym) this.scanSlot(second, scope, exits);
        return 'its parts';
      }
    }
  }

  /** `(the all-instances of Class)`, with the class written out. Gives false for anything else. */
  private scanListing(slot: Term, className: Term, exits: Exits): boolean {
    if (!SLOTS.listsInstances.has(slot) || !isFrame(slot) || !isFrame(className) || isPlaceholder(className))
      return false;
    exits.link(this.nodes.of('ask', slot));
    exits.link(this.nodes.of('hold', className));
    exits.link(this.nodes.of('list', className));
    return true;
  }

  private scanAction(exits: Exits): void {
    exits.link(this.nodes.action);
    for (const slot of ACTION_SLOTS.members) exits.link(this.nodes.of('ask', slot));
  }

  private scanSlot(slot: Term, scope: Scope | undefined, exits: Exits): void {
    if (!(slot instanceof Sym) || isPlaceholder(slot)) this.slotNames.askAll(slot, scope, exits);
    else if (SLOTS.descending.has(slot)) exits.meetChange();
    else exits.link(this.nodes.of('ask', slot));
  }

  /** It may be misshapen, as KM checks a `(slot (values))` only when it comes to use it. */
  private scanFiller(filler: Term, scope: Scope | undefined, exits: Exits): void {
    const [slot, values] = itemsOf(filler);
    if (values === undefined) return exits.meetChange();
    const written = values instanceof List ? values.items : [values];
    this.scanAll(slot instanceof List ? [slot, ...written] : written, scope, exits);
    this.scanWrite(slot, written, scope, exits);
  }

  private scanWrite(slot: Term, values: Values, scope: Scope | undefined, exits: Exits): void {
    this.scanSlot(slot, scope, exits);
    if (DECLARING_SLOTS.has(slot)) exits.meetChange();
    else if (slot instanceof Sym && !isPlaceholder(slot)) this.scanStored(slot, values, scope, exits, {});
    else exits.link(this.nodes.computedWrite);
  }

  private scanTriple(frame: Term, slot: Term, value: Term, scope: Scope | undefined, exits: Exits): void {
    this.scanAll([frame, slot, value], scope, exits);
    exits.linkIf(this.nodes.action, (more) => {
      if (this.kb.isOperator(slot)) more.meetChange();
      this.scanWrite(slot, [value], scope, more);
      // What an action deletes is denied on the inverse slot too.
      if (isFrame(slot)) more.link(this.nodes.of('ask', this.kb.inverseOf(slot)));
    });
  }

  private scanLisp(code: Term, scope: Scope | undefined, exits: Exits): void {
    const texts = textInEscape(startsWith(code, FUNCTION) ? code.items[1] : code, (name) =>
      this.kb.isLispFunction(name),
    );
    if (texts === undefined) exits.meetChange();
    else this.scanAll(texts.map(liftNotes), scope, exits);
  }
}

/** True for a name that is only compared with others, as in `(… = *Red)`. Nothing that is kept under it is read. */
function isOnlyCompared({ parent, part }: Node): boolean {
  const form = parent?.form;
  if (form?.kind === 'comparison') return (form.word === '=' || form.word === '/=') && form.margin === undefined;
  if (form?.word === 'isa' || form?.kind === 'path') return part === 'className';
  return form?.word === 'includes' || (form?.word === 'subsumes' && part === 'left');
}
