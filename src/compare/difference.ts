/** One value of an answer, or one line of printed output, in canonical text. */
export interface DiffLine {
  /** `missing` was expected and did not come; `unexpected` came and was not expected. */
  readonly kind: 'same' | 'missing' | 'unexpected';
  readonly text: string;
}
