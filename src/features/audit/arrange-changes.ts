import { groupBy } from '../../common/collections.ts';
import { withoutLabelNumbers } from '../../compare/index.ts';
import type { Finding } from './messages.ts';
import { type Change, causeKey, type Downstream } from './results.ts';

/** A class may have dozens of changes that each list all the others, and an edit may change hundreds of classes. */
const MOST_WITH_REPEATS = 1000;

/** Puts the changes nearest to their causes first, and marks each that only repeats one of a class above it. */
export function arrangeChanges(findings: readonly Finding[]): Change[] {
  /** From a frame and a way of changing to the highest class that changed that way. */
  const origins = new Map<string, string>();
  const keysOf = ({ change }: Finding): string[] => change.causes.map(causeKey);
  const shown = new Set(findings.filter(({ change, isSpare }) => !isSpare && !change.isAddition).flatMap(keysOf));
  const isNeeded = (each: Finding): boolean =>
    !each.isSpare || shown.size === 0 || keysOf(each).some((key) => !shown.has(key));
  const byWitness = groupBy(withoutRepeatedErrors(findings.filter(isNeeded)), ({ change }) =>
    witnessKey(change.steps, change.query),
  );
  const withRepeatsMarked = (change: Change, index: number): Change => {
    const downstream = change.downstream?.flatMap((each): Downstream[] => {
      if (!byWitness.has(witnessKey(change.steps, each.query))) return [each];
      return index < MOST_WITH_REPEATS ? [{ ...each, isListed: true }] : [];
    });
    return downstream ? { ...change, downstream } : change;
  };
  return [...byWitness.values()]
    .map(merged)
    .toSorted((a, b) => a.above.length - b.above.length)
    .map(({ change, above, distances: [distance = Infinity] }) => {
      const way = wayOf(change);
      const inheritedFrom = above.map((name) => origins.get(`${name} ${way}`)).find(Boolean);
      // What a class's own slot holds, its subclasses and instances do not inherit.
      if (change.onInstance) origins.set(`${change.frame} ${way}`, inheritedFrom ?? change.frame);
      return { change: inheritedFrom === undefined ? change : { ...change, inheritedFrom }, distance };
    })
    .sort((a, b) => (a.distance === b.distance ? 0 : a.distance - b.distance))
    .map(({ change }, index) => withRepeatsMarked(change, index));
}

function withoutRepeatedErrors(findings: readonly Finding[]): Finding[] {
  const keyOf = ({ change: { slot, after, causes } }: Finding): string =>
    [slot, after, ...causes.map(causeKey).sort()].join();
  const direct = new Set(findings.filter(({ isDownstream }) => !isDownstream).map(keyOf));
  return findings.filter((each) => !each.isDownstream || !direct.has(keyOf(each)));
}

function witnessKey(steps: readonly string[], query: string): string {
  return [...steps, query].join('\n');
}

/** What came and went, and why. Labels lose their numbers, and the question's own instance its class. */
export function wayOf({ frame, slot, kind, wholeFrame, diff, causes }: Change): string {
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
