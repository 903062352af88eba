import { isReservedWord, parseForm, type Role } from '../forms/grammar.ts';
import { List, NIL, Sym, startsWith } from '../syntax/term.ts';
import { W } from '../terms/words.ts';
import type { Findings, KbContext, Position, Walk } from './findings.ts';
import { Item, listOf, type PlacedTerm } from './item.ts';
import { checkSlots } from './slot-values.ts';
import { checkUnmatched } from './unmatched.ts';

const QUANTIFIER = /^(forall|allof|oneof|theoneof)/;
const SET_OPERATOR = /^(&&!?|===)$/;

/** Checks a top-level form and every expression in it, and evaluates nothing. */
export function walkForm(form: PlacedTerm, context: KbContext, findings: Findings, position: Position = 'top'): void {
  new FormWalk(context, findings).expression(Item.of(form), position);
}

class FormWalk implements Walk {
  private quantifiers = 0;
  /** In the `(a …)` of a `:triple`, which KM keeps as it is written. A slot of the wrong shape may never matter there. */
  private inDescription = false;

  constructor(
    readonly context: KbContext,
    readonly findings: Findings,
  ) {}

  error(at: Item, code: string, message: string, fix: string): void {
    const isLatent = this.inDescription && code === 'malformed';
    this.findings.problem(
      at.problem(isLatent ? 'warning' : 'error', isLatent ? 'malformed-description' : code, message, fix),
    );
  }

  isReserved({ term }: Item): boolean {
    const isBound = this.quantifiers > 0 && (term === W.It || term === W.It2);
    return term instanceof Sym && isReservedWord(term) && !isBound;
  }

  reservedWord(item: Item, use: string): void {
    const { name, term } = item;
    if (term === W.It || term === W.It2) {
      const fix = 'Write Self for the frame that holds the rule, or put the expression inside a forall.';
      this.error(item, 'reserved-word', `${name} means something only inside forall, allof, oneof and their kin.`, fix);
      return;
    }
    if (use === 'a slot' && name === 'isa') {
      const fix = 'Write superclasses for a class, or instance-of for an instance.';
      this.error(item, 'reserved-word', 'isa is a reserved word of KM, so it cannot be a slot.', fix);
      return;
    }
    const example = use === 'a slot' ? `${name}-slot` : use === 'a value' ? `*${name}` : `${name}-word`;
    const fix = `Rename it${/^[a-z]/i.test(name) ? `, for example to ${example}` : ''}.`;
    this.error(item, 'reserved-word', `${name} is a reserved word of KM, so it cannot be ${use}.`, fix);
  }

  expression(item: Item, position: Position = 'inner'): void {
    if (item.term instanceof List) {
      if (item.term !== NIL) this.form(item, item.children(), position);
    } else if (this.isReserved(item) && position === 'top') {
      const fix = 'Put parentheses around the whole form. If this is a comment, start it with ;.';
      this.error(item, 'reserved-word', `${item.name} is a reserved word of KM, and stands outside any form.`, fix);
    } else if (this.isReserved(item)) this.reservedWord(item, position === 'value' ? 'a value' : 'a name');
    else if (item.term instanceof Sym) this.findings.frameName?.(item);
  }

  form(whole: Item, items: readonly Item[], position: Position = 'inner'): void {
    if (items.length === 0) return;
    const binds = Number(QUANTIFIER.test(items[0].name));
    this.quantifiers += binds;
    const parsed = parseForm(listOf(items));
    if (parsed === undefined) checkUnmatched(whole, items, position, this);
    else {
      this.findings.form?.(whole, items);
      const pairs: Item[] = [];
      for (const { role, index } of parsed.parts) {
        if (role === 'slot-values') pairs.push(items[index]);
        else if (items.length === 1) this.expression(items[0], position);
        else if (index === 3 && items[0].term === W.triple) this.tripleValue(items[index]);
        else this.part(items[index], namesClass(items, index) ? 'class' : role);
      }
      checkSlots(items, pairs, this);
    }
    this.quantifiers -= binds;
  }

  private tripleValue(value: Item): void {
    const outer = this.inDescription;
    this.inDescription ||= startsWith(value.term, W.a);
    this.expression(value);
    this.inDescription = outer;
  }

  private part(item: Item, role: Role): void {
    const isList = item.term instanceof List;
    const isSet = role === 'expression-list' && isList && !SET_OPERATOR.test(item.children()[1]?.name ?? '');
    if (isSet) for (const child of item.children()) this.expression(child, 'value');
    else if (role === 'expression' || role === 'expression-list' || (role === 'class' && isList)) this.expression(item);
    else if (role === 'slot' && !this.isReserved(item)) this.findings.slotName?.(item);
    else if (role === 'class' && this.isReserved(item)) this.reservedWord(item, 'a class');
    else if (role === 'class') this.findings.className?.(item);
  }
}

/** The grammar allows any expression after `every` and `isa`, but a name there is a class. */
function namesClass(items: readonly Item[], index: number): boolean {
  const before = items[index - 1]?.term;
  return before === W.isa || (before === W.every && index === 1);
}
