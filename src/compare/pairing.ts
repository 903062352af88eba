import type { Pool } from './pool.ts';
import type { Search } from './search.ts';
import type { Shape } from './shape.ts';

/**
 * Finds each pattern an unused value of its own, and gives their positions. Binds nothing.
 * The patterns must share no labels. This is then bipartite matching, which needs no backtracking.
 */
export function pairUp(patterns: readonly Shape[], pool: Pool, search: Search): number[] | undefined {
  const positionOf: number[] = [];
  const ownerOf = new Map<number, number>();
  const firstFree = new Map<number[], number>();
  const isFree = (position: number): boolean => !pool.used[position] && !ownerOf.has(position);
  const fits = (pattern: number, position: number): boolean =>
    search.couldMatch(patterns[pattern], pool.values[position]);

  const findFree = (pattern: number): number | undefined => {
    const { positions } = pool.candidates(patterns[pattern]);
    let next = firstFree.get(positions) ?? 0;
    for (; next < positions.length && !isFree(positions[next]) && !search.gaveUp; next++) search.step();
    firstFree.set(positions, next);
    for (; next < positions.length && !search.gaveUp; next++) {
      search.step();
      if (isFree(positions[next]) && fits(pattern, positions[next])) return positions[next];
    }
    return undefined;
  };

  /** Looks for a chain of patterns that can each move on to make room for the one before. */
  const place = (start: number): boolean => {
    const displacedBy = new Map<number, number | undefined>([[start, undefined]]);
    for (const pattern of displacedBy.keys()) {
      let position = findFree(pattern);
      if (position !== undefined) {
        for (let mover: number | undefined = pattern; mover !== undefined; mover = displacedBy.get(mover)) {
          const vacated: number = positionOf[mover];
          ownerOf.set(position, mover);
          positionOf[mover] = position;
          position = vacated;
        }
        return true;
      }
      for (const taken of pool.candidates(patterns[pattern]).positions) {
        search.step();
        if (search.gaveUp) return false;
        const owner = ownerOf.get(taken);
        if (owner !== undefined && !displacedBy.has(owner) && fits(pattern, taken)) displacedBy.set(owner, pattern);
      }
    }
    return false;
  };

  return patterns.every((_, pattern) => place(pattern)) ? positionOf : undefined;
}
