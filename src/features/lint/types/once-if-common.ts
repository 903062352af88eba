import { groupBy } from '../../../common/collections.ts';
import type { Problem } from '../../../km/index.ts';
import { FEW_USES } from '../undeclared-names.ts';

/**
 * What a KB does again and again is no slip, and it is the declaration that needs mending. So of many problems with one
 * cause only the first is kept, with the places of the others.
 */
export function onceIfCommon(problems: readonly Problem[], causeOf: (problem: Problem) => string): Problem[] {
  const groups = groupBy(problems, (problem) => (problem.replacement === undefined ? causeOf(problem) : problem));
  return [...groups.values()].flatMap(([first, ...others]) => {
    if (others.length < FEW_USES) return [first, ...others];
    return {
      ...first,
      message: `${first.message} There are ${others.length} more like it.`,
      fix: 'If they are all meant, mend the declarations.',
      related: others.map(({ file, line, column, message }) => ({ file, line, column, note: message })),
    };
  });
}
