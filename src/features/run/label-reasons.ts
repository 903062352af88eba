import {
  canonicalOutput,
  canonicalValues,
  ifComparable,
  type Labels,
  namesInText,
  replaceNamesInText,
} from '../../compare/index.ts';
import { printTerm, Sym, type Term } from '../../km/index.ts';
import { reworded, rewordedGraph } from '../explain/index.ts';
import type { StepFailure } from './results.ts';

type Terms = readonly Term[];

/** Puts labels in the place of generated names, so that the reasons and the drawing speak of instances as the diff does. */
export function withLabels(failure: StepFailure, labels: Labels, values: Terms, unexpected: Terms = []): StepFailure {
  // An error's message has KM's own names, and so its reasons keep them.
  if (failure.error || !(failure.why || failure.graph)) return failure;
  const texts: string[] = [];
  rewordedFailure(failure, (text) => texts[texts.push(text) - 1]);
  const labelOf = ifComparable(() => labelsIn(texts, labels, values, unexpected));
  return labelOf
    ? rewordedFailure(failure, (text) => replaceNamesInText(text, (name) => labelOf.get(name) ?? name.name))
    : failure;
}

/** The brief reason comes first, so that its labels are the same with a page and without. */
function rewordedFailure(failure: StepFailure, reword: (text: string) => string): StepFailure {
  const { why, wholeWhy, graph } = failure;
  return {
    ...failure,
    ...(why && { why: reworded(why, reword) }),
    ...(wholeWhy && { wholeWhy: reworded(wholeWhy, reword) }),
    ...(graph && { graph: rewordedGraph(graph, reword) }),
  };
}

function labelsIn(texts: readonly string[], labels: Labels, values: Terms, unexpected: Terms): Map<Sym, string> {
  // New labels are numbered as they appear, so the answer's instances come first, in the order of the diff.
  const ordered = canonicalValues(values, labels).map(({ position }) => values[position]);
  const instances = [...ordered.filter((value) => !unexpected.includes(value)), ...unexpected].filter(
    (value) => value instanceof Sym,
  );
  const names = [...new Set([...instances.map((instance) => printTerm(instance)), ...texts].flatMap(namesInText))];
  const given = canonicalOutput(names.map(({ name }) => name).join(' '), labels).split(' ');
  return new Map(names.map((name, index) => [name, given[index]]));
}
