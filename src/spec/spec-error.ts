import { type Problem, placeAt, type Source } from '../km/index.ts';

export const INVALID_SPEC = 'invalid-spec';

/** A mistake in a spec, at an offset in its text. */
export class SpecError extends Error {
  constructor(
    readonly offset: number,
    message: string,
    readonly fix: string,
  ) {
    super(message);
  }

  toProblem(source: Source): Problem {
    const { message, fix, offset } = this;
    return { severity: 'error', code: INVALID_SPEC, message, fix, ...placeAt({ source, offset }) };
  }
}
