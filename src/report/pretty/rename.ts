import { firstOfEach } from '../../common/collections.ts';
import { counted } from '../../common/text.ts';
import type { Mention, RenameReport } from '../../features/rename/index.ts';
import type { Blocks } from '../output.ts';
import { padCells } from '../table.ts';
import { printable, type Style } from '../terminal.ts';
import { lineText } from '../wording.ts';

/** The likeliest to matter first. */
const HEADINGS: Readonly<Record<Mention['kind'], string>> = {
  expected: 'Left in what tests expect, which may now fail',
  string: 'Left in strings',
  unread: 'Left in text that is not read',
  test: 'Left in the names of tests',
  comment: 'Left in comments',
};

export function prettyRename({ from, to, inverse, isWritten, files, left }: RenameReport, style: Style): Blocks {
  const section = (heading: string, rows: readonly string[][]): string[] => [
    style.bold(heading),
    ...padCells(rows.map((row) => row.map(printable))).map(([place, text]) => `  ${style.cyan(place)}  ${text}`),
  ];
  const leftAlone = Object.entries(HEADINGS).flatMap(([kind, heading]) => {
    const rows = left.filter((each) => each.kind === kind).map((each) => [lineText(each), each.text]);
    return rows.length === 0
      ? []
      : [
          section(
            heading,
            firstOfEach(rows, (row) => row.join()),
          ),
        ];
  });
  const places = counted(
    files.reduce((sum, { count }) => sum + count, 0),
    'place',
  );
  const names = `${from} to ${to}${inverse ? `, and ${inverse.from} to ${inverse.to},` : ''}`;
  const summary = `${isWritten ? 'Renamed' : 'Would rename'} ${names} in ${places} of ${counted(files.length, 'file')}.`;
  const changed = files.map(({ file, count }) => [file, counted(count, 'place')]);
  return [section(isWritten ? 'Changed' : 'Would change', changed), ...leftAlone, [printable(summary)]];
}
