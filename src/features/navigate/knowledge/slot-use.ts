// What rules and facts show of a slot, beside its declaration. It is for ranking and for hints, so it may guess.
import { getOrMake } from '../../../common/collections.ts';
import { limitsOf, type RuleSummary, type Statement, summarize, valuesInText } from '../../../index/index.ts';
import {
  descriptionOf,
  formOf,
  itemsOf,
  List,
  type Sym,
  slotAskedBy,
  subterms,
  type Term,
  W,
} from '../../../km/index.ts';
import type { Knowledge } from './knowledge.ts';
import { isRule } from './mentions.ts';

const summaries = new WeakMap<Statement, readonly RuleSummary[]>();

/** A statement lasts as long as its file's text, so after an edit only that file's rules are read again. */
function summariesOf(rule: Statement): readonly RuleSummary[] {
  return getOrMake(summaries, rule, () => {
    const { slot, values } = rule;
    return values.flatMap(({ term }) => (slot ? summarize({ slot, expression: term }) : []));
  });
}

const readOnSelf = new WeakMap<Statement, readonly Sym[]>();

/** It costs a small part of what a summary does, and is asked of the edited file at each keystroke. */
export function slotsReadOnSelf(rule: Statement): readonly Sym[] {
  const isOfSelf = (term: Term): boolean => itemsOf(term).includes(W.Self) && formOf(term).frames === W.Self;
  return getOrMake(readOnSelf, rule, () =>
    subterms([rule.body])
      .filter(isOfSelf)
      .flatMap((path) => slotAskedBy(path) ?? []),
  );
}

function rulesNear(slot: Sym, knowledge: Knowledge): Statement[] {
  return knowledge.statementsNear(slot).flatMap((statements) => statements.filter(isRule));
}

function usesOf(slot: Sym, rules: readonly Statement[]): RuleSummary['uses'] {
  return rules.flatMap(summariesOf).flatMap(({ uses }) => uses.filter(({ path }) => path.slots.at(-1) === slot));
}

/** What the slot is compared with or given. Values that it has only on classes which fail the test are left out. */
export function constantsOf(slot: Sym, passes: (className: Sym) => boolean, knowledge: Knowledge): Term[] {
  const isOfOthers = (statement: Statement): boolean => {
    const classes = classesWith(statement, knowledge);
    return classes.length > 0 && !classes.some(passes);
  };
  const rules = rulesNear(slot, knowledge).filter((rule) => rule.slot !== slot || !isOfOthers(rule));
  const compared = usesOf(slot, rules).flatMap((use) => (use.as === 'values' ? [use.constant] : []));
  const expressions = expressionsIn(knowledge.statementsSetting(slot).filter((each) => !isOfOthers(each)));
  const given = expressions.flatMap(valuesInText).flatMap(({ constant }) => (constant === undefined ? [] : [constant]));
  return [...new Set([...compared, ...given])].filter((term) => !(term instanceof List));
}

export function expressionsIn(statements: readonly Statement[]): Term[] {
  return statements.flatMap(({ values }) => values.map(({ term }) => term));
}

/** The classes that the range and the rules give the slot's values, on an instance of `owners`. */
export function classesStated(slot: Sym, owners: readonly Sym[], knowledge: Knowledge): Sym[] {
  const ruled = limitsOf(expressionsIn(knowledge.rulesApplying(slot, owners))).classes;
  return knowledge.narrowest([...ruled, ...knowledge.classesAt(slot, 'range')]);
}

/** Those, or else what its use shows. Empty if nothing shows any. */
export function classesHeld(slot: Sym, owners: readonly Sym[], knowledge: Knowledge): Sym[] {
  const stated = classesStated(slot, owners, knowledge);
  return stated.length > 0 || knowledge.declared(slot, 'range').length > 0 ? stated : inferredRange(slot, knowledge);
}

export function inferredRange(slot: Sym, knowledge: Knowledge): Sym[] {
  const given = classesGiven(slot, knowledge);
  const used = usesOf(slot, rulesNear(slot, knowledge)).flatMap((use) => {
    if (use.as === 'values') return knowledge.classesOf(use.constant);
    return use.as === 'number' ? W.Number : use.as === 'member' ? use.className : [];
  });
  return knowledge.widest([...given, ...used, ...holdersOf(knowledge.inverseOf(slot), knowledge)]);
}

export function inferredDomain(slot: Sym, knowledge: Knowledge): Sym[] {
  const readers = rulesNear(slot, knowledge).filter((rule) => slotsReadOnSelf(rule).includes(slot));
  const ofInverse = classesGiven(knowledge.inverseOf(slot), knowledge);
  return knowledge.widest([...holdersOf(slot, knowledge), ...readers.flatMap(ownerOf), ...ofInverse]);
}

function classesGiven(slot: Sym, knowledge: Knowledge): Sym[] {
  return expressionsIn(knowledge.statementsSetting(slot)).flatMap(
    (expression) =>
      descriptionOf(expression)?.className ??
      valuesInText(expression).flatMap(({ className, constant }) => className ?? knowledge.classesOf(constant)),
  );
}

/** The classes that have a rule for the slot, or an instance with a value of it. */
function holdersOf(slot: Sym, knowledge: Knowledge): Sym[] {
  return knowledge.statementsSetting(slot).flatMap((each) => classesWith(each, knowledge));
}

function classesWith(statement: Statement, knowledge: Knowledge): Sym[] {
  return isRule(statement) ? ownerOf(statement) : statement.frame ? knowledge.classesOf(statement.frame) : [];
}

/** The class that has the rule, unless it is worked out. */
export function ownerOf({ frame, prototype }: Statement): Sym[] {
  const owner = frame ?? prototype;
  return owner ? [owner] : [];
}
