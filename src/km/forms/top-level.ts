import { checkShowsNoGensym, SYMBOLS_MADE } from '../lisp/fresh-symbols.ts';
import { OPTIONAL, REQUIRED } from '../reason/reasoner.ts';
import { list, type Term } from '../syntax/term.ts';
import { liftNotes } from '../terms/notes.ts';
import { headOf, isFrame, isSlotQuery, looksLikeAssertion } from '../terms/shapes.ts';
import { NONE, type Values } from '../terms/term-lists.ts';
import { WordSet } from '../terms/words.ts';
import { addStop } from './families/history-forms.ts';
import type { Machine } from './machine.ts';

const TAKES_NAMES_AS_TYPED = new WordSet('showme showme-all explanation');
const NEVER_UNDONE = new WordSet('showme undo why');

/** Evaluates a form that stands by itself, in a file or at the prompt. */
export function evaluateTopLevel(km: Machine, written: Term): Values {
  const { store, state } = km;
  km.goals.forgetDeferred();
  km.meter.startForm();
  if (km.marks.mayHaveAny && (state.metLoop || looksLikeAssertion(written))) km.marks.clearAll();
  store.setSpared('metLoop', false);
  if (isFrame(state.prototype)) {
    const before = store.peek(state.prototype)?.extras.prototypeText ?? NONE;
    store.setExtras(state.prototype, { prototypeText: [...before, written] });
  }
  const form = TAKES_NAMES_AS_TYPED.has(headOf(written)) ? written : store.resolve(liftNotes(written));
  const values = km.evaluate(form, state.failsNoisily ? REQUIRED : OPTIONAL);
  if (km.variables.has(SYMBOLS_MADE) && km.openFiles.length === 0) checkShowsNoGensym(list([km.output, ...values]));
  if (isSlotQuery(form)) store.setSpared('lastAnswer', values);
  return values;
}

/** At the prompt, each form is also one step for `undo`, and switches inverse links back on. */
export function evaluateAtPrompt(km: Machine, form: Term): Values {
  km.unclassified = [];
  km.store.setSpared('installsInverses', true);
  if (!NEVER_UNDONE.has(headOf(form))) addStop(km, form);
  return evaluateTopLevel(km, form);
}
