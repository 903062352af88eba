import type { ReadForm, Sym } from '../../km/index.ts';

/** That `holds` is true of all individuals of these classes that meet the assumptions. */
export interface Claim {
  /** From each individual's name to its class. */
  readonly forAll: ReadonlyMap<Sym, Sym>;
  readonly assume: readonly ReadForm[];
  readonly holds: ReadForm;
  /** And is so after any run of possible actions of these classes. */
  readonly after: readonly Sym[];
}
