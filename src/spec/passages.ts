import { getOrMake } from '../common/collections.ts';
import type { Source } from '../km/index.ts';
import type { Offsets } from './edits.ts';
import { Fields } from './fields.ts';
import { kmInPlace, type Quoting } from './km-in-place.ts';
import { KM_KEYS, PROSE_KEYS, TEXT_KEYS, VALUE_KEYS } from './mask-km.ts';
import { columnsInKm, columnsInProse, soleColumnIn } from './placeholders.ts';
import { ANSWER_KEYS } from './suite.ts';
import { entriesIn, entryOf, oneOrMore, unlessMistaken, valueUnder, type YamlMap, type YamlNode } from './yaml-node.ts';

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
  /** Its step expects an error, or allows `cannot-fail`, so a mistake in it may be meant. */
  readonly mayBeWrong?: boolean;
  /** It is in the test of a table and has a `$column`, so it is not yet the text that runs. */
  readonly hasColumns?: boolean;
  /** In a spec: the key under which it is read. A cell has that of its column's first use. */
  readonly key?: string;
  readonly quoting?: Quoting;
}

/** A cell that is only a part of a name, as `Red` is under `*$color`. */
export interface NamePart {
  readonly cell: Passage;
  readonly before: string;
  readonly after: string;
}

/** Text that is no KM: a test's name, a reason, an expected output or error, or a cell that is used only in such text. */
export interface Prose extends Offsets {
  readonly key: string;
}

/** A spec's values. Each list is in the order of the text. */
export interface Contents {
  readonly passages: readonly Passage[];
  readonly nameParts: readonly NamePart[];
  readonly prose: readonly Prose[];
}

/** How the place of a text has it read. */
interface Reading extends Pick<Passage, 'role' | 'mayBeWrong'> {
  readonly key: string;
  readonly mayBeString?: boolean;
}

/** What the test of a table does with one column. */
interface Column {
  /** The first, and the first that expects an error. */
  readonly readings: Reading[];
  readonly affixes: Omit<NamePart, 'cell'>[];
  readonly proseKeys: Set<string>;
}

type Columns = Map<string, Column>;

/** A key counts wherever it stands, as it may be out of line for the moment. */
export function contentsOf(root: YamlNode, file: Source): Contents {
  const finder = new Finder(file);
  finder.visit(root);
  const inOrder = <Item>(byStart: Map<number, Item>): Item[] =>
    [...byStart].sort(([a], [b]) => a - b).map(([, item]) => item);
  return { passages: inOrder(finder.passages), nameParts: finder.nameParts, prose: inOrder(finder.prose) };
}

class Finder {
  /** By their starts, since an alias leads to one again. */
  readonly passages = new Map<number, Passage>();
  readonly prose = new Map<number, Prose>();
  readonly nameParts: NamePart[] = [];

  constructor(private readonly file: Source) {}

  visit(node: YamlNode, outerColumns?: Columns, isInExcusedTest = false): void {
    if (node.kind === 'list') for (const item of node.items) this.visit(item, outerColumns, isInExcusedTest);
    if (node.kind !== 'map') return;
    const rows = valueUnder(node, 'each');
    const columns = rows ? new Map<string, Column>() : outerColumns;
    const isExcused = isInExcusedTest || allowsMisspelling(node);
    const mayBeWrong = isExcused || hasError(node);
    for (const {
      key: { value: key },
      value,
    } of node.entries) {
      if (KM_KEYS.has(key)) {
        const role = ANSWER_KEYS.some((each) => each === key) ? 'values' : 'forms';
        this.take(value, { key, role, mayBeString: VALUE_KEYS.has(key), mayBeWrong }, columns);
      } else if (PROSE_KEYS.has(key) || TEXT_KEYS.has(key)) this.takeProse(value, key, columns);
      else if (key === 'after') this.take(value, { key, role: 'class' }, columns);
      else if (key === 'test-cases') this.take(valueUnder(value, 'todo'), { key, role: 'frame' });
      else if (key === 'for-all') {
        for (const entry of entriesIn(value)) {
          this.take(entry.key, { key, role: 'frame' });
          this.take(entry.value, { key, role: 'class' }, columns);
        }
      } else if (value !== rows) this.visit(value, columns, isExcused);
    }
    for (const { key, value } of entriesIn(rows)) this.takeCell(value, columns?.get(key.value));
  }

  private take(node: YamlNode | undefined, reading: Reading, columns?: Columns): void {
    for (const scalar of oneOrMore(node)) {
      if (scalar.kind !== 'scalar') continue;
      const placed = kmInPlace(scalar, this.file, reading);
      const known = this.passages.get(placed.start) ?? { ...placed, role: reading.role, key: reading.key };
      const hasColumns = columns !== undefined && noteColumns(placed.source.text, reading, columns, scalar === node);
      const marks = { ...(reading.mayBeWrong && { mayBeWrong: true }), ...(hasColumns && { hasColumns }) };
      this.passages.set(placed.start, { ...known, ...marks });
    }
  }

  private takeProse(node: YamlNode, key: string, columns?: Columns): void {
    this.prose.set(node.start, { key, start: node.start, end: node.end });
    if (columns === undefined || node.kind !== 'scalar') return;
    for (const name of columnsInProse(node.value)) columnNamed(name, columns).proseKeys.add(key);
  }

  private takeCell(cell: YamlNode, column: Column | undefined): void {
    const { readings = [], affixes = [], proseKeys = new Set() } = column ?? {};
    for (const reading of readings) this.take(cell, reading);
    if (cell.kind === 'scalar') {
      for (const each of affixes)
        this.nameParts.push({ cell: { ...kmInPlace(cell, this.file, {}), role: 'values' }, ...each });
    }
    if (readings.length + affixes.length > 0) return;
    this.takeProse(cell, [...TEXT_KEYS, ...PROSE_KEYS].find((key) => proseKeys.has(key)) ?? 'each');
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
    const { readings, affixes } = columnNamed(column, columns);
    if (before !== '' || after !== '') affixes.push({ before, after });
    else if (readings.length === 0 || (ofCell.mayBeWrong && !readings.at(-1)?.mayBeWrong)) readings.push(ofCell);
  }
  return uses.length > 0;
}

function columnNamed(name: string, columns: Columns): Column {
  return getOrMake(columns, name, () => ({ readings: [], affixes: [], proseKeys: new Set() }));
}

function allowsMisspelling(map: YamlMap): boolean {
  return oneOrMore(valueUnder(map, 'allow')).some((code) => code.kind === 'scalar' && code.value === 'cannot-fail');
}

function hasError(step: YamlMap): boolean {
  const entry = entryOf(step, 'error');
  const fields = entry && new Fields({ ...step, entries: [entry] }, ['error'], 'a step', '');
  return unlessMistaken(() => fields?.flagOrExcerpt('error')) !== undefined;
}
