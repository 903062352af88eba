// What the constraints on one slot allow.

import { descriptionOf, formOf, isNumber, List, Sym, type Term, toDouble, W } from '../../km/index.ts';

export interface Limits {
  /** Of a number. A bound that may not be met is among the `excluded` too. */
  least: number;
  most: number;
  /** Of the count of values. */
  fewest: number;
  mostValues: number;
  readonly classes: Sym[];
  possible?: readonly Term[];
  readonly excluded: Term[];
  hasDefault: boolean;
  /** Some constraint says more than all this, so only KM can tell whether a value meets it. */
  isPartial: boolean;
}

/** `a < b` is `b > a`. */
export const TURNED_ROUND = { '<': '>', '<=': '>=', '>': '<', '>=': '<=', '=': '=', '/=': '/=' } as const;

export function limitsOf(expressions: readonly Term[]): Limits {
  const limits: Limits = {
    least: -Infinity,
    most: Infinity,
    fewest: 0,
    mostValues: Infinity,
    classes: [],
    excluded: [],
    hasDefault: false,
    isPartial: false,
  };
  for (const expression of expressions) if (!narrow(limits, expression)) limits.isPartial = true;
  return limits;
}

/** False for a number or a constant that they rule out. */
export function admits({ least, most, possible, excluded }: Limits, value: Term): boolean {
  const isSame = (other: Term): boolean =>
    other === value || (isNumber(other) && isNumber(value) && toDouble(other) === toDouble(value));
  const isWithin = !isNumber(value) || (toDouble(value) >= least && toDouble(value) <= most);
  return isWithin && !excluded.some(isSame) && (possible?.some(isSame) ?? true);
}

/** Says whether the limits now hold all that the expression says. */
function narrow(limits: Limits, expression: Term): boolean {
  const { word, test, count, className, operand, elements = [] } = formOf(expression);
  const description = word === 'a' || word === 'must-be-a' ? descriptionOf(expression) : undefined;
  if (description) {
    limits.classes.push(description.className);
    return description.fillers.length === 0;
  }
  if (typeof count === 'number' && className instanceof Sym) {
    if (word !== 'at-most') limits.fewest = Math.max(limits.fewest, count);
    if (word !== 'at-least') limits.mostValues = Math.min(limits.mostValues, count);
    if (count > 0) limits.classes.push(className);
    return true;
  }
  if (word === 'constraint') return narrowByTest(limits, test);
  if (word === ':default') return (limits.hasDefault = true);
  const named = word === '<>' ? [operand] : elements;
  if (named.some((each) => each instanceof List)) return false;
  if (word === 'possible-values') limits.possible = named.filter((each) => limits.possible?.includes(each) ?? true);
  else limits.excluded.push(...named);
  return named.length > 0;
}

function narrowByTest(limits: Limits, test: Term): boolean {
  const form = formOf(test);
  if (form.kind === 'group') return narrowByTest(limits, form.operand);
  if (form.kind === 'connective' && form.keywords.every((keyword) => keyword === W.and)) {
    return form.operands.map((operand) => narrowByTest(limits, operand)).every(Boolean);
  }
  if (form.kind !== 'comparison' || form.margin !== undefined) return false;
  const isTurned = form.right === W.TheValue;
  const [value, bound] = isTurned ? [form.right, form.left] : [form.left, form.right];
  if (value !== W.TheValue || !isNumber(bound)) return false;
  const operator = isTurned ? TURNED_ROUND[form.word] : form.word;
  if (['>', '>=', '='].includes(operator)) limits.least = Math.max(limits.least, toDouble(bound));
  if (['<', '<=', '='].includes(operator)) limits.most = Math.min(limits.most, toDouble(bound));
  if (['<', '>', '/='].includes(operator)) limits.excluded.push(bound);
  return true;
}
