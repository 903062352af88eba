import { SLOTS } from '../../grammar/built-in-slots.ts';
import { wordsOf } from '../../grammar/patterns.ts';
import { KmError } from '../../syntax/problem.ts';
import { itemSpan } from '../../syntax/ranges.ts';
import type { Span } from '../../syntax/source.ts';
import { isNumber, List, list, NIL, type Note, type Rule, Sym, startsWith, sym, type Term } from '../../syntax/term.ts';
import { type Filler, notAFiller } from '../../terms/descriptions.ts';
import { noted, rebuilt } from '../../terms/notes.ts';
import { headOf, isClassDescription, isConstraint, isFrame, isQuoted } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import type { Values } from '../../terms/term-lists.ts';
import { hasTrait, Trait } from '../../terms/traits.ts';
import { W, WordSet } from '../../terms/words.ts';
import type { Reasoner } from '../reasoner.ts';

// Gives the expressions of a class their notes: the rule that each belongs to, and the path that `why` shows.
// Which expressions get a path is as in KM, because a path makes otherwise equal expressions differ.

/** The heads of forms that hand their parts on to be evaluated, as they are. */
export const CONTROL_FORMS = new WordSet(
  (['conditional', 'quantifier', 'collection', 'triple'] as const).flatMap(wordsOf).join(' '),
);
const UNITS = new WordSet('a every must-be-a');
const CONSTRAINTS_WITH_PATHS = new WordSet('must-be-a exactly at-most at-least');
/** Fewer than `JOINERS`: only the operands of these get paths of their own. */
const VALUE_CHAINS = new WordSet('& &+');
const CHAINS = new WordSet('&&', VALUE_CHAINS);

/** Finds its place only when asked, as most rules are never reported. */
export class WrittenRule implements Rule {
  constructor(
    readonly kind: Rule['kind'],
    readonly frame: Sym,
    readonly slot: Sym,
    readonly expression: Term,
    private readonly written: List | undefined,
    private readonly index: number,
    readonly situation?: Sym,
  ) {}

  get span(): Span | undefined {
    if (this.expression instanceof List && this.expression.source) return this.expression.span;
    return this.written && (itemSpan(this.written, this.index) ?? this.written.span);
  }
}

/** Registers each expression as a rule of the class, and gives the fillers with their notes. */
export function annotateRules(km: Reasoner, kind: Rule['kind'], frame: Sym, fillers: readonly Filler[]): Filler[] {
  return fillers.map((filler) => {
    const { slot, values, written } = filler;
    const rules = values.map((value, i) => new WrittenRule(kind, frame, slot, value, written, i, km.state.situation));
    for (const rule of rules) km.store.set('rules', { top: rule, below: km.state.rules });
    if (SLOTS.plain.has(slot)) return filler;
    const path = list([frame, slot]);
    const annotated = rules.map((rule) =>
      km.state.recordsSources ? annotate(rule.expression, path, rule) : withRule(rule.expression, rule),
    );
    return { slot, values: annotated };
  });
}

function withRule(value: Term, rule: Rule): Term {
  return value instanceof List && value !== NIL ? noted(value.items, value, { rule }) : value;
}

/** Only an expression inside a unit is ever stored on an instance, where it can meet another heir's copy of itself. */
function from(path: List, rule: Rule): Partial<Note> {
  return { path, rule, heir: path.items.length > 2 ? W.Self : undefined };
}

function annotate(value: Term, path: List, rule: Rule, position: 'whole' | 'embedded' = 'whole'): Term {
  if (!(value instanceof List)) {
    const takesNote = (isFrame(value) && !value.isVariable) || isNumber(value) || typeof value === 'string';
    return takesNote && position === 'whole' ? noted([value], undefined, from(path, rule)) : value;
  }
  const { items } = value;
  const goesWithout = isConstraint(value) && !CONSTRAINTS_WITH_PATHS.has(items[0]);
  if (value === NIL || goesWithout || isQuoted(value) || isClassDescription(value)) return withRule(value, rule);
  if (UNITS.has(headOf(value.note?.wraps ? items[0] : value))) return annotateUnit(value, path, rule);
  const annotateItem = (item: Term): Term => annotate(item, path, rule, position);
  if (VALUE_CHAINS.has(items[1])) return noted(onOperands(items, annotateItem), value, { rule });
  if (items[1] === W.unifySets) {
    const annotateSide = (side: Term): Term => (side instanceof List ? list(side.items.map(annotateItem), side) : side);
    return noted(onOperands(items, annotateSide), value, { rule });
  }
  if (items.some((item) => CHAINS.has(item))) return withRule(value, rule);
  if (CONTROL_FORMS.has(items[0])) {
    const inner = items.map((item) => (item instanceof List ? annotate(item, partway(path), rule, 'embedded') : item));
    return noted(inner, value, from(path, rule));
  }
  const inner = annotateUnitsIn(value, path, rule);
  return position === 'embedded' ? inner : noted(inner.items, value, from(path, rule));
}

function onOperands(items: Values, change: (operand: Term) => Term): Values {
  return items.map((item, i) => (i % 2 === 0 ? change(item) : item));
}

function annotateUnitsIn(expression: List, path: List, rule: Rule): List {
  if (!hasTrait(expression, Trait.article)) return expression;
  const items = expression.items.map((item) => {
    if (startsWith(item, W.a)) return annotate(item, partway(path), rule);
    return item instanceof List ? annotateUnitsIn(item, path, rule) : item;
  });
  return rebuilt(expression, items);
}

/** Marks the path's last slot with `...`, for an expression that is only part of the slot's value. */
function partway(path: List): List {
  const last = path.items.at(-1);
  return last instanceof Sym && !last.name.endsWith('...') ? list(path.items.with(-1, sym(`${last.name}...`))) : path;
}

function annotateUnit(unit: List, outer: List, rule: Rule): List {
  const body = unit.note?.wraps ? (unit.items[0] as List) : unit;
  const [head, className, ...rest] = body.items;
  const last = outer.items[outer.items.length - 1];
  const path = head === W.mustBeA ? list(outer.items.with(-1, list([last, head]))) : outer;
  const keywordAt = rest[0] === W.called || rest[0] === W.uniquelyCalled ? 2 : 0;
  if (rest.length > keywordAt && rest[keywordAt] !== W.with && rest[keywordAt] !== W.has) {
    throw new KmError('malformed', `${show(body)} needs "with" between its class and its slots.`, { span: body.span });
  }
  const annotatePair = (pair: Term): Term => {
    if (!(pair instanceof List)) throw notAFiller(pair);
    // KM quirk: inside a rule, anything after a slot's list of values is dropped without a word.
    const [slot = NIL, values = NIL] = pair.items;
    if (SLOTS.plain.has(slot)) return pair;
    if (!(values instanceof List)) throw notAFiller(pair);
    const inner = list([...path.items, className, slot]);
    const annotated = values.items.map((value) => annotate(value, inner, rule));
    return list([slot, list(annotated, values)], pair);
  };
  const items = body.items.map((item, i) => (i > keywordAt + 2 ? annotatePair(item) : item));
  return noted(body === unit ? items : [rebuilt(body, items)], unit, from(path, rule));
}
