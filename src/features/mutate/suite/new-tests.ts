import { firstOfEach, groupBy } from '../../../common/collections.ts';
import { namesInText, toleranceBetween } from '../../../compare/index.ts';
import { layOutAnswer, type NewStep, type NewTest } from '../../../spec/index.ts';
import { expectedOf, isAsked, keyOf, type Pinned } from './pinned.ts';
import { columnFor, type Table, tablesOf } from './tables.ts';
import { listed, type Phrase } from './title.ts';

const FACTS_NAMED = 3;
/** A name may grow by so many facts, to differ from another. */
const MOST_ADDED = 12;

/** The tests to write for these groups, less any repeat, each under a name that the spec and the others lack. */
export function newTestsOf(
  groups: readonly (readonly Pinned[])[],
  spec: { readonly tests: readonly { readonly name: string }[]; readonly tolerance?: number },
): NewTest[] {
  const copies = groupBy(groups.flat(), keyOf);
  const firsts = new Map(
    [...copies.values()].map(([first, ...others]): [Pinned, Pinned] => {
      const unlikeAt = (index: number): string[] =>
        [first, ...new Set(others)].flatMap(({ steps }) => steps[index].unlike);
      return [first, { ...first, steps: first.steps.map((step, index) => ({ ...step, unlike: unlikeAt(index) })) }];
    }),
  );
  const tables = tablesOf(
    [...new Set(groups)].map((group) =>
      group.flatMap((test) => {
        const merged = firsts.get(test);
        firsts.delete(test);
        return merged ?? [];
      }),
    ),
  );
  const taken = new Set(spec.tests.map(({ name }) => name));
  return tables.map((table) => {
    const name = nameOf(table, taken);
    const each = table.rows.map((_, row) =>
      Object.fromEntries(table.columns.map((column) => [column.name, column.cells[row]])),
    );
    return { name, steps: stepsOf(table, spec.tolerance), ...(table.rows.length > 1 && { each }) };
  });
}

function nameOf(table: Table, taken: Set<string>): string {
  const titles = table.rows.map(({ title }) => title);
  const [{ subject, facts, decisive, outcome, further }] = titles;
  /** Undefined if the rows have no one way to say it. */
  const worded = (phrases: readonly (Phrase | undefined)[]): (() => string) | undefined => {
    const [first] = phrases;
    if (first === undefined || phrases.every((each) => each?.text === first.text)) return first && (() => first.text);
    const cells = phrases.flatMap((each) =>
      each?.cell && each.cell.pattern === first.cell?.pattern ? each.cell.value : [],
    );
    if (cells.length < phrases.length) return undefined;
    return () => first.cell?.pattern.replace('$', () => columnFor(table, first.label, cells)) ?? '';
  };
  const shared = facts.map((fact, index) => {
    const place = facts.slice(0, index).filter(({ label }) => label === fact.label).length;
    const phrases = titles.map((title) => title.facts.filter(({ label }) => label === fact.label).at(place));
    return {
      word: worded(phrases),
      varies: phrases.some((each) => each?.text !== fact.text),
      isDecisive: index < decisive,
    };
  });
  const usable = shared.filter(({ word }) => word !== undefined);
  const varying = usable.filter(({ varies }) => varies);
  const leading = varying.some(({ isDecisive }) => isDecisive)
    ? varying.filter(({ isDecisive }) => isDecisive)
    : varying;
  const first = firstOfEach([...leading, ...usable.filter(({ isDecisive }) => isDecisive)], (each) => each).slice(
    0,
    FACTS_NAMED,
  );
  const ordered = [...first, ...usable.filter((each) => !first.includes(each))];
  const result = worded(titles.map((title) => title.outcome))?.() ?? `has its ${outcome.label}`;

  for (let added = 0; ; added++) {
    const shown = ordered.slice(0, first.length + added).map(({ word }) => word?.() ?? '');
    const more = table.rows.length > 1 ? [] : further.slice(0, Math.max(0, first.length + added - ordered.length));
    const name = [subject, shown.length > 0 ? `with ${listed(shown)}` : [], listed([result, ...more])].flat().join(' ');
    if (taken.has(name) && added < MOST_ADDED) continue;
    taken.add(name);
    return name;
  }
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
