import type { Statement } from '../../kb/statements/statements.ts';
import type { Sym } from '../../km/index.ts';
import type { Aim } from '../aim.ts';
import { aimAt, type Terrain } from './aim-at.ts';
import { rivalryApproach } from './rules.ts';
import { throughRules } from './whole-forms.ts';

/** A statement that stands elsewhere in the order of loading. */
export interface Move {
  readonly statement: Statement;
  /** For a definition: others that an instance could meet too, and that have changed places. */
  readonly rivals: readonly Statement[];
  /** The slots and classes whose values or members it leaves in another order. */
  readonly reordered: readonly Sym[];
}

/** Aims at the statement itself, and then at what can tell its order among others. */
export function aimAtMove({ statement, rivals, reordered }: Move, terrain: Terrain): Aim {
  const aim = aimAt(undefined, statement, terrain);
  const { approaches, leads = [] } = throughRules(new Set(reordered), terrain);
  const contests = rivals.length === 0 ? [] : [rivalryApproach(statement, rivals)];
  return {
    ...aim,
    texts: [...aim.texts, ...rivals.map(({ form }) => form.term), ...leads],
    leads: [...aim.leads, ...leads],
    approaches: [...contests, ...aim.approaches, ...approaches],
  };
}
