import { groupBy } from '../common/collections.ts';
import { squeeze } from '../common/text.ts';
import { nearestName, type Source } from '../km/index.ts';
import { cellAsProse } from './cell-text.ts';
import type { Fields } from './fields.ts';
import { isColumnName, offsetOfColumn } from './placeholders.ts';
import type { Step, StepTest, TestKey } from './suite.ts';
import { type Cells, type ColumnUse, Template } from './template.ts';
import { SpecError, type YamlMap, type YamlNode, type YamlScalar } from './yaml-node.ts';

const ROW_EXAMPLE = "{ weight: 20, band: '*Light' }";

export interface TableRow {
  readonly node: YamlMap;
  readonly cells: Cells;
}

/** A test and the rows under its `each`, which have been checked against each other. */
export class TableReading {
  readonly template: Template;
  readonly rows: readonly TableRow[];
  private readonly uses: ReadonlyMap<string, readonly ColumnUse[]>;
  /** The columns that every row must give: all but those that are only answers. */
  private readonly inputs: readonly string[];
  /** For each step. */
  private readonly answerColumns: Step['cells'][] = [];

  /** Throws `SpecError`. */
  constructor(
    private readonly test: YamlMap,
    fields: Fields<TestKey>,
    private readonly source: Source,
  ) {
    const nodes = fields.isBlank('each') ? [] : (fields.list('each', ROW_EXAMPLE) ?? []);
    if (nodes.length === 0) {
      throw fields.error('each', '"each" has no rows, so this test would never run.', `Add one: - ${ROW_EXAMPLE}`);
    }
    this.rows = nodes.map(rowOf);
    this.template = new Template(test, source);
    this.uses = groupBy(this.template.uses, ({ column }) => column);
    this.inputs = [...this.uses].filter(([, uses]) => !isOnlyAnswer(uses)).map(([column]) => column);
    for (const { column, role, step } of this.template.uses) {
      if (role !== 'input' && role !== 'name')
        this.answerColumns[step] = { ...this.answerColumns[step], [role]: column };
    }
    this.checkColumns();
    for (const row of this.rows) this.checkInputs(row);
  }

  /** What the rows come to once they are filled in. It is worked out without doing so. */
  get size(): Template['size'] {
    const { parts, characters } = this.template.size;
    const size = { parts: parts * this.rows.length, characters: characters * this.rows.length };
    for (const [column, { value }] of this.rows.flatMap(({ cells }) => [...cells])) {
      size.characters += (value.end - value.start) * (this.uses.get(column)?.length ?? 0);
    }
    return size;
  }

  /** Puts the test that was read for each row at the row's line, under a name that tells it from the others. */
  placed(tests: readonly StepTest[]): StepTest[] {
    const { line, column } = this.source.locate(this.test.start);
    const table = { line, column, rows: tests.length, inputs: this.inputs };
    const captions = this.captions(tests);
    return tests.map((test, index) => {
      const rowLine = this.source.locate(this.rows[index].node.start).line;
      const steps = test.steps.map((step, at) => ({ ...step, line: rowLine, cells: this.answerColumns[at] }));
      return { ...test, name: squeeze(`${test.name} ${captions.get(index) ?? ''}`), line: rowLine, steps, table };
    });
  }

  /** By row: all its inputs if the name has no `$`, or else those that tell it from the rows of the same name. */
  private captions(tests: readonly StepTest[]): Map<number, string> {
    const isNamed = this.test.entries.some(({ key }) => key.value === 'name');
    const isFixed = isNamed && !this.template.uses.some(({ role }) => role === 'name');
    const textIn = (index: number, column: string): string => {
      const cell = this.rows[index].cells.get(column);
      return `${column}: ${cell && cellAsProse(cell.value)}`;
    };
    const captions = new Map<number, string>();
    for (const namesakes of groupBy([...tests.keys()], (index) => tests[index].name).values()) {
      const varies = (column: string): boolean => new Set(namesakes.map((index) => textIn(index, column))).size > 1;
      const shown = isFixed ? this.inputs : this.inputs.filter(varies);
      if (shown.length === 0) continue;
      for (const index of namesakes)
        captions.set(index, `(${shown.map((column) => textIn(index, column)).join(', ')})`);
    }
    return captions;
  }

  private checkColumns(): void {
    const keys = this.rows.flatMap(({ node }) => node.entries.map(({ key }) => key));
    const given = new Set(keys.map(({ value }) => value));
    // An answer that no row has is yet to be recorded, unless it looks like a slip for a column that checks nothing.
    const idle = [...given].filter((column) => this.uses.get(column)?.every(({ role }) => role === 'name'));
    for (const [column, uses] of this.uses) {
      if (given.has(column)) continue;
      const isAnswer = isOnlyAnswer(uses);
      const nearest = nearestName(column, isAnswer ? idle : given);
      if (!isAnswer || nearest) throw this.unknownColumn(uses[0], nearest, given);
    }
    const unused = keys.find(({ value }) => !this.uses.has(value));
    if (unused === undefined) return;
    const nearest = nearestName(unused.value, this.uses.keys());
    const message = `The test does not use the column "${unused.value}"${nearest ? `: did you mean "${nearest}"?` : '.'}`;
    throw new SpecError(unused.start, message, `Write $${unused.value} where its cells belong, or remove them.`);
  }

  private unknownColumn({ column, scalar }: ColumnUse, nearest: string | undefined, given: Set<string>): SpecError {
    const meant = nearest ?? [...given].find((each) => column.startsWith(`${each}-`));
    const offset = scalar.start + offsetOfColumn(this.source.text.slice(scalar.start, scalar.end), column);
    const message = `No row gives $${column}${meant ? `: did you mean $${meant}?` : '.'}`;
    return new SpecError(
      offset,
      message,
      `The columns are ${[...given].join(', ')}. For the text itself, write $$${column}.`,
    );
  }

  private checkInputs({ node, cells }: TableRow): void {
    const lacking = this.inputs.find((column) => !cells.has(column));
    if (lacking === undefined) return;
    const fix = `Give it one, or write ${lacking}: NIL. --update fills in only a cell that is all of an "expect" or an "output".`;
    throw new SpecError(node.start, `This row has no value for $${lacking}.`, fix);
  }
}

function isOnlyAnswer(uses: readonly ColumnUse[]): boolean {
  return uses.some(({ role }) => role !== 'name') && uses.every(({ role }) => role !== 'input');
}

function rowOf(node: YamlNode): TableRow {
  if (node.kind !== 'map' || node.entries.length === 0) {
    throw new SpecError(node.start, 'A row gives a cell for each column.', `Write it like this: - ${ROW_EXAMPLE}`);
  }
  const seen = new Set<string>();
  for (const { key } of node.entries) {
    if (!isColumnName(key.value)) throw badColumn(key);
    if (seen.has(key.value)) {
      throw new SpecError(
        key.start,
        `This row gives "${key.value}" twice.`,
        'Remove one, or start a new row with a dash.',
      );
    }
    seen.add(key.value);
  }
  const filled = node.entries.filter(({ value }) => value.kind !== 'scalar' || value.style !== 'empty');
  return { node, cells: new Map(filled.map((entry) => [entry.key.value, entry])) };
}

function badColumn({ start, value }: YamlScalar): SpecError {
  const usual =
    'Start with a letter, and use letters, digits, - and _. Put a cell that holds a comma in single quotes.';
  const fix = value.startsWith('$')
    ? 'Leave out the $ here.'
    : value.includes(':')
      ? 'Put a space after the colon.'
      : usual;
  return new SpecError(start, `"${value}" cannot be the name of a column.`, fix);
}
