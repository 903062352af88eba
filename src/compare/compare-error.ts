import type { Problem } from '../km/index.ts';

/** A step cannot be judged at all. */
export class CompareError extends Error {
  constructor(
    readonly code: string,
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
