export interface Columns {
  /** The columns that hold figures, and so are aligned to the right. They count from 0. */
  readonly figures?: readonly number[];
  /** A cell that is longer than this does not widen its column: it pushes aside only the rest of its own row. */
  readonly widest?: number;
}

/** The cells, padded so that the columns line up. The last of a row gets no trailing spaces. */
export function padCells(
  rows: readonly (readonly string[])[],
  { figures = [], widest = Infinity }: Columns = {},
): string[][] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((width, { [column]: { length } }) => (length > widest ? width : Math.max(width, length)), 0),
  );
  const pad = (cell: string, column: number): string => {
    if (figures.includes(column)) return cell.padStart(widths[column]);
    return column === widths.length - 1 ? cell : cell.padEnd(widths[column]);
  };
  return rows.map((cells) => cells.map(pad));
}

/** A table as plain text, a line for each row. */
export function tableLines(rows: readonly (readonly string[])[], layout?: Columns): string[] {
  return padCells(rows, layout).map((cells) => cells.join('  ').trimEnd());
}
