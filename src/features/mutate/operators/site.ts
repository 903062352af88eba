import type { Sym } from '../../../km/index.ts';
import type { Documentation } from './documentation.ts';
import type { Piece } from './piece.ts';
import type { StandIns } from './stand-ins.ts';

/** What the operators know of the place where a piece stands. */
export interface Site {
  readonly standIns: StandIns;
  readonly documentation: Documentation;
  /** The names in its top-level form, each once. */
  readonly nearby: readonly Sym[];
  /** `It` and `It2`, as far as quantifiers around it bind them, and `Self` in a rule. */
  readonly variables: readonly string[];
  /** Its statement is one of very many for its slot, so the slot and its plain values get fewer mutants. */
  readonly isBulk: boolean;
}

/** What the form around an expression does with it. `negated`: it stands right under a `not`. */
export type Use = 'value' | 'condition' | 'negated' | 'bound';

/** A list that has a form of the grammar. */
export interface Form {
  readonly whole: Piece;
  readonly pattern: string;
  /** Without comment tags. */
  readonly items: readonly Piece[];
  /** The items that are words of the pattern, and the others. */
  readonly words: readonly Piece[];
  readonly operands: readonly Piece[];
}
