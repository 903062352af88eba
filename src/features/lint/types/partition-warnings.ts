import { isAtTop } from '../../../index/index.ts';
import { type Node, type Problem, printTerm, Sym, W } from '../../../km/index.ts';
import type { TypeSite } from './type-site.ts';

/** For a filler of `superclasses` that puts a class under both sides of a partition. KM loads that without a word. */
export function partitionWarning({ filler, parent }: Node, { vocabulary }: TypeSite): Problem | undefined {
  const className = parent?.form.kind === 'fact' && isAtTop(parent) ? parent.form.frame.term : undefined;
  if (filler?.slot.term !== W.superclasses || !(className instanceof Sym)) return undefined;
  const sides = vocabulary.ownDisjointParentsOf(className);
  if (sides === undefined) return undefined;
  const [name, one, other] = [className, ...sides].map((each) => printTerm(each));
  const message = `${name} falls under both ${one} and ${other}, which a partition keeps apart.`;
  const fix = 'Take it out from under one of them, or mend the partition.';
  return filler.values.find(({ term }) => term === sides[1])?.problem('warning', 'disjoint-superclasses', message, fix);
}
