import { Sym, type Term } from '../km/index.ts';
import type { Goal } from './cases/case.ts';
import type { Hunk } from './hunks.ts';
import type { Question, Scenario } from './scenario.ts';

/** One step from some instances to the next: a slot, and the class of the values that matter. */
export interface Step {
  readonly slot: Sym;
  readonly className?: Sym;
}

/** One way to an edit. For a rule on the `price` of every Car, the seed is a bare Car, and the walk asks its price. */
export interface Approach {
  readonly seeds: readonly Scenario[];
  /** Asked as they are. */
  readonly queries?: readonly Term[];
  /** Followed from `start`, a question at each step. Then each of the `leaves` is asked of what was reached. */
  readonly walk?: { readonly start: Term; readonly path: readonly Step[]; readonly leaves: readonly Sym[] };
  /** Slots to try values on, beside those that evaluation is seen to read. */
  readonly inputs?: readonly Input[];
  /** The edit bears on the text that explains the answer. */
  readonly asksWhy?: boolean;
  /** The questions read the edited part back, so each that is answered has reached it. */
  readonly isDirect?: boolean;
  /** The seeds show all that there is to see, and are not varied. */
  readonly isFixed?: boolean;
}

export interface Input {
  readonly frame: Sym;
  readonly slot: Sym;
}

/** The edited code that a search must reach, and the ways to it. */
export interface Target {
  readonly hunks: readonly Hunk[];
  /** The text to take values from, that of the edit itself first. */
  readonly texts: readonly Term[];
  /** Other rules whose branches lead to the edit, such as those that call edited Lisp. */
  readonly relatedRules: readonly Term[];
  /** What valid cases are asked: the edited slot first, if it reads anything, and then the slots that read it. */
  readonly goals: readonly Goal[];
  /** The rules that read what is edited. */
  readonly readers: readonly Term[];
  /** The edit is of a rule that only works values out, or is a constant. */
  readonly isCalculation: boolean;
  /** For the local search, the best first. */
  readonly approaches: readonly Approach[];
  /**
   * The edit only puts a slot's values in another order. That decides which of them a given filler is unified with, and
   * nobody means that, so the slot that is asked for is given none.
   */
  readonly isReordering?: boolean;
  /** The edit is of the classes that a slot's values must be of. */
  readonly isAboutTypes?: boolean;
  /** What to say if there are none. */
  readonly obstacle?: string;
}

export function question(query: Term, before: readonly Term[] = []): Question {
  return { before, query };
}
