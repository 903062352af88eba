import { ATOM, type Form } from '../grammar/form.ts';
import { type Role } from '../grammar/forms.ts';
import type { Item } from '../grammar/item.ts';
import { isReservedWord } from '../grammar/names.ts';
import { PATTERNS } from '../grammar/patterns.ts';
import { type Node, type Place, TOP, type Visitor, Walker, within } from '../grammar/walk.ts';
import type { Problem } from '../syntax/problem.ts';
import { W } from '../terms/words.ts';
import { checkFillers } from './fillers.ts';
import { endsInMistake, type KbContext, Site } from './site.ts';
import { checkUnmatched } from './unmatched.ts';

export interface CheckOptions {
  readonly context: KbContext;
  /** Hears of every node, as in `walk`. Past a mistake, it hears of what was most likely meant. */
  readonly visitor?: Visitor;
}

/** The mistakes that show in the text of a form. Nothing is evaluated, and quoted text is not checked. */
export function checkForm(item: Item, options: CheckOptions, place: Place = TOP): Problem[] {
  const checker = new RecoveringWalker(options);
  checker.visit(item, place);
  return checker.problems;
}

/** The walk, with error recovery. */
export class RecoveringWalker extends Walker {
  readonly problems: Problem[] = [];
  readonly context: KbContext;

  constructor({ context, visitor }: CheckOptions) {
    super((node) => {
      if (isReservedWord(node.item.term) && !node.isQuoted) checkNotReserved(node.item, new Site(this, node));
      return visitor?.(node);
    });
    this.context = context;
  }

  protected override visitForm(item: Item, form: Form<Item>, place: Place): void {
    if (place.isQuoted || !endsInMistake(form, this.context)) return super.visitForm(item, form, place);
    // `(x and y z)` is better explained as a whole than by its `y z`.
    const node = this.enter(item, ATOM, place);
    if (node) this.visitUnknown(node, item.children());
  }

  protected override visitFillers(items: readonly Item[], place: Place): void {
    if (place.isQuoted) super.visitFillers(items, place);
    else checkFillers(items, new Site(this, place));
  }

  protected override visitUnknown(node: Node, items: readonly Item[]): void {
    if (node.isQuoted) return super.visitUnknown(node, items);
    let { scope } = node;
    // What a misshapen quantifier was to bind is no further mistake.
    if (PATTERNS.some(({ kind, word }) => kind === 'quantifier' && word === items[0].name)) {
      for (const variable of [W.It, W.It2]) scope = { variable, outer: scope };
    }
    checkUnmatched(node.item, items, new Site(this, node, { ...within(node, 'expression'), scope }));
  }
}

const USES: Partial<Record<Role, string>> = {
  expression: 'a name',
  condition: 'a name',
  value: 'a value',
  class: 'a class',
  slot: 'a slot',
};

/** Reports a reserved word that stands where a name belongs. A path may ask for any slot, as in `(the append of …)`. */
export function checkNotReserved(item: Item, site: Site): void {
  const { role, part } = site.place;
  const use = part === 'slot' ? undefined : USES[role];
  if (use === undefined || !site.isReserved(item)) return;
  const [message, fix] = wording(item, use, site);
  site.error(item, 'reserved-word', message, fix);
}

function wording({ name, term }: Item, use: string, site: Site): [message: string, fix: string] {
  if (site.isTop) {
    const fix = 'Put parentheses around the whole form. If this is a comment, start it with ;.';
    return [`${name} is a reserved word of KM, and stands outside any form.`, fix];
  }
  if (term === W.It || term === W.It2) {
    const kin = term === W.It ? 'forall, allof, oneof' : 'forall2, allof2, oneof2';
    const fix = 'Write Self for the frame that holds the rule, or put the expression inside a forall.';
    return [`${name} means something only inside ${kin} and their kin.`, fix];
  }
  const message = `${name} is a reserved word of KM, so it cannot be ${use}.`;
  const { role } = site.place;
  if (role === 'slot' && term === W.isa)
    return [message, 'Write superclasses for a class, or instance-of for an instance.'];
  const example = role === 'slot' ? `${name}-slot` : role === 'value' ? `*${name}` : `${name}-word`;
  return [message, `Rename it${/^[a-z]/i.test(name) ? `, for example to ${example}` : ''}.`];
}
