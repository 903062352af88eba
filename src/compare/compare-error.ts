import type { Problem } from '../km/index.ts';

/** An answer cannot be compared at all: it is too large, or the expected one cannot be checked. */
export class CompareError extends Error {
  constructor(
    readonly code: Problem['code'],
    message: string,
    readonly fix?: string,
    /** The whole problem, if the engine found it. */
    readonly problem?: Problem,
  ) {
    super(message);
  }

  static from(problem: Problem): CompareError {
    return new CompareError(problem.code, problem.message, problem.fix, problem);
  }
}

/** Undefined if the work throws `CompareError`. */
export function ifComparable<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof CompareError) return undefined;
    throw error;
  }
}
