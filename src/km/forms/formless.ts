import { nearestPattern, patternText } from '../grammar/patterns.ts';
import { isa } from '../reason/frames/classes.ts';
import { type Demand, untargeted } from '../reason/reasoner.ts';
import { KmError } from '../syntax/problem.ts';
import type { List, Sym, Term } from '../syntax/term.ts';
import { checkNotReserved } from '../terms/descriptions.ts';
import { isFrame } from '../terms/shapes.ts';
import { show } from '../terms/show.ts';
import type { Values } from '../terms/term-lists.ts';
import { RESERVED, W } from '../terms/words.ts';
import { applyOperator } from './families/lisp-forms.ts';
import { followLinearPath } from './families/path-forms.ts';
import type { Machine } from './machine.ts';

export const SHORT_PATH = "is a short path, which KM's manual uses but KM 2.5.45 rejects.";

function shortPathError(path: List): KmError {
  return new KmError('short-path', `${show(path)} ${SHORT_PATH}`, {
    fix: `Write (the ${show(path.items[1])} of …) in its place, or put (SETQ *LINEAR-PATHS* T) before it.`,
  });
}

/** A slot that is declared, or that some frame has. */
export function isKnownSlot(km: Machine, term: Term): boolean {
  return isFrame(term) && (km.store.peek(term)?.isUsedAsSlot === true || isa(km, term, W.Slot));
}

/** `*Red` and `_Car1` are instances, so a list of three of them is only in too many parentheses. */
function couldBeOperator(term: Term): term is Sym {
  return isFrame(term) && !/^[*_]\w/.test(term.name);
}

/** A list that has no form of the table: an expression in extra parentheses, a Lisp operator, or a linear path. */
export function evaluateFormless(km: Machine, expression: List, demand: Demand): Values {
  const { items } = expression;
  if (items.length === 1) return km.evaluate(items[0], untargeted(demand));
  const applied = items.length === 3 ? applyOperator(km, expression) : undefined;
  if (applied) return applied;
  const hasReservedWord = items.some((item) => RESERVED.has(item));
  const startsPath = !hasReservedWord && isKnownSlot(km, items[1]);
  // The manual's short path `(frame slot)` has its answer, beside KM's error. Standing by itself it is more likely a
  // mistyped command, so there it takes a declared slot. Where errors are passed over, it has no value, as in KM.
  const isShortPath = startsPath && items.length === 2 && (km.goals.depth > 1 || isa(km, items[1], W.Slot));
  if (km.state.linearPaths || (isShortPath && !km.carriesOnAfterErrors)) {
    if (!km.state.linearPaths) km.passOver(shortPathError(expression));
    checkNotReserved(items, expression);
    return followLinearPath(km, expression, demand);
  }
  const message = `${show(expression)} is no form of KM.`;
  if (startsPath) {
    throw new KmError('unknown-form', message, {
      fix: 'Write the path with (the slot of …), or allow it with (SETQ *LINEAR-PATHS* T).',
    });
  }
  const nearest = nearestPattern(items);
  if (nearest === undefined && items.length === 3 && !hasReservedWord && couldBeOperator(items[1])) {
    throw new KmError('needs-lisp', `${items[1].name} is not an operator of KM, and no Lisp defines it.`, {
      lispName: items[1].name,
      isKmsError: true,
      fix: 'List a .lisp file under kb that adds it to *USER-DEFINED-INFIX-OPERATORS*.',
    });
  }
  throw new KmError('unknown-form', message, nearest && { fix: `The nearest form is ${patternText(nearest)}.` });
}
