import type { Case } from './case.ts';

/** What a run covered, by which the search is guided. */
export interface Feedback {
  /** Such as "this `if` failed": in the code that the search is about, and elsewhere. */
  readonly near: ReadonlySet<number | string>;
  readonly far: ReadonlySet<number | string>;
  /** Branch distances: for each comparison of two numbers in that code or under it, the left less the right. */
  readonly gaps: ReadonlyMap<number, number>;
  /** The keys of the gaps at which a failure is likeliest. */
  readonly aims: ReadonlySet<number>;
  /** How far the case was from failing, where one number can say. */
  readonly distance?: number;
}

interface Judged {
  /** The case as it ran: less the actions that were not possible. */
  readonly judged: Case;
  readonly feedback: Feedback;
}

export interface Failing<Failure> extends Judged {
  readonly outcome: 'fails';
  readonly failure: Failure;
  /** How far it is from what a reviewer would most like to see. 0 is best. */
  readonly flaws: number;
}

/** `discard`: the case turned out not to be valid, or says nothing either way. */
export type Judgement<Failure> =
  Failing<Failure> | (Judged & { readonly outcome: 'holds' }) | { readonly outcome: 'discard' };

export const DISCARD = { outcome: 'discard' } as const;

/** Says of a case whether some property holds: that two versions agree, that a claim is true, that no rule errs. */
export interface Oracle<Failure> {
  /** Must give the same for the same case, whatever came before. */
  judge(candidate: Case): Judgement<Failure>;
  /** The share of its budget of steps that it has used. */
  readonly spent: number;
  /** The cases that held have done all that a pass must rest on. */
  readonly isSatisfied: boolean;
}
