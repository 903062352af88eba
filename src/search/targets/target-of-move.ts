import type { Statement } from '../../index/index.ts';
import { Sym } from '../../km/index.ts';
import type { Target } from '../target.ts';
import { rivalryApproach } from './rules.ts';
import { type TargetContext, targetOfEdit } from './target-of-edit.ts';
import { throughRules } from './whole-forms.ts';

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
    texts: [...target.texts, ...rivals.map(({ form }) => form.term), ...relatedRules],
    relatedRules: [...target.relatedRules, ...relatedRules],
    approaches: [...own, ...approaches],
  };
}
