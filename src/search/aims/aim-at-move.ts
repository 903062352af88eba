import type { Statement } from '../../index/index.ts';
import { Sym } from '../../km/index.ts';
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

/** Aims at the statement, or at its rivalry with others, and then at the rules that can tell its order. */
export function aimAtMove({ statement, rivals, reordered }: Move, terrain: Terrain): Aim {
  const aim = aimAt(undefined, statement, terrain);
  const { approaches, relatedRules = [] } = throughRules(new Set(reordered), terrain);
  const own = rivals.length === 0 ? aim.approaches : [rivalryApproach(statement, rivals)];
  return {
    ...aim,
    texts: [...aim.texts, ...rivals.map(({ form }) => form.term), ...relatedRules],
    relatedRules: [...aim.relatedRules, ...relatedRules],
    approaches: [...own, ...approaches],
  };
}
