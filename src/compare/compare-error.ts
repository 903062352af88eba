/** A step cannot be judged at all. */
export class CompareError extends Error {
  constructor(
    readonly code: 'unknown-label' | 'size-limit' | 'match-limit',
    message: string,
    readonly fix: string,
  ) {
    super(message);
  }
}
