import { printTerm, type Sym } from '../../../km/index.ts';
import type { Cursor } from '../cursor.ts';
import type { ClassesAtHand } from '../knowledge/classes-at-hand.ts';
import type { Knowledge } from '../knowledge/knowledge.ts';
import type { Completion } from '../results.ts';
import type { UsedNames } from './used-names.ts';

/** A completion whose detail is worked out only if it is kept. */
export interface Offer extends Omit<Completion, 'detail'> {
  readonly detail?: () => string | undefined;
}

/** What each source of offers has to go by. */
export interface Request {
  readonly cursor: Cursor;
  readonly knowledge: Knowledge;
  readonly classes: ClassesAtHand;
  readonly names: UsedNames;
  /** It starts with what has been typed. */
  readonly matches: (name: Sym) => boolean;
  /** For offers that are seldom wanted. It holds them back until something has been typed. */
  readonly rare: (offers: () => Offer[]) => Offer[];
}

export function joined(names: readonly Sym[]): string | undefined {
  return names.map((name) => printTerm(name)).join(', ') || undefined;
}

export function classOffer(name: Sym, knowledge: Knowledge): Offer {
  return { label: printTerm(name), kind: 'class', detail: () => joined(knowledge.parentsOf(name)) };
}

export function instanceOffer(name: Sym, knowledge: Knowledge): Offer {
  return { label: printTerm(name), kind: 'instance', detail: () => joined(knowledge.classesOf(name)) };
}
