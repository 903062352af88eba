import { getOrMake } from '../common/collections.ts';
import type { Source } from '../km/index.ts';
import { Fields } from './fields.ts';
import { kmInPlace } from './km-in-place.ts';
import { KM_KEYS, VALUE_KEYS } from './mask-km.ts';
import { columnsInKm, soleColumnIn } from './placeholders.ts';
import { ANSWER_KEYS } from './suite.ts';
import { entryOf, oneOrMore, unlessMistaken, valueUnder, type YamlMap, type YamlNode } from './yaml-node.ts';

/** One piece of KM text in a file. */
export interface Passage {
  /**
   * As long as it is in the file, and placed there. YAML's own escapes are blanked out. It takes in the blanks after it,
   * where the next word would be typed.
   */
  readonly source: Source;
  /** The offset in the file of its first character. */
  readonly start: number;
  /**
   * - `forms`: they are evaluated, as under `setup`, `do` and `query`.
   * - `values`: an answer, or a cell of a table that is a part of a form.
   * - `class`: the name of one, as under `after`.
   * - `frame`: the name of any frame, as a key of `for-all`.
   */
  readonly role: 'forms' | 'values' | 'class' | 'frame';
  /** Its step expects an error, so a mistake in it may be meant. */
  readonly expectsError?: boolean;
  /** It is in the test of a table and has a `$column`, so it is not yet the text that runs. */
  readonly hasColumns?: boolean;
}

/** How the place of a text has it read. */
interface Reading extends Pick<Passage, 'role' | 'expectsError'> {
  readonly mayBeString?: boolean;
}

/** For each column of a table that stands for KM text. */
type Columns = Map<string, Reading[]>;

/** In the order of the text, each once. A key counts wherever it stands, as it may be out of line for the moment. */
export function passagesIn(root: YamlNode, file: Source): Passage[] {
  const finder = new PassageFinder(file);
  finder.visit(root);
  return [...finder.passages.values()].sort((a, b) => a.start - b.start);
}

class PassageFinder {
  /** By their starts. */
  readonly passages = new Map<number, Passage>();

  constructor(private readonly file: Source) {}

  visit(node: YamlNode, outerColumns?: Columns): void {
    if (node.kind === 'list') for (const item of node.items) this.visit(item, outerColumns);
    if (node.kind !== 'map') return;
    const rows = valueUnder(node, 'each');
    const columns = rows ? new Map<string, Reading[]>() : outerColumns;
    const expectsError = hasError(node);
    for (const { key, value } of node.entries) {
      if (KM_KEYS.has(key.value)) {
        const role = ANSWER_KEYS.some((each) => each === key.value) ? 'values' : 'forms';
        this.take(value, { role, mayBeString: VALUE_KEYS.has(key.value), expectsError }, columns);
      } else if (key.value === 'after') this.take(value, { role: 'class' }, columns);
      else if (key.value === 'test-cases') this.take(valueUnder(value, 'todo'), { role: 'frame' });
      else if (key.value === 'for-all' && value.kind === 'map') {
        for (const entry of value.entries) {
          this.take(entry.key, { role: 'frame' });
          this.take(entry.value, { role: 'class' }, columns);
        }
      } else if (value !== rows) this.visit(value, columns);
    }
    for (const row of oneOrMore(rows)) {
      for (const { key, value } of row.kind === 'map' ? row.entries : []) {
        for (const reading of columns?.get(key.value) ?? []) this.take(value, reading);
      }
    }
  }

  private take(node: YamlNode | undefined, reading: Reading, columns?: Columns): void {
    for (const scalar of oneOrMore(node)) {
      if (scalar.kind !== 'scalar') continue;
      const { source, start } = kmInPlace(scalar, this.file, reading);
      const known = this.passages.get(start) ?? { source, start, role: reading.role };
      const hasColumns = columns !== undefined && noteColumns(source.text, reading, columns, scalar === node);
      const marks = { ...(reading.expectsError && { expectsError: true }), ...(hasColumns && { hasColumns }) };
      this.passages.set(start, { ...known, ...marks });
    }
  }
}

/** A cell that is all of a value is read as that value would be. One that is a part of a word is no KM text by itself. */
function noteColumns(text: string, reading: Reading, columns: Columns, isAllOfValue: boolean): boolean {
  const uses = text.includes('$') ? columnsInKm(text) : [];
  const isSole = uses.length === 1 && soleColumnIn(text) !== undefined;
  const ofCell: Reading = {
    ...reading,
    ...(!isSole && { role: 'values' }),
    ...(!(isSole && isAllOfValue) && { mayBeString: true }),
  };
  for (const { column, before, after } of uses) {
    if (before !== '' || after !== '') continue;
    const readings = getOrMake(columns, column, () => []);
    if (readings.length === 0 || (ofCell.expectsError && !readings.at(-1)?.expectsError)) readings.push(ofCell);
  }
  return uses.length > 0;
}

function hasError(step: YamlMap): boolean {
  const entry = entryOf(step, 'error');
  const fields = entry && new Fields({ ...step, entries: [entry] }, ['error'], 'a step', '');
  return unlessMistaken(() => fields?.flagOrExcerpt('error')) !== undefined;
}
