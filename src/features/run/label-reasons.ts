import { canonicalOutput, canonicalValues, ifComparable, type Labels } from '../../compare/index.ts';
import { printTerm, Sym, type Term } from '../../km/index.ts';
import { reasonsIn, reworded, type WhyNode } from '../explain/index.ts';
import type { StepFailure } from './results.ts';

type Terms = readonly Term[];

/** Puts labels in the place of generated names, so that the reasons speak of instances as the diff does. */
export function withLabels(failure: StepFailure, labels: Labels, values: Terms, unexpected: Terms = []): StepFailure {
  const { why, wholeWhy, error } = failure;
  // An error's message has KM's own names, and so its reasons keep them.
  if (why === undefined || error) return failure;
  // The brief reason comes first, so that its labels are the same with a page and without.
  const both = ifComparable(() => relabelled([...why, ...(wholeWhy ?? [])], labels, values, unexpected));
  if (both === undefined) return failure;
  return { ...failure, why: both.slice(0, why.length), ...(wholeWhy && { wholeWhy: both.slice(why.length) }) };
}

function relabelled(why: readonly WhyNode[], labels: Labels, values: Terms, unexpected: Terms): WhyNode[] {
  // New labels are numbered as they appear, so a first line names the answer's instances in the order of the diff.
  const ordered = canonicalValues(values, labels).map(({ position }) => values[position]);
  const instances = [...ordered.filter((value) => !unexpected.includes(value)), ...unexpected].filter(
    (value) => value instanceof Sym,
  );
  const firstLine = ['answer', ...instances.map((instance) => printTerm(instance))].join(' ');
  const lines = canonicalOutput([firstLine, ...reasonsIn(why).map(({ text }) => text)].join('\n'), labels).split('\n');
  let index = 0;
  return reworded(why, () => lines[++index]);
}
