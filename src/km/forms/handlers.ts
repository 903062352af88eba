import { PATTERNS, type Pattern, patternText } from '../grammar/patterns.ts';
import type { Demand } from '../reason/reasoner.ts';
import { type List, Sym, type Term } from '../syntax/term.ts';
import type { Values } from '../terms/term-lists.ts';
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
import type { Handler } from './handler.ts';
import type { Machine } from './machine.ts';

export const HANDLERS = [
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
];

const BY_KEY = new Map(HANDLERS.map((handler) => [handler.key, handler]));

/** Throws if there is none, so that the engine does not start with a form that it cannot evaluate. */
export function handlerOf(pattern: Pattern): Handler {
  const words = pattern.tokens.map((token) => (token instanceof Sym ? token.name : '_'));
  const handler = BY_KEY.get(words.join(' ') + (pattern.rest ? ' _' : '')) ?? BY_KEY.get(pattern.word);
  if (handler === undefined) throw new TypeError(`No family of forms evaluates ${patternText(pattern)}.`);
  return handler;
}

const ACTIONS = PATTERNS.map((pattern) => handlerOf(pattern).run);

/** Evaluates a list that fits the pattern. */
export function runForm(km: Machine, { index, tokens }: Pattern, whole: List, demand: Demand): Values {
  const { items } = whole;
  const parts: Term[] = [];
  for (let i = 0; i < items.length; i++) if (i >= tokens.length || typeof tokens[i] === 'string') parts.push(items[i]);
  return ACTIONS[index](km, parts, demand, whole);
}
