/** A part of a spec's text, by its offsets. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** New text, or a part of the old text that is kept to the byte. */
export type Piece = string | Range;

/** Puts pieces, with `\n` for their line ends, in place of a range. */
export interface Edit extends Range {
  readonly pieces: readonly Piece[];
}

/** The whole of the edited text, with the line ends that it has. Only removals may overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): Piece[] {
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const result: Piece[] = [];
  let copied = 0;
  for (const { start, end, pieces } of edits.toSorted((a, b) => a.start - b.start)) {
    if (start > copied) result.push({ start: copied, end: start });
    for (const piece of pieces) result.push(typeof piece === 'string' ? piece.replaceAll('\n', newline) : piece);
    copied = Math.max(copied, end);
  }
  return [...result, { start: copied, end: text.length }];
}

export function joinPieces(text: string, pieces: readonly Piece[]): string {
  return pieces.map((piece) => (typeof piece === 'string' ? piece : text.slice(piece.start, piece.end))).join('');
}
