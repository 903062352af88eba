// Tests that differ only in a few values become the rows of one table.

import { groupBy, sameItems } from '../../../common/collections.ts';
import { nameKeeper } from '../../../common/name-keeper.ts';
import { namesInText } from '../../../compare/index.ts';
import { fillerOf, List, list, printTerm, readTerm, slotAskedBy, sym, type Term, W } from '../../../km/index.ts';
import { isColumnName } from '../../../spec/index.ts';
import { cellOf } from './phrases.ts';
import { expectedOf, isAsked, type Pinned, type PinnedStep } from './pinned.ts';

const MOST_INPUTS = 3;
const HOLE = sym('$');

export interface Column {
  readonly name: string;
  /** One for each row. */
  readonly cells: readonly string[];
}

/** With one row it has no columns, and is a plain test. */
export interface Table {
  readonly rows: readonly Pinned[];
  readonly columns: Column[];
  /** Those of the first row, with `$name` for each cell. */
  readonly steps: readonly (PinnedStep & { readonly expect?: string })[];
}

/** A value that a test states. */
interface Input {
  readonly slot: string;
  readonly value: string;
}

/** Puts what `fill` gives in the place of each plain value of a slot. */
function withInputs(term: Term, fill: (slot: string, value: Term) => Term): Term {
  const filler = fillerOf(term);
  if (filler && filler.slot !== W.instanceOf) {
    const values = filler.values.map((value) =>
      value instanceof List ? withInputs(value, fill) : fill(filler.slot.name, value),
    );
    return list([filler.slot, list(values)]);
  }
  return term instanceof List && term.items.length > 0 ? list(term.items.map((item) => withInputs(item, fill))) : term;
}

function hasLabel(step: PinnedStep): boolean {
  return namesInText(expectedOf(step)).length > 0;
}

/** Tests of one shape differ only in their inputs and answers. One that cannot be a row has a shape of its own. */
function shapeOf(test: Pinned): { shape: string | Pinned; inputs: Input[] } {
  const inputs: Input[] = [];
  const masked = test.steps.map((step) => {
    const form = withInputs(readTerm(step.form), (slot, value) => {
      inputs.push({ slot, value: printTerm(value) });
      return HOLE;
    });
    return `${isAsked(step)} ${printTerm(form)}`;
  });
  const isPlain = test.steps.every((step) => !step.error && !`${step.form}${expectedOf(step)}`.includes('$'));
  return { shape: isPlain && test.steps.filter(hasLabel).length <= 1 ? masked.join('\n') : test, inputs };
}

function varying(rows: readonly (readonly Input[])[]): number[] {
  return [...rows[0].keys()].filter((index) => rows.some((row) => row[index].value !== rows[0][index].value));
}

/** Each group goes into one table if it can, as the two sides of a boundary do, and may share it with others. The order is kept. */
export function tablesOf(groups: readonly (readonly Pinned[])[]): Table[] {
  const tables: { rows: Pinned[]; inputs: Input[][] }[] = [];
  const byShape = new Map<string | Pinned, typeof tables>();
  for (const group of groups) {
    for (const [shape, alike] of groupBy(
      group.map((test) => ({ test, ...shapeOf(test) })),
      ({ shape }) => shape,
    )) {
      const [rows, inputs] = [alike.map(({ test }) => test), alike.map((each) => each.inputs)];
      const others = byShape.get(shape) ?? [];
      const host = others.find((table) => varying([...table.inputs, ...inputs]).length <= MOST_INPUTS);
      host?.rows.push(...rows);
      host?.inputs.push(...inputs);
      if (host) continue;
      tables.push({ rows, inputs });
      byShape.set(shape, [...others, ...tables.slice(-1)]);
    }
  }
  return tables.map(({ rows, inputs }) => {
    const compare = (a: number, b: number): number =>
      varying(inputs)
        .map((at) => Number(inputs[a][at].value) - Number(inputs[b][at].value))
        .find(Boolean) ?? 0;
    const order = [...rows.keys()].sort(compare);
    return tableOf(
      order.map((index) => rows[index]),
      order.map((index) => inputs[index]),
    );
  });
}

function tableOf(rows: readonly Pinned[], inputs: readonly (readonly Input[])[]): Table {
  const columns: Column[] = [];
  if (rows.length === 1) return { rows, columns, steps: rows[0].steps };
  const differing = varying(inputs);
  let next = 0;
  const steps = rows[0].steps.map((step, index) => {
    const form = withInputs(readTerm(step.form), (slot, value) => {
      const at = next++;
      return differing.includes(at)
        ? sym(
            addColumn(
              columns,
              slot,
              inputs.map((row) => row[at].value),
            ),
          )
        : value;
    });
    return { ...step, form: printTerm(form), unlike: rows.flatMap((row) => row.steps[index].unlike) };
  });
  // Every answer has a cell, even one that all rows share, since `--update` writes only cells.
  const answered = steps.map((step, index) => {
    if (!isAsked(step)) return step;
    const cells = rows.map((row) => cellOf(row.steps[index].values ?? []));
    const asked = slotAskedBy(readTerm(rows[0].steps[index].form))?.name ?? 'answer';
    return { ...step, expect: addColumn(columns, asked, cells) };
  });
  return { rows, columns, steps: answered };
}

/** Gives `$name`. */
function addColumn(columns: Column[], wanted: string, cells: readonly string[]): string {
  const unique = nameKeeper(
    columns.map(({ name }) => name),
    (stem, copy) => `${stem}-${copy}`,
  );
  const name = unique(isColumnName(wanted) ? wanted : 'value');
  columns.push({ name, cells });
  return `$${name}`;
}

/** The `$name` of a column about this label that has these cells. One is added if there is none. */
export function columnFor({ columns }: Table, label: string, cells: readonly string[]): string {
  const known = columns.find((column) => column.name.startsWith(label) && sameItems(column.cells, cells));
  return known ? `$${known.name}` : addColumn(columns, label, cells);
}
