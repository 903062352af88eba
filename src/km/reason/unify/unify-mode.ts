import type { Sym, Term } from '../../syntax/term.ts';

/** The manner of a unification. */
export interface UnifyMode {
  /** `&+`: the classes of one side must lie below those of the other. */
  readonly related: boolean;
  /** `&!`: slot values are unified now, and not when they are asked for. */
  readonly eager: boolean;
  /** Failure is an error. */
  readonly required: boolean;
}

export const TRIAL: UnifyMode = { related: false, eager: false, required: false };
export const RELATED_TRIAL: UnifyMode = { related: true, eager: false, required: false };

/** An instance, and what it is being unified with: another instance, or a description that has these classes. */
export interface Sides {
  readonly left: Term;
  readonly right: Term | undefined;
  readonly describedClasses: readonly Sym[];
}
