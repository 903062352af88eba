// A slot that is asked of, or given to, a frame outside its domain.

import { isKnown, type Possible, slotAt } from '../../../index/index.ts';
import { isNothing, type Node, type Problem, printTerm, type Sym } from '../../../km/index.ts';
import { missingStep, nearerFrame, waysFrom, whatItIs } from './misfit.ts';
import type { TypeSite } from './type-site.ts';
import { inWords } from './wording.ts';

/** For a path, a triple or a `(slot (values))`. */
export function domainWarning(node: Node, site: TypeSite): Problem | undefined {
  const slot = slotAt(node);
  if (slot === undefined || !site.types.isOutsideDomain(node)) return undefined;
  const [domain, owners] = [site.slots.domainOf(slot), site.types.ownerOf(node)];
  if (!isKnown(owners) || node.filler?.values.every(({ term }) => isNothing(term))) return undefined;
  const claim = `${printTerm(slot)} is a slot of ${inWords(domain)}`;
  if (node.filler) return wronglyGiven(node, owners, domain, claim, site);
  const owner = site.types.tree.nodeOf(node, node.form.frames ?? node.form.frame);
  return owner && wronglyAsked(owner, slot, claim, site);
}

function wronglyGiven(
  { filler, parent }: Node,
  owners: readonly Possible[],
  domain: readonly Possible[],
  claim: string,
  { overlap, steps }: TypeSite,
): Problem | undefined {
  const [{ constant }] = owners;
  if (overlap.isClassName(constant)) {
    if (parent?.form.kind !== 'fact' || !steps.areAmong([{ className: constant }], domain)) return undefined;
    const message = `This gives ${filler?.slot.text} to the class ${printTerm(constant)} itself, and not to its instances.`;
    return filler?.slot.problem(
      'warning',
      'missing-every',
      message,
      `Put this slot in (every ${printTerm(constant)} has …).`,
    );
  }
  const classes = inWords(owners.flatMap((owner) => overlap.classesOf(owner)).map((className) => ({ className })));
  const message = `${claim}, but this gives it to ${constant === undefined ? classes : `${printTerm(constant)}, which is ${classes}`}.`;
  return filler?.slot.problem(
    'warning',
    'out-of-domain',
    message,
    'Move it or use another slot, or else widen its domain.',
  );
}

function wronglyAsked(owner: Node, slot: Sym, claim: string, site: TypeSite): Problem | undefined {
  const { item } = owner;
  const domain = site.slots.domainOf(slot);
  const message = `${claim}, but ${whatItIs(owner, site)}.`;
  if (site.overlap.isClassName(item.term)) {
    return item.problem(
      'warning',
      'out-of-domain',
      message,
      'Ask it of an instance, such as Self or a path from Self.',
    );
  }
  const meant = nearerFrame(owner, domain, site);
  if (meant) return item.problem('warning', 'out-of-domain', message, `Did you mean ${meant}?`, meant);
  const ways = waysFrom(owner, domain, site, 2);
  if (ways.length > 0) return missingStep(owner, ways, message);
  return item.problem(
    'warning',
    'out-of-domain',
    message,
    `Use another slot, or widen the domain of ${printTerm(slot)}.`,
  );
}
