import { BUILT_IN_FRAMES } from '../grammar/built-in-frames.ts';
import { type List, list, type Sym } from '../syntax/term.ts';
import { RESERVED, W } from '../terms/words.ts';
import { actionForms } from './families/action-forms.ts';
import { arithmeticForms } from './families/arithmetic-forms.ts';
import { assertionForms } from './families/assertion-forms.ts';
import { collectionForms } from './families/collection-forms.ts';
import { constraintForms } from './families/constraint-forms.ts';
import { explanationForms } from './families/explanation-forms.ts';
import { fileForms } from './families/file-forms.ts';
import { historyForms } from './families/history-forms.ts';
import { inspectionForms } from './families/inspection-forms.ts';
import { instanceForms } from './families/instance-forms.ts';
import { lispForms } from './families/lisp-forms.ts';
import { logicForms } from './families/logic-forms.ts';
import { maintenanceForms } from './families/maintenance-forms.ts';
import { pathForms } from './families/path-forms.ts';
import { prototypeForms } from './families/prototype-forms.ts';
import { quantifierForms } from './families/quantifier-forms.ts';
import { settingForms } from './families/setting-forms.ts';
import { situationForms } from './families/situation-forms.ts';
import { textForms } from './families/text-forms.ts';
import { unificationForms } from './families/unification-forms.ts';
import { FormTable } from './form-table.ts';

export const FORMS = new FormTable([
  ...pathForms,
  ...instanceForms,
  ...assertionForms,
  ...unificationForms,
  ...constraintForms,
  ...logicForms,
  ...quantifierForms,
  ...arithmeticForms,
  ...collectionForms,
  ...situationForms,
  ...actionForms,
  ...prototypeForms,
  ...textForms,
  ...explanationForms,
  ...inspectionForms,
  ...maintenanceForms,
  ...fileForms,
  ...historyForms,
  ...settingForms,
  ...lispForms,
]);

/** `expression-list` is a side of `&&`; `slot-values` is a `(slot (values))`; a `raw` item is not evaluated as KM. */
export type Role = 'expression' | 'expression-list' | 'class' | 'slot' | 'slot-values' | 'name' | 'raw';

export interface ParsedForm {
  readonly pattern: string;
  /** One for each item that is not a word of the pattern. */
  readonly parts: readonly { readonly role: Role; readonly index: number }[];
}

const ROLES: Record<string, Role> = {
  expr: 'expression',
  exprs: 'expression-list',
  class: 'class',
  slot: 'slot',
  filler: 'slot-values',
  name: 'name',
  raw: 'raw',
};

/** A longer list than this can fit only a pattern that takes the rest, so the rest need not be looked at. */
const LONGEST_PATTERN = Math.max(...FORMS.entries.map(({ tokens }) => tokens.length));

/** Says what each item of the list is, without evaluating it. A list of one item that is no form stands for that item. */
export function parseForm(expression: List): ParsedForm | undefined {
  const { items } = expression;
  const parts: ParsedForm['parts'][number][] = [];
  let pattern: string | undefined;
  // Each turn reads one link of a chain such as `(x and y and z)`.
  for (let start = 0, lastRole: Role = 'expression'; ; ) {
    const isLastOperand = start === items.length - 1;
    const entry =
      start > 0 && isLastOperand
        ? undefined
        : FORMS.find(start === 0 ? expression : list(items.slice(start, start + LONGEST_PATTERN + 1)));
    if (entry === undefined) {
      return isLastOperand
        ? { pattern: pattern ?? '<expr>', parts: [...parts, { role: lastRole, index: start }] }
        : undefined;
    }
    pattern ??= entry.form.pattern;
    const { tokens, rest } = entry;
    const end = rest === 'chain' ? start + tokens.length : items.length;
    for (let index = start; index < end; index++) {
      const token = tokens[index - start] ?? rest;
      if (typeof token === 'string') parts.push({ role: ROLES[token], index });
    }
    if (rest !== 'chain') return { pattern, parts };
    lastRole = tokens[0] === 'exprs' ? 'expression-list' : 'expression';
    start = end;
  }
}

export function nearestForm(expression: List): string | undefined {
  return FORMS.nearest(expression);
}

/** True for a name that KM treats in a way of its own, so that no other name can stand for it. */
export function hasOwnMeaning(name: Sym): boolean {
  return RESERVED.has(name) || BUILT_IN_FRAMES.has(name) || Object.values(W).includes(name);
}

export function isReservedWord(name: Sym): boolean {
  return RESERVED.has(name);
}
