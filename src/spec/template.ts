import type { Source } from '../km/index.ts';
import { cellAsKm, cellAsProse, cellInString } from './cell-text.ts';
import { textOf } from './fields.ts';
import { KM_KEYS, VALUE_KEYS } from './mask-km.ts';
import { fillKm, fillProse, soleColumnIn } from './placeholders.ts';
import { scalarToKm } from './scalar-to-km.ts';
import { type AnswerKey, type KmText, RECORDED_KEYS } from './suite.ts';
import type { YamlEntry, YamlMap, YamlNode, YamlScalar } from './yaml-node.ts';

/** These are the same for every row. */
const FIXED_KEYS = new Set(['each', 'skip', 'todo', 'locked', 'allow']);
const CLASS_KEYS = new Set(['for-all', 'after']);

/** One `$name` in a test. */
export interface ColumnUse {
  readonly column: string;
  readonly scalar: YamlScalar;
  /** The key if the cell is all of an answer that can be recorded, `name` in the name, and `input` anywhere else. */
  readonly role: AnswerKey | 'name' | 'input';
  /** The index of the step. */
  readonly step: number;
}

/** A row's cells that are not blank, by column. */
export type Cells = ReadonlyMap<string, YamlEntry>;

type Filling<Part> = (cells: Cells) => Part;

/** A test that has `each`. For a row it gives the YAML of an ordinary test, which is then read as any other. */
export class Template {
  readonly uses: ColumnUse[] = [];
  /** How many values it has, and how long they are in all. */
  readonly size = { parts: 0, characters: 0 };
  /** A cell may be absent only if it is an answer. Throws `SpecError`. */
  readonly fill: Filling<YamlMap>;

  constructor(
    test: YamlMap,
    private readonly source: Source,
  ) {
    this.fill = this.map(test, 0);
  }

  private map(map: YamlMap, step: number, outerKey?: string): Filling<YamlMap> {
    const entries = map.entries.map((entry): Filling<YamlEntry> => {
      const key = outerKey ?? entry.key.value;
      if (FIXED_KEYS.has(key)) return this.fixed(entry);
      const sole = outerKey === undefined ? this.soleCell(entry, step) : undefined;
      if (sole) return sole;
      const value = this.node(entry.value, key, step);
      return (cells) => ({ ...entry, value: value(cells) });
    });
    return (cells) => ({ ...map, entries: entries.map((entry) => entry(cells)) });
  }

  private fixed(entry: YamlEntry): Filling<YamlEntry> {
    if (entry.key.value === 'allow' && entry.value.kind === 'list') this.size.parts += entry.value.items.length;
    return () => entry;
  }

  /** Under a key whose whole value is `$name`, the cell takes the value's place, and so mistakes are reported there. */
  private soleCell({ key, value, end }: YamlEntry, step: number): Filling<YamlEntry> | undefined {
    if (value.kind !== 'scalar' || key.value === 'name') return undefined;
    const column = soleColumnIn(isKm(key.value) ? this.kmOf(value, key.value).text : value.value);
    if (column === undefined) return undefined;
    this.size.parts++;
    this.uses.push({ column, scalar: value, step, role: RECORDED_KEYS.find((each) => each === key.value) ?? 'input' });
    return (cells) => {
      const cell = cells.get(column);
      if (cell === undefined) return { key, value: { ...value, style: 'empty', value: '' }, end };
      const isProse = !isKm(key.value) && cell.value.kind === 'scalar';
      const filled = isProse ? { ...cell.value, value: cellAsProse(cell.value) } : cell.value;
      return { key: { ...key, start: cell.key.start }, value: filled, end };
    };
  }

  private node(node: YamlNode, key: string, step: number): Filling<YamlNode> {
    this.size.parts++;
    if (node.kind === 'scalar') return this.scalar(node, key, step);
    if (node.kind === 'map') return this.map(node, step, key === 'steps' ? undefined : key);
    const items = node.items.map((item, index) => this.node(item, key, key === 'steps' ? index : step));
    return (cells) => ({ ...node, items: items.map((item) => item(cells)) });
  }

  private scalar(scalar: YamlScalar, key: string, step: number): Filling<YamlScalar> {
    this.size.characters += scalar.value.length;
    if (!scalar.value.includes('$')) return () => scalar;
    const km = isKm(key) ? this.kmOf(scalar, key) : undefined;
    const [text, fill] = km ? [km.text, fillKm] : [textOf(scalar), fillProse];
    fill(text, (column) => {
      this.uses.push({ column, scalar, step, role: key === 'name' ? 'name' : 'input' });
      return '';
    });
    return (cells) => {
      const value = fill(text, (column, where) => {
        const cell = cells.get(column)?.value;
        if (cell === undefined) return `$${column}`;
        if (where === 'prose') return cellAsProse(cell).trimEnd();
        return where === 'km' ? cellAsKm(cell, this.source) : cellInString(cell, this.source);
      });
      return km ? { ...scalar, km: { ...km, text: value } } : { ...scalar, style: 'double', value };
    };
  }

  private kmOf(scalar: YamlScalar, key: string): KmText {
    return scalarToKm(scalar, this.source, { mayBeString: VALUE_KEYS.has(key) });
  }
}

function isKm(key: string): boolean {
  return KM_KEYS.has(key) || CLASS_KEYS.has(key);
}
