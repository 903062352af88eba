// What valid cases are to be asked, to show an edit: the edited slot, and the slots that read it.

import { closureOf } from '../../common/collections.ts';
import { type SlotTypes, type Statement, summarize } from '../../index/index.ts';
import { isConstraint, kindOf, list, namesIn, type Rule, SLOTS, Sym, subterms, type Term, W } from '../../km/index.ts';
import type { Goal } from '../cases/case.ts';
import { distinctBy } from '../forms.ts';
import type { Hunk } from '../hunks.ts';
import type { Target } from '../target.ts';

const MOST_READERS = 10;
const MOST_IN_FOCUS = 60;
/** For the edited slot, for one that reads it, and for one that reads that. */
const WEIGHTS = { edited: 20, direct: 4, indirect: 1 };

/** `statements` are the two versions of one, or the only one. */
export function goalsOf(
  statements: readonly Statement[],
  hunks: readonly Hunk[],
  types: SlotTypes,
): Pick<Target, 'goals' | 'readers' | 'isCalculation'> {
  const own = statements.flatMap((statement) => ownGoals(statement, statements, types));
  const direct = distinctRules(statements.flatMap((statement) => directReaders(statement, statements, types)));
  let count = direct.length;
  const readersOf = ({ slot }: Rule): readonly Rule[] =>
    SLOTS.actionList.has(slot) || count++ > 4 * MOST_READERS ? [] : calculating(types.usage.rulesNaming(slot), types);
  const isOwn = ({ frame, slot }: Rule): boolean => own.some((goal) => goal.className === frame && goal.slot === slot);
  const readers = distinctRules([...closureOf(direct, readersOf)]).filter((rule) => !isOwn(rule));
  const isLate = own.length > 0 && statements[0].kind === 'rule';
  const ofReaders = readers.slice(0, MOST_READERS).map((rule): Goal => {
    const weight = direct.includes(rule) ? WEIGHTS.direct : WEIGHTS.indirect;
    return { className: rule.frame, slot: rule.slot, weight, isLate };
  });
  return {
    goals: [...own.slice(0, isLate ? 1 : MOST_READERS), ...ofReaders],
    readers: direct.slice(0, MOST_READERS).map(({ expression }) => expression),
    isCalculation: statements[0].kind === 'rule' && isCalculation(statements, hunks, types),
  };
}

/** The names and strings in the edited part and in the comparison that holds it, and what their rules have in turn. */
export function focusOf(hunks: readonly Hunk[], types: SlotTypes): Set<Term> {
  const edited = hunks.flatMap(({ terms, ancestors, statement: { kind, frame } }) => {
    const comparison = ancestors.findLast((ancestor) => kindOf(ancestor.list) === 'comparison');
    return [...terms, comparison?.list ?? [], (kind !== 'rule' && frame) || []].flat();
  });
  return focusOn(edited, types);
}

/** The names and strings in the terms, and the slots that their rules read in turn. */
export function focusOn(terms: readonly Term[], { usage }: SlotTypes): Set<Term> {
  let count = 0;
  const under = (term: Term): Sym[] => {
    const rules = term instanceof Sym && count++ < MOST_IN_FOCUS ? usage.rulesFor(term).slice(0, MOST_READERS) : [];
    return rules.flatMap((rule) => usage.summaryOf(rule).reads.flatMap(({ slots }) => slots));
  };
  return closureOf(subterms(terms), under);
}

/** For a rule that reads something, its slot. For a class with other superclasses, the slots that it gains or loses. */
function ownGoals({ kind, frame, slot, prototype }: Statement, all: readonly Statement[], types: SlotTypes): Goal[] {
  if (frame === undefined || slot === undefined || prototype !== undefined) return [];
  if (kind === 'rule') {
    const reads = all.flatMap(({ values }) =>
      values.flatMap(({ term }) => summarize({ slot, expression: term }).reads),
    );
    const isAsked = reads.length > 0 || SLOTS.actionList.has(slot);
    return isAsked ? [{ className: frame, slot, reads, weight: WEIGHTS.edited }] : [];
  }
  if (slot !== W.superclasses) return [];
  const above = new Set(editedNames(all).flatMap((name) => [...types.vocabulary.lineageOf(name)]));
  const rules = types.vocabulary.rules.filter((rule) => above.has(rule.frame));
  const reading = calculating(rules, types).filter((rule) => types.usage.summaryOf(rule).reads.length > 0);
  return distinctRules(reading).map((rule) => ({
    className: frame,
    slot: rule.slot,
    isExact: true,
    weight: WEIGHTS.edited,
  }));
}

function directReaders({ kind, frame, slot }: Statement, all: readonly Statement[], types: SlotTypes): Rule[] {
  const { usage, vocabulary } = types;
  if (frame === undefined || slot === undefined || SLOTS.actionList.has(slot)) return [];
  const aboutClass = (name: Sym): Rule[] => [
    ...usage.rulesNaming(name),
    ...vocabulary.rules.filter((rule) => rule.frame === name),
  ];
  if (kind === 'definition') return calculating(aboutClass(frame), types);
  const readersOf = (names: readonly Sym[]): Rule[] =>
    calculating(
      names.flatMap((name) => usage.rulesNaming(name)),
      types,
    );
  if (slot === W.superclasses || slot === W.instanceOf) return readersOf(editedNames(all));
  // Where rules build a slot's values, asking into those shows an edit of them sooner than any reader does.
  if (SLOTS.builtIn.has(slot) || (kind === 'rule' && !types.isPlain(slot))) return [];
  return readersOf(kind === 'fact' ? [slot, vocabulary.mannerOf(slot).inverse] : [slot]);
}

function editedNames(statements: readonly Statement[]): Sym[] {
  return [...namesIn(statements.map(({ body }) => body))].filter((name) => name !== W.Thing);
}

function calculating(rules: readonly Rule[], types: SlotTypes): Rule[] {
  const isCandidate = ({ kind, slot }: Rule): boolean => kind === 'every' && types.isPlain(slot);
  return rules.filter((rule) => isCandidate(rule) && types.usage.roleOf(rule) === 'calculates');
}

/** One for each class and slot. */
function distinctRules(rules: readonly Rule[]): Rule[] {
  return distinctBy(rules, ({ frame, slot }) => list([frame, slot]));
}

/** No constraint is edited, and all else that the statement says is worked out from slots. */
function isCalculation(statements: readonly Statement[], hunks: readonly Hunk[], { usage }: SlotTypes): boolean {
  const edited = hunks.flatMap(({ terms, ancestors }) => [
    ...subterms(terms),
    ...ancestors.map((ancestor) => ancestor.list),
  ]);
  const values = statements
    .flatMap(({ values }) => values.map(({ term }) => term))
    .filter((term) => !isConstraint(term));
  return (
    !edited.some(isConstraint) &&
    values.every((expression) => usage.isCalculation(summarize({ slot: W.nil, expression })))
  );
}
