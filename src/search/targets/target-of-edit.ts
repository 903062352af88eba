import { groupBy } from '../../common/collections.ts';
import { type SlotTypes, type Statement, statementsOf, type Vocabulary } from '../../index/index.ts';
import { isLispFile } from '../../kb/paths/file-names.ts';
import {
  type Changes,
  descriptionOf,
  fillerOf,
  isConstraint,
  type KbView,
  List,
  list,
  NIL,
  printTerm,
  type Source,
  Sym,
  sameTerm,
  startsWith,
  subterms,
  type Term,
  W,
} from '../../km/index.ts';
import { type Hunk, hunksOf } from '../hunks.ts';
import type { Approach, Target } from '../target.ts';
import { factApproaches } from './facts.ts';
import { goalsOf } from './goals.ts';
import { asLoaded } from './loading-forms.ts';
import { approachToRule, definitionApproaches, insideOf, rivalryApproach } from './rules.ts';
import { isLispStatement, targetOfForm, throughRules } from './whole-forms.ts';

/** What planning a search needs to know of the two versions. */
export interface TargetContext {
  readonly vocabulary: Vocabulary;
  readonly types: SlotTypes;
  readonly changes: Changes;
  /** The version that holds the statement, as it was loaded. */
  viewOf(statement: Statement): KbView;
  /** What the KB's Lisp defines, and the forms that set it up. */
  lispStatements(): readonly Statement[];
  /** KM's settings that the two versions leave at different values. */
  readonly changedSettings: readonly Sym[];
  /** The names that some file is loaded with in place of those that it has. */
  renamings?(): ReadonlyMap<Sym, readonly Sym[]>;
}

const NO_GOALS = { goals: [], readers: [], isCalculation: false };

/** Plans the search for an edit of one statement. Either version of it may be absent. */
export function targetOfEdit(
  before: Statement | undefined,
  after: Statement | undefined,
  context: TargetContext,
): Target {
  const hunks = hunksOf(before, after);
  const statements = [after, before].filter((statement) => statement !== undefined);
  const edited = hunks.flatMap(({ terms }) => terms);
  const outwards = hunks.flatMap(({ ancestors }) => ancestors.slice(-2).reverse()).map((ancestor) => ancestor.list);
  const own = statements.map(({ kind, slot, body, form }) => {
    if (kind === 'definition') return form.term;
    return slot ? list([slot, body]) : body;
  });
  const texts = [...edited, ...outwards, ...own];
  const [statement] = statements;
  if (statement.slot === undefined) {
    const { relatedRules = [], ...found } = targetOfForm(statements, hunks, context);
    return { hunks, texts: [...texts, ...relatedRules], relatedRules, ...NO_GOALS, ...found };
  }
  const approaches = statements
    .flatMap((each) => asLoaded(each, context.renamings?.()))
    .flatMap((each) => approachesTo(each, hunks, context));
  const isReordering = before && after && inOrder(own[0]) === inOrder(own[1]);
  const isAboutTypes = subterms([...edited, ...outwards]).some((term) => isConstraint(term) && descriptionOf(term));
  const goals = goalsOf(statements, hunks, context.types);
  return { hunks, texts, relatedRules: [], ...goals, approaches: joined(approaches), isReordering, isAboutTypes };
}

/** The same for two terms that differ only in the order of slots and of their values. */
function inOrder(term: Term): string {
  const found = fillerOf(term);
  if (found) return `(${found.slot.name} (${found.values.map(inOrder).sort().join(' ')}))`;
  if (!(term instanceof List)) return printTerm(term);
  const pairs = term.items.filter((item) => startsWith(term, W.set) || fillerOf(item));
  const others = term.items.filter((item) => !pairs.includes(item));
  return `(${[...others.map(inOrder), ...pairs.map(inOrder).sort()].join(' ')})`;
}

function approachesTo(statement: Statement, hunks: readonly Hunk[], context: TargetContext): Approach[] {
  const inside = insideOf(hunks);
  const { kind, frame, slot, scopes } = statement;
  if (kind === 'definition') return definitionApproaches(statement, inside, context.vocabulary);
  if (kind === 'rule') return frame && slot ? [approachToRule(frame, slot, scopes, inside, context.vocabulary)] : [];
  return factApproaches(statement, inside, context);
}

/** The two versions of a statement mostly ask the same, and may start from different seeds. */
function joined(approaches: readonly Approach[]): Approach[] {
  const askedBy = ({ queries = [], walk }: Approach): string =>
    printTerm(list([...queries, walk?.start ?? NIL, ...(walk?.path ?? []).map(({ slot }) => slot)]));
  const asking = approaches.filter(({ queries = [], walk }) => walk ?? queries.length > 0);
  const groups = [...groupBy(asking, askedBy).values()];
  const all = groups.map((alike) => ({ ...alike[0], seeds: alike.flatMap(({ seeds }) => seeds) }));
  return all.sort((a, b) => Number(a.isDirect === true) - Number(b.isDirect === true));
}

export function changedSettings(before: KbView, after: KbView): Sym[] {
  const old = before.settings();
  return [...after.settings()].filter(([name, value]) => !sameTerm(value, old.get(name) ?? NIL)).map(([name]) => name);
}

/** The statements through which a rule can come to use some Lisp. */
export function lispStatementsOf(sources: readonly Source[]): Statement[] {
  const mayHoldLisp = ({ file, text }: Source): boolean =>
    isLispFile(file) || /\((setq|eval)\s|aggregation-function/i.test(text);
  const isLisp = (statement: Statement): boolean =>
    isLispStatement(statement) || statement.slot === W.aggregationFunction;
  return sources.filter(mayHoldLisp).flatMap(statementsOf).filter(isLisp);
}

/** A statement that stands elsewhere in the order of loading. */
export interface MovedStatement {
  readonly statement: Statement;
  /** For a definition: others that an instance could meet too, and that have changed places. */
  readonly rivals: readonly Statement[];
  /** The slots and classes whose values or members it leaves in another order. */
  readonly reordered: readonly Sym[];
}

/** Targets the statement, or its rivalry with others, and then the rules that can tell its order. */
export function targetOfMove({ statement, rivals, reordered }: MovedStatement, context: TargetContext): Target {
  const target = targetOfEdit(undefined, statement, context);
  const { approaches, relatedRules = [] } = throughRules(new Set(reordered), context);
  const own = rivals.length === 0 ? target.approaches : [rivalryApproach(statement, rivals)];
  return {
    ...target,
    isCalculation: false,
    texts: [...target.texts, ...rivals.map(({ form }) => form.term), ...relatedRules],
    relatedRules: [...target.relatedRules, ...relatedRules],
    approaches: [...own, ...approaches],
  };
}
