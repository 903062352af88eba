import { getOrMake } from '../../../common/collections.ts';
import { series } from '../../../common/text.ts';
import { namesInText, toleranceBetween } from '../../../compare/index.ts';
import { layOutAnswer, type NewStep, type NewTest } from '../../../spec/index.ts';
import { type Phrase } from './phrases.ts';
import { expectedOf, isAsked, keyOf, type Pinned } from './pinned.ts';
import { columnFor, type Table, tablesOf } from './tables.ts';

const FACTS_NAMED = 3;
/** A name may grow by so many facts, to differ from another. */
const MOST_ADDED = 12;

/** The tests to write for these groups, less any repeat, each under a name that the spec and the others lack. */
export function newTestsOf(
  groups: readonly (readonly Pinned[])[],
  spec: { readonly tests: readonly { readonly name: string }[]; readonly tolerance?: number },
): NewTest[] {
  const tables = tablesOf(withoutRepeats(groups));
  const taken = new Set(spec.tests.map(({ name }) => name));
  return tables.map((table) => {
    const name = nameOf(table, taken);
    const each = table.rows.map((_, row) =>
      Object.fromEntries(table.columns.map((column) => [column.name, column.cells[row]])),
    );
    return { name, steps: stepsOf(table, spec.tolerance), ...(table.rows.length > 1 && { each }) };
  });
}

/** A test goes if another does the same, or does that and then asks more. What it was to kill passes to the other. */
function withoutRepeats(groups: readonly (readonly Pinned[])[]): Pinned[][] {
  const hosts = new Map<string, Pinned>();
  const copies = new Map<Pinned, Pinned>();
  for (const test of [...new Set(groups.flat())].sort((a, b) => b.steps.length - a.steps.length)) {
    const host = hosts.get(keyOf(test.steps)) ?? {
      ...test,
      steps: test.steps.map((step) => ({ ...step, unlike: [] })),
    };
    for (const [index, { unlike }] of test.steps.entries()) host.steps[index].unlike.push(...unlike);
    if (hosts.has(keyOf(test.steps))) continue;
    copies.set(test, host);
    for (const index of test.steps.keys()) getOrMake(hosts, keyOf(test.steps.slice(0, index + 1)), () => host);
  }
  const unwritten = new Set(copies.keys());
  return groups.map((group) => group.flatMap((test) => (unwritten.delete(test) && copies.get(test)) || []));
}

/** Gives the words for what the rows each say, adding a column if they need one. Undefined if they have no one way to say it. */
function wording(phrases: readonly (Phrase | undefined)[], table: Table): (() => string) | undefined {
  const [first] = phrases;
  if (first === undefined || phrases.every((each) => each?.text === first.text)) return first && (() => first.text);
  const { before, after } = first.cell ?? {};
  const cells = phrases.flatMap((each) =>
    each?.cell && each.cell.before === before && each.cell.after === after ? each.cell.value : [],
  );
  return cells.length < phrases.length ? undefined : () => `${before}${columnFor(table, first.label, cells)}${after}`;
}

/** A table is named for the facts whose tests go both ways in it, and a plain test for those that its rule read last. */
function nameOf(table: Table, taken: Set<string>): string {
  const titles = table.rows.map(({ title }) => title);
  const [{ subject, facts, decisive, outcome, further }] = titles;
  const ranked = facts.flatMap((fact, index) => {
    const place = facts.slice(0, index).filter(({ label }) => label === fact.label).length;
    const phrases = titles.map((title) => title.facts.filter(({ label }) => label === fact.label).at(place));
    const words = wording(phrases, table);
    const [turns, varies] = (['turns', 'text'] as const).map((key) =>
      phrases.some((each) => each?.[key] !== fact[key]),
    );
    return words ? { words, varies, rank: (turns ? 4 : 0) + (index < decisive ? 2 : 0) + (varies ? 1 : 0) } : [];
  });
  const ordered = ranked.sort((a, b) => b.rank - a.rank);
  const leading = ordered.filter(({ rank }) => rank >= (ordered[0].rank >= 4 ? 4 : 2)).slice(0, FACTS_NAMED).length;
  // Some fact must tell the rows apart.
  const least = Math.max(leading, ordered.findIndex(({ varies }) => varies) + 1);
  const outcomes = wording(
    titles.map((title) => title.outcome),
    table,
  );
  const nameWith = (count: number): string => {
    const shown = ordered.slice(0, count).map(({ words }) => words());
    const more = table.rows.length > 1 ? [] : further.slice(0, Math.max(0, count - ordered.length));
    const result = series([outcomes?.() ?? `has its ${outcome.label}`, ...more]);
    return shown.length > 0 ? `${subject} with ${series(shown)} ${result}` : `${subject} ${result}`;
  };
  let count = least;
  while (taken.has(nameWith(count)) && count < least + MOST_ADDED) count++;
  const name = nameWith(count);
  taken.add(name);
  return name;
}

/** Forms that only set the case up share one `do`. */
function stepsOf({ steps, rows }: Table, usual: number | undefined): NewStep[] {
  const written: NewStep[] = [];
  let hasLabels = false;
  for (const [index, step] of steps.entries()) {
    const last = written.at(-1);
    if (!isAsked(step)) {
      if (last?.do === undefined) written.push({ do: step.form });
      else written[written.length - 1] = { do: `${last.do}\n${step.form}` };
    } else if (step.error) written.push({ query: step.form, error: step.error });
    else {
      const tolerances = rows.flatMap(({ steps: { [index]: own } }) =>
        [...new Set(own.unlike)].flatMap((other) => toleranceBetween(expectedOf(own), other, usual) ?? []),
      );
      // Labels hold across a test, so an answer that follows one with labels is left for the spec's own run to record.
      const isLabelled = namesInText(expectedOf(step)).length > 0;
      const expect = step.expect ?? (hasLabels && isLabelled ? undefined : layOutAnswer(step.values ?? []));
      hasLabels ||= isLabelled;
      written.push({
        query: step.form,
        expect,
        tolerance: tolerances.length > 0 ? Math.min(...tolerances) : undefined,
      });
    }
  }
  return written;
}
