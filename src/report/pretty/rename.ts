import { firstOfEach } from '../../common/collections.ts';
import { counted } from '../../common/text.ts';
import type { Mention, RenameReport } from '../../features/rename/index.ts';
import type { Blocks } from '../output.ts';
import { padCells } from '../table.ts';
import { printable, type Style, titled } from '../terminal.ts';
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
  const total = files.reduce((sum, { count }) => sum + count, 0);
  const names = `${from} to ${to}${inverse ? `, and ${inverse.from} to ${inverse.to},` : ''}`;
  const extent = `${counted(total, 'place')} of ${counted(files.length, 'file')}`;
  const changed = files.map(({ file, count }) => [file, counted(count, 'place')]);
  return [
    section(isWritten ? 'Changed' : 'Would change', changed, style),
    ...prettyMentions(left, style),
    [printable(`${isWritten ? 'Renamed' : 'Would rename'} ${names} in ${extent}.`)],
  ];
}

export function prettyMentions(mentions: readonly Mention[], style: Style): Blocks {
  return Object.entries(HEADINGS).flatMap(([kind, heading]) => {
    const rows = mentions.filter((each) => each.kind === kind).map((each) => [lineText(each), each.text]);
    const distinct = firstOfEach(rows, (row) => row.join());
    return rows.length === 0 ? [] : [section(heading, distinct, style)];
  });
}

function section(heading: string, rows: readonly string[][], style: Style): string[] {
  const lines = padCells(rows.map((row) => row.map(printable))).map(([place, text]) => `${style.cyan(place)}  ${text}`);
  return titled(heading, lines, style);
}
