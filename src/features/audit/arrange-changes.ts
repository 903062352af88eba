import { groupBy } from '../../common/collections.ts';
import { withoutLabelNumbers } from '../../compare/index.ts';
import type { Finding } from './messages.ts';
import { type Change, causeKey } from './results.ts';

/** Puts the changes nearest to their causes first, and marks each that only repeats one of a class above it. */
export function arrangeChanges(findings: readonly Finding[]): Change[] {
  /** From a frame and a way of changing to the highest class that changed that way. */
  const origins = new Map<string, string>();
  const byWitness = groupBy(findings, ({ change }) => [...change.steps, change.query].join('\n'));
  return [...byWitness.values()]
    .map(merged)
    .toSorted((a, b) => a.above.length - b.above.length)
    .map(({ change, above, distance }) => {
      const way = wayOf(change);
      const inheritedFrom = above.map((name) => origins.get(`${name} ${way}`)).find(Boolean);
      origins.set(`${change.frame} ${way}`, inheritedFrom ?? change.frame);
      return { change: inheritedFrom === undefined ? change : { ...change, inheritedFrom }, distance };
    })
    .sort((a, b) => (a.distance === b.distance ? 0 : a.distance - b.distance))
    .map(({ change }) => change);
}

/** What came and went, and why. Labels lose their numbers, and the question's own instance its class. */
function wayOf({ frame, slot, kind, wholeFrame, diff, causes }: Change): string {
  const values = diff
    .filter((line) => line.kind !== 'same')
    .map((line) => `${line.kind} ${withoutLabelNumbers(line.text.replaceAll(`_${frame}1`, 'Self'))}`);
  return JSON.stringify([slot, kind, wholeFrame, values.sort(), causes[0]]);
}

/** The sweep, a test and the search for each of several edits may all come to one witness. */
function merged([first, ...others]: readonly Finding[]): Finding {
  const causes = [first, ...others].flatMap(({ change }) => change.causes);
  const distinct = new Map(causes.map((cause) => [causeKey(cause), cause]));
  return { ...first, change: { ...first.change, causes: [...distinct.values()] } };
}
