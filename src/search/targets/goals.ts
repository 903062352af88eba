// What valid cases are to be asked, to show an edit: the edited slot, and the slots that read it.

import { closureOf } from '../../common/collections.ts';
import { type SlotTypes, type Statement, summarize } from '../../index/index.ts';
import { isConstraint, namesIn, type Rule, SLOTS, type Sym, subterms, W } from '../../km/index.ts';
import type { Goal } from '../cases/case.ts';
import type { Hunk } from '../hunks.ts';
import type { Target } from '../target.ts';

const MOST_READERS = 10;
/** Beside that of a slot that reads the edit through others. */
const WEIGHTS = { direct: 3, edited: 12 };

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
  const ofReaders = readers
    .slice(0, MOST_READERS)
    .map(
      (rule): Goal => ({ className: rule.frame, slot: rule.slot, weight: direct.includes(rule) ? WEIGHTS.direct : 1 }),
    );
  const weight = Math.max(WEIGHTS.edited, 4 * ofReaders.reduce((sum, goal) => sum + goal.weight, 0));
  return {
    goals: [
      ...own.slice(0, statements[0].kind === 'rule' ? 1 : MOST_READERS).map((goal) => ({ ...goal, weight })),
      ...ofReaders,
    ],
    readers: direct.slice(0, MOST_READERS).map(({ expression }) => expression),
    isCalculation: statements[0].kind === 'rule' && own.length > 0 && isCalculation(statements, hunks),
  };
}

/** For a rule that reads something, its slot. For a class with other superclasses, the slots that it gains or loses. */
function ownGoals({ kind, frame, slot, prototype }: Statement, all: readonly Statement[], types: SlotTypes): Goal[] {
  if (frame === undefined || slot === undefined || prototype !== undefined) return [];
  if (kind === 'rule') {
    const reads = all.flatMap(({ values }) =>
      values.flatMap(({ term }) => summarize({ slot, expression: term }).reads),
    );
    const isAsked = reads.length > 0 || SLOTS.actionList.has(slot);
    return isAsked ? [{ className: frame, slot, reads, weight: 1 }] : [];
  }
  if (slot !== W.superclasses) return [];
  const above = new Set(editedNames(all).flatMap((name) => [...types.vocabulary.lineageOf(name)]));
  const rules = types.vocabulary.rules.filter((rule) => above.has(rule.frame));
  const reading = calculating(rules, types).filter((rule) => types.usage.summaryOf(rule).reads.length > 0);
  return distinctRules(reading).map((rule) => ({ className: frame, slot: rule.slot, isExact: true, weight: 1 }));
}

function directReaders({ kind, frame, slot }: Statement, all: readonly Statement[], types: SlotTypes): Rule[] {
  const { usage, vocabulary } = types;
  if (frame === undefined || slot === undefined || SLOTS.actionList.has(slot)) return [];
  const aboutClass = (name: Sym): Rule[] => [
    ...usage.rulesNaming(name),
    ...vocabulary.rules.filter((rule) => rule.frame === name),
  ];
  if (kind === 'definition') return calculating(aboutClass(frame), types);
  if (slot === W.superclasses || slot === W.instanceOf) {
    return calculating(
      editedNames(all).flatMap((name) => usage.rulesNaming(name)),
      types,
    );
  }
  const names = kind === 'fact' ? [slot, vocabulary.mannerOf(slot).inverse] : [slot];
  return SLOTS.builtIn.has(slot)
    ? []
    : calculating(
        names.flatMap((name) => usage.rulesNaming(name)),
        types,
      );
}

function editedNames(statements: readonly Statement[]): Sym[] {
  return [...namesIn(statements.map(({ body }) => body))].filter((name) => name !== W.Thing);
}

function calculating(rules: readonly Rule[], { usage }: SlotTypes): Rule[] {
  return rules.filter((rule) => rule.kind === 'every' && usage.roleOf(rule) === 'calculates');
}

/** One for each class and slot. */
function distinctRules(rules: readonly Rule[]): Rule[] {
  const seen = new Set<string>();
  return rules.filter(({ frame, slot }) => seen.size < seen.add(`${slot.name} ${frame.name}`).size);
}

/** No constraint is edited, and all else that the statement says is worked out from slots. */
function isCalculation(statements: readonly Statement[], hunks: readonly Hunk[]): boolean {
  const edited = hunks.flatMap(({ terms, ancestors }) => [...subterms(terms), ...ancestors.map(({ list }) => list)]);
  const values = statements
    .flatMap(({ values }) => values.map(({ term }) => term))
    .filter((term) => !isConstraint(term));
  return (
    !edited.some(isConstraint) && values.every((expression) => summarize({ slot: W.nil, expression }).isCalculation)
  );
}
