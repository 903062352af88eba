import type { Extent } from '../spec/index.ts';

/** Some text of a file, which is named by its absolute path. */
export interface Spot extends Extent {
  readonly path: string;
}

/** What an editor is to show at a spot: a problem, a failed step or an unused rule. It is plain data. */
export interface Finding extends Spot {
  readonly severity: 'error' | 'warning' | 'unused';
  readonly code: string;
  readonly message: string;
  readonly related?: readonly (Spot & { readonly note: string })[];
  /** The text to put in the place of the spot. */
  readonly fix?: { readonly title: string; readonly text: string };
  /** Present on a failure. */
  readonly test?: { readonly canAccept: boolean };
}

/** How a project's tests stand. `errors` counts the problems that fail the run though no test may. */
export interface Tally {
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
  readonly todo: number;
  readonly errors: number;
}

export const NO_TESTS: Tally = { passed: 0, failed: 0, skipped: 0, todo: 0, errors: 0 };
