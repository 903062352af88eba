import type { KbView, Sym } from '../km/index.ts';

/** The frame and each class above it, nearest first, with the number of links that lead there. */
export function lineage(frame: Sym, kb: KbView): Map<Sym, number> {
  const distances = new Map([[frame, 0]]);
  for (const [name, distance] of distances) {
    const parents = name === frame && !kb.isClass(frame) ? kb.classesOf(frame) : kb.superclassesOf(name);
    for (const parent of parents) if (!distances.has(parent)) distances.set(parent, distance + 1);
  }
  return distances;
}
