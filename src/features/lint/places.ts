import { firstOfEach } from '../../common/collections.ts';
import type { Problem, Source } from '../../km/index.ts';

/** By file, in the order of the sources, and then by place. */
export function inOrderOfText(problems: readonly Problem[], sources: readonly Source[]): Problem[] {
  const order = new Map(sources.map(({ file }, index) => [file, index]));
  const fileRank = ({ file }: Problem): number => order.get(file ?? '') ?? -1;
  return problems.toSorted(
    (a, b) => fileRank(a) - fileRank(b) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0),
  );
}

/** One slip is one finding. A name that is misspelt is out of its slot's range as well, say. */
export function atOtherPlaces(problems: readonly Problem[], earlier: readonly Problem[]): Problem[] {
  const placeOf = ({ file, line, column }: Problem): string => `${file}:${line}:${column}`;
  const taken = new Set(earlier.map(placeOf));
  return firstOfEach(problems, placeOf).filter((problem) => !taken.has(placeOf(problem)));
}
