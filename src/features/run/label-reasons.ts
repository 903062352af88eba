import {
  type Bindings,
  canonicalAnswer,
  ifComparable,
  type Labels,
  namesInText,
  replaceNamesInText,
} from '../../compare/index.ts';
import type { Sym, Term } from '../../km/index.ts';
import { reasonsIn, reworded, rewordedGraph, type WhyNode } from '../explain/index.ts';
import type { StepFailure } from './results.ts';

/** Puts labels in the place of generated names, so that the reasons and the drawing speak of instances as the diff does. */
export function withLabels(
  failure: StepFailure,
  labels: Labels,
  values: readonly Term[],
  ofDiff?: Bindings,
): StepFailure {
  // An error's message has KM's own names, and so its reasons keep them.
  if (failure.error || !(failure.why || failure.graph)) return failure;
  const labelOf = ifComparable(() => labelsIn(failure, labels, ofDiff ?? canonicalAnswer(values, labels).bindings));
  return labelOf
    ? rewordedFailure(failure, (text) => replaceNamesInText(text, (name) => labelOf.get(name) ?? name.name))
    : failure;
}

function rewordedFailure(failure: StepFailure, reword: (text: string) => string): StepFailure {
  const { why, wholeWhy, graph } = failure;
  return {
    ...failure,
    ...(why && { why: reworded(why, reword) }),
    ...(wholeWhy && { wholeWhy: reworded(wholeWhy, reword) }),
    ...(graph && { graph: rewordedGraph(graph, reword) }),
  };
}

/** No other instance may take a label of the diff, not even that of a value which is missing. */
function labelsIn(failure: StepFailure, labels: Labels, preferred: Bindings): Map<Sym, string> {
  const { why = [], wholeWhy = [], diff = [] } = failure;
  const texts: string[] = [];
  rewordedFailure(failure, (text) => texts[texts.push(text) - 1]);
  // The brief reason comes first, so that its labels are the same with a page and without.
  const names = [...new Set([...namesIn(why), ...namesIn(wholeWhy), ...texts.flatMap(namesInText)])];
  const reserved = new Set(diff.flatMap(({ text }) => namesInText(text)));
  const options = { preferred, isReserved: (label: Sym) => reserved.has(label) };
  const { bindings } = canonicalAnswer([names.map(({ name }) => name).join(' ')], labels, options);
  return new Map([...bindings].map(([label, name]) => [name, label.name]));
}

/** The oldest first, so that `_Situation1` comes before `_Situation2`. */
function namesIn(why: readonly WhyNode[]): Sym[] {
  const age = ({ name }: Sym): number => Number(/\d+$/.exec(name)?.[0]);
  return reasonsIn(why)
    .flatMap(({ text }) => namesInText(text))
    .sort((a, b) => age(a) - age(b));
}
