// A test whose answer the types settle.

import { instancesOf, isAtom, isKnown, type Possible, slotAt } from '../../../index/index.ts';
import { isPlaceholder, isPlainName, type Node, type Problem, printTerm, W } from '../../../km/index.ts';
import { misfit, missingStep, nearerFrame, waysFrom, whatItIs } from './misfit.ts';
import type { TypeSite } from './type-site.ts';
import { boundInWords, inWords } from './wording.ts';

const CODE = 'impossible-comparison';

/** For `=`, `/=`, `includes` and `is-superset-of`. */
export function equalityWarnings(node: Node, site: TypeSite): Problem[] {
  const { types, overlap } = site;
  const sides = types.tree.nodesOf(node, [node.form.left, node.form.right]);
  if (sides.length < 2) return [];
  const isWritten = (side: Node): boolean => types.tree.leavesOf(side).every(isConstant);
  const [subject, object] = isWritten(sides[0]) ? sides.toReversed() : sides;
  const held = types.of(subject);
  if (isWritten(subject)) return [];
  const slot = subject.form.kind === 'path' ? slotAt(subject) : undefined;
  const verdict = node.form.word === '/=' ? 'These always differ' : 'These are never equal';
  return (isWritten(object) ? types.tree.leavesOf(object) : [object]).flatMap((other) => {
    site.constants.note(other, { slot, use: 'compared', wanted: held });
    const values = types.of(other);
    if (!isKnown(held) || !isKnown(values) || overlap.meet(held, values, 'strict')) return [];
    const bound = slot && types.boundsAt(subject).find((each) => !overlap.meet(each.values, values, 'strict'));
    const reason = slot && bound && !subject.form.className ? boundInWords(slot, bound) : whatItIs(subject, site);
    const isPlain = isConstant(other) && bound?.values.every(({ constant }) => constant !== undefined);
    const message = `${verdict}: ${reason}, and ${isPlain ? `not ${other.item.text}` : whatItIs(other, site)}.`;
    const { term } = other.item;
    if (overlap.isClassName(term) && overlap.meet(held, instancesOf([term]))) {
      return other.item.problem('warning', CODE, message, `To test for the class, write (… isa ${printTerm(term)}).`);
    }
    const direct = misfit(other, held, CODE, message, site);
    if (direct.replacement !== undefined || direct.code !== CODE) return direct;
    const ways = waysFrom(subject, values, site, 1);
    return ways.length > 0 ? missingStep(subject, ways, message) : direct;
  });
}

function isConstant({ item: { term } }: Node): boolean {
  return isAtom(term) && !isPlaceholder(term);
}

/** For `(x isa Class)`, and for the class in `(the Class slot of x)`. */
export function classTestWarning(node: Node, site: TypeSite): Problem | undefined {
  const { types, overlap, vocabulary } = site;
  const { className, frame } = node.form;
  if (className === undefined || !isPlainName(className.term)) return undefined;
  const name = className.term;
  if (!vocabulary.isClass(name)) {
    if (vocabulary.classesOf(name).length === 0) return undefined;
    const message = `This never holds: ${className.text} is an instance, and not a class.`;
    return className.problem('warning', CODE, message, `To test for that value, write (… = ${className.text}).`);
  }
  const wanted = instancesOf([name]);
  const rulesOut = (values: readonly Possible[]): boolean => isKnown(values) && !overlap.meet(values, wanted, 'strict');
  const fix = 'Test for another class, or mend the taxonomy.';
  const [slot, subject] = [slotAt(node), types.tree.nodeOf(node, frame)];
  if (subject === undefined) {
    const bound = types.boundsAt(node).find(({ values }) => rulesOut(values));
    if (!(slot && bound)) return undefined;
    const message = `This never has a value: ${boundInWords(slot, bound)}, which is never ${inWords(wanted)}.`;
    return className.problem('warning', CODE, message, fix);
  }
  const values = types.of(subject);
  if (!rulesOut(values) || isConstant(subject)) return undefined;
  const message = `This never holds: ${whatItIs(subject, site)}, which is never ${inWords(wanted)}.`;
  if (values.every((value) => overlap.classesOf(value).some((each) => vocabulary.areDisjoint(each, name)))) {
    return className.problem('warning', CODE, message, fix);
  }
  const meant = isPlaceholder(subject.item.term) ? nearerFrame(subject, wanted, site) : undefined;
  if (meant) return subject.item.problem('warning', CODE, message, `Did you mean ${meant}?`, meant);
  const ways = waysFrom(subject, wanted, site, 1).filter(([step]) => vocabulary.isSlot(step));
  if (ways.length > 0) return missingStep(subject, ways, message);
  // No range speaks for Self, and a case may give it a second class.
  return subject.item.term === W.Self ? undefined : className.problem('warning', CODE, message, fix);
}
