// Claims that cannot be tried, or that would pass whatever the KB said.

import { clip, withArticle } from '../../../common/text.ts';
import { didYouMean, summarize } from '../../../index/index.ts';
import { formOf, isNothing, List, type NameKind, printTerm, SLOTS, type Sym, type Term, W } from '../../../km/index.ts';
import type { Claim } from '../../../search/claims/claim.ts';
import type { StrayRead } from '../../../search/claims/claim-goals.ts';
import type { ClaimTally } from '../../../search/claims/claim-tally.ts';
import { type ScriptForm, termOf } from '../../../workspace/script.ts';
import { purposeOf } from '../checks/idle-forms.ts';
import { Misspellings } from '../checks/misspellings.ts';
import { mentionsInForms } from '../checks/speller.ts';
import type { Mistake } from '../checks/unchecked.ts';
import type { Session } from '../sessions/session.ts';

/** `at` is the name or the form of the claim that is to be mended. */
export interface ClaimMistake extends Mistake {
  readonly at: ScriptForm;
}

/** A name under `for-all` or `after` with which no case can be made. The session must be as a test finds it. */
export function mistakeInHead({ forAll, after }: Claim, session: Session): ClaimMistake | undefined {
  const { kb } = session.engine;
  const taken = [...forAll.keys()].find((name) => kb.knows(name));
  if (taken) {
    const fix = 'Give the claim a name of its own for it. To speak of that very instance, take it out of for-all.';
    return { at: taken, message: `The KB or the setup has ${printTerm(taken)} already.`, fix };
  }
  const unknown = [...forAll.values(), ...after].find((name) => !kb.knows(name) && !kb.isClass(name));
  if (unknown) return lacking('class', unknown, session);
  const isAction = (name: Sym): boolean =>
    kb.rules().some(({ frame, slot }) => SLOTS.actionList.has(slot) && areKin(frame, name));
  const areKin = (a: Sym, b: Sym): boolean => kb.isSubclass(a, b) || kb.isSubclass(b, a);
  const idle = after.find((name) => !isAction(name));
  const fix = 'Under after, name classes that have an add-list or a del-list.';
  return idle && { at: idle, message: `${printTerm(idle)} is no class of actions.`, fix };
}

/** A slot or an individual that only the claim speaks of, or a misspelling. A case would just make up a value for it. */
export function mistakeInForms({ forAll, assume, holds }: Claim, session: Session): ClaimMistake | undefined {
  if (isAlwaysTrue(holds.term)) {
    const message = `${clip(printTerm(holds.term), 100)} is no test: in KM, any value counts as true.`;
    return { at: holds, message, fix: 'Compare it with something.' };
  }
  const forms = [...assume, holds];
  const speller = session.resetForSpelling();
  for (const form of forms) {
    const roots = new Set(summarize({ slot: W.nil, expression: form.term }).reads.map(({ root }) => root));
    const unknown = mentionsInForms([form], session.engine.kb).find((mention) => {
      const { kind, name } = mention;
      const isOwn = forAll.has(name) || (kind === 'instance' && !roots.has(name));
      return !isOwn && speller.isUnknown(mention) && !speller.isInRules(name);
    });
    if (unknown) return { ...lacking(unknown.kind, unknown.name, session), at: form };
  }
  const passages = forms.map((form) => ({ forms: [form], kind: 'blank' }) as const);
  const [misspelt] = new Misspellings(session, passages, (name) => forAll.has(name)).mistakes();
  return misspelt && { ...misspelt[1], at: forms[misspelt[0]] };
}

function isAlwaysTrue(term: Term): boolean {
  const { kind, operand } = formOf(term);
  if (kind === 'group') return isAlwaysTrue(operand);
  return term instanceof List ? kind === 'arithmetic' || purposeOf(term) === 'statement' : !isNothing(term);
}

export function strayMistake({ form, slot, className, home }: StrayRead): ClaimMistake {
  const message = `The KB gives ${withArticle(className.name)} no ${printTerm(slot)}. That is a slot of ${withArticle(home.name)}.`;
  return { at: form, message, fix: 'Add the step that leads there, or correct the class.' };
}

function lacking(kind: NameKind, name: Sym, session: Session): ClaimMistake {
  const meant = session.resetForSpelling().meant({ kind, name });
  const fix = kind === 'instance' ? 'Correct it, or add it to for-all.' : 'Correct it, or add it to the KB.';
  const message = meant ? didYouMean(kind, name, meant) : `The KB has no ${kind} ${printTerm(name)}.`;
  return { at: name, message, fix };
}

/** For a claim to which the search found no case to put. */
export function noCase({ obstacle, conditions }: ClaimTally, { forAll, holds }: Claim): ClaimMistake {
  const { condition, error } = obstacle;
  const because = error ? ` It ended in an error: ${error.message}` : '';
  if (condition !== undefined) {
    const together = conditions.length > 1 ? ' along with the others' : '';
    const text = printTerm(termOf(condition));
    const message = `No case met the assumption ${text}${together}, so the claim was never tried.${because}`;
    return {
      at: condition,
      message,
      fix: 'Mend or loosen it. If only a rare case meets it, assume the inputs that lead there.',
    };
  }
  const individuals = [...forAll.values()].map(({ name }) => withArticle(name)).join(' and ');
  const message = `No valid case${individuals && ` with ${individuals}`} could be put to the claim.${because}`;
  return { at: holds, message, fix: 'Assume a value for each input that it needs, and see what km-test check says.' };
}

/** For a claim that held in all its cases. */
export function idleness(tally: ClaimTally, { holds }: Claim): ClaimMistake | undefined {
  const { vacuous } = tally;
  const [undone] = tally.undone;
  if (undone) {
    const message = `No case could do ${withArticle(undone.name)}, so the claim was never tried after one.`;
    return { at: undone, message, fix: 'Loosen the assumptions, mend its preconditions, or take it out.' };
  }
  if (vacuous === undefined) return undefined;
  const { kind, test = vacuous, alternative } = formOf(vacuous);
  if (kind === 'conditional') {
    const message = `${clip(printTerm(test), 100)} was never ${alternative === W.t ? 'true' : 'false'}, so what it guards was never checked.`;
    return { at: holds, message, fix: 'Loosen the assumptions, or correct the test.' };
  }
  const message = `${clip(printTerm(vacuous), 100)} had no member in any case, so nothing was checked of them.`;
  return { at: holds, message, fix: 'Loosen the assumptions, or correct what it ranges over.' };
}
