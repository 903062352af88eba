// Holds a KB's forms to the types of its slots.

import { gathered } from '../../../common/collections.ts';
import { ExpressionTypes, type FormTree, type KbTypes, useAt, valuesInText } from '../../../index/index.ts';
import type { Node, Problem } from '../../../km/index.ts';
import type { KbAround } from '../kb-around.ts';
import { classTestWarning, equalityWarnings } from './comparison-warnings.ts';
import { type ConstantUse, ConstantUses } from './constant-uses.ts';
import { domainWarning } from './domain-warnings.ts';
import { MissingSteps } from './missing-steps.ts';
import { misspeltConstants } from './misspelt-constants.ts';
import { numberWarnings } from './number-warnings.ts';
import { onceIfCommon } from './once-if-common.ts';
import { partitionWarning } from './partition-warnings.ts';
import { rangeWarnings } from './range-warnings.ts';
import type { TypeSite } from './type-site.ts';
import { UndeclaredConstants } from './undeclared-constants.ts';
import { type GivenValues, secondValues, valuesGivenIn } from './value-counts.ts';

/** Those of one form. */
export interface TypeFindings {
  readonly misfits: readonly Problem[];
  readonly constants: readonly ConstantUse[];
  readonly given: GivenValues;
}

export function checkTypes(tree: FormTree, kb: KbAround): TypeFindings {
  const constants = new ConstantUses();
  const { declared, allSteps, vocabulary, overlap, slots, written } = kb;
  const [types, steps] = [new ExpressionTypes(tree, kb), new MissingSteps(kb)];
  const site = { declared, allSteps, vocabulary, overlap, slots, written, types, steps, constants };
  const misfits = warningsIn(site);
  return { misfits, constants: constants.all, given: valuesGivenIn(site) };
}

/** For all the forms of one part of a KB. */
export function typeProblems(forms: readonly TypeFindings[], kb: KbTypes): Problem[] {
  const uses = gathered(forms, ({ constants }) => constants);
  const undeclared = new UndeclaredConstants(kb);
  const seconds = secondValues(
    forms.map(({ given }) => given),
    kb.overlap,
  );
  return [
    ...undeclared.among(uses),
    ...onceIfCommon([...seconds, ...gathered(forms, ({ misfits }) => misfits)], causeOf),
    ...misspeltConstants(uses, (constant) => typeof constant !== 'string' && undeclared.isDeclared(constant)),
  ];
}

/** A message about a domain starts with the slot, and a domain that is too narrow shuts out many different classes. */
function causeOf({ code, message }: Problem): string {
  return code === 'out-of-domain' ? message.split(' ')[0] : message;
}

function warningsIn(site: TypeSite): Problem[] {
  const [found, ofTexts]: Problem[][] = [[], []];
  for (const node of site.types.tree.nodes) {
    for (const problem of warningsAt(node, site)) (givesText(node) ? ofTexts : found).push(problem);
  }
  // A table of texts whose slots are all amiss has one cause, as when they were declared by copying others.
  return [...found, ...onceIfCommon(ofTexts, ({ code }) => code)];
}

function givesText({ filler }: Node): boolean {
  const values = filler?.values.flatMap(({ term }) => valuesInText(term)) ?? [];
  return values.some(({ constant }) => typeof constant === 'string');
}

function warningsAt(node: Node, site: TypeSite): Problem[] {
  const { kind, word } = node.form;
  if (node.filler || kind === 'triple') {
    const misplaced = partitionWarning(node, site) ?? domainWarning(node, site);
    return misplaced ? [misplaced] : rangeWarnings(node, site);
  }
  if (useAt(node)?.role === 'frame') site.constants.note(node);
  // A test outside any rule may be there to show that it fails.
  const isInRule = node.scope !== undefined;
  if (kind === 'path') {
    const misplaced = domainWarning(node, site) ?? classTestWarning(node, site);
    return misplaced ? [misplaced] : numberWarnings(node, site);
  }
  if (!isInRule) return [];
  if (word === 'isa') return [classTestWarning(node, site) ?? []].flat();
  if (word === '=' || word === '/=' || word === 'includes' || word === 'is-superset-of')
    return equalityWarnings(node, site);
  return kind === 'arithmetic' || kind === 'comparison' ? numberWarnings(node, site) : [];
}
