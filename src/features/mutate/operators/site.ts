import type { Sym } from '../../../km/index.ts';
import type { Documentation } from './documentation.ts';
import type { StandIns } from './stand-ins.ts';

/** What the operators know of the statement that they edit. */
export interface Site {
  readonly standIns: StandIns;
  readonly documentation: Documentation;
  /** The names in its top-level form, each once. */
  readonly nearby: readonly Sym[];
  /** It starts with `every`, so `Self` is a name that an author could write in it. */
  readonly hasSelf: boolean;
  /** It is one of very many for its slot, so the slot and its plain values get fewer mutants. */
  readonly isBulk: boolean;
}

/** What the form around an expression does with it. `negated`: it stands right under a `not`. `bound`: beside a `<`. */
export type Use = 'value' | 'condition' | 'negated' | 'bound';
