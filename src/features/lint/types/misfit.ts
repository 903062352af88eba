// The warning for an expression whose values are not those that its place needs, with the likeliest fix.

import { A_NUMBER, constantsIn, isAtom, outwardsFrom, type Possible, slotAt } from '../../../index/index.ts';
import {
  brief,
  isPlaceholder,
  type Node,
  nearestName,
  type Problem,
  type ProblemCode,
  parseNumber,
  printTerm,
  Sym,
  sym,
  type Term,
  W,
  withoutStar,
} from '../../../km/index.ts';
import { membersOf } from './constant-uses.ts';
import { pathAlong, type Way } from './missing-steps.ts';
import type { TypeSite } from './type-site.ts';
import { anyOf, inWords } from './wording.ts';

/** With more, the class is no enumeration. */
const MOST_CHOICES = 12;
const COUNT = sym('number');
const TRUTHS: Partial<Record<string, Sym>> = { true: W.t, yes: W.t, false: W.f, no: W.f };

/** `*Steel is a Structure`, or `(the use of Self) is a Use`. */
export function whatItIs(node: Node, { types, overlap }: TypeSite): string {
  const { term } = node.item;
  if (overlap.isClassName(term)) return `${printTerm(term)} is a class`;
  const values = types.of(node);
  if (values[0]?.constant !== term) return `${brief(term)} is ${inWords(values)}`;
  const classes = overlap.classesOf(values[0]).map((className) => ({ className }));
  return `${brief(term)} is ${classes.length > 0 ? inWords(classes) : 'a name'}`;
}

/** The code is `missing-step` instead, if some slot of what the node gives holds what is wanted. */
export function misfit(
  node: Node,
  wanted: readonly Possible[],
  code: ProblemCode,
  message: string,
  site: TypeSite,
): Problem {
  const { item } = node;
  const values = site.types.of(node);
  if (isAtom(item.term) && values[0].constant === item.term) {
    const [fix, replacement] = fixForConstant(item.term, wanted, site);
    return item.problem('warning', code, message, fix, replacement);
  }
  const ways = node.form.kind === 'path' || isPlaceholder(item.term) ? waysFrom(node, wanted, site, 1) : [];
  if (ways.length > 0) return missingStep(node, ways, message);
  return item.problem('warning', code, message, `Put ${inWords(wanted)} here, or mend the declaration.`);
}

/** What is at hand and is of the wanted class: `It` for `Self`, or `Self` for `(the holder of Self)`. */
export function nearerFrame(node: Node, wanted: readonly Possible[], { steps, types }: TypeSite): string | undefined {
  if (node.form.kind === 'path') {
    const inner = types.tree.nodeOf(node, node.form.frames);
    return steps.areAmong(types.of(inner), wanted) ? inner?.item.written : undefined;
  }
  if (!isPlaceholder(node.item.term)) return undefined;
  const variables = new Set<Term>([W.Self]);
  for (let { scope } = node; scope; scope = scope.outer) variables.add(scope.variable);
  const fitting = [...variables].filter((variable) => steps.areAmong(types.variableAt(node, variable), wanted));
  return fitting.length === 1 ? printTerm(fitting[0]) : undefined;
}

export function waysFrom(node: Node, wanted: readonly Possible[], site: TypeSite, most: number): Way[] {
  const { steps, types, vocabulary } = site;
  // A slot is not worked out from itself.
  const given = node.part === 'value' ? node.parent : undefined;
  const own = node.item.term === W.Self ? outwardsFrom(node).findLast(({ filler }) => filler) : undefined;
  const avoiding = [given, own].flatMap((each) => (each && slotAt(each)) ?? []);
  const ways = steps.between(types.of(node), wanted, most, avoiding);
  const slot = slotAt(node);
  const isMany = slot && vocabulary.cardinality.of(slot).length > 0 && !vocabulary.mannerOf(slot).isSingleValued;
  const mayBeCounted = isMany && node.parent?.form.kind !== 'path' && steps.areAmong(wanted, A_NUMBER);
  return mayBeCounted ? [[COUNT], ...ways] : ways;
}

export function missingStep({ item }: Node, ways: readonly Way[], message: string): Problem {
  const fix = `A step is missing. Write ${anyOf(ways.map((way) => pathAlong(way, brief(item.term))))} here.`;
  const replacement = ways.length === 1 ? pathAlong(ways[0], item.written) : undefined;
  return item.problem('warning', 'missing-step', message, fix, replacement);
}

function fixForConstant(
  constant: Term,
  wanted: readonly Possible[],
  site: TypeSite,
): [fix: string, replacement?: string] {
  const fits = (value: Possible): boolean => site.overlap.meet([value], wanted);
  const spelling = spellingOf(constant);
  const choices = [...constantsIn(wanted), ...membersOf(wanted, site)];
  const nearest = choices.find((each) => spellingOf(each) === spelling) ?? nearestAmong(spelling, choices);
  const meant = [nearest, TRUTHS[spelling.toLowerCase()], parseNumber(spelling)].find(
    (each) => each !== undefined && each !== constant && fits({ constant: each }) && isOfWanted(each, wanted, site),
  );
  if (meant === W.f) return ['Write f, or give no value: in a test, f counts as true.'];
  if (meant !== undefined) return [`Did you mean ${printTerm(meant)}?`, printTerm(meant)];
  if (site.overlap.isClassName(constant) && choices.length === 0 && fits({ className: constant })) {
    return [`Write (a ${printTerm(constant)}) for an instance of it.`];
  }
  if (wanted.some(({ className }) => className === W.Boolean)) return ['Write t or f.'];
  return [
    `Write ${choices.length > 1 && choices.length <= MOST_CHOICES ? anyOf(choices.map((each) => brief(each))) : inWords(wanted)} here.`,
  ];
}

function isOfWanted(constant: Term, wanted: readonly Possible[], { steps }: TypeSite): boolean {
  return (
    constantsIn(wanted).includes(constant) || steps.areAmong([{ constant }], wanted) || typeof constant === 'number'
  );
}

function nearestAmong(spelling: string, choices: readonly Term[]): Term | undefined {
  const words = choices.filter((each) => each instanceof Sym || typeof each === 'string');
  const nearest = nearestName(spelling, words.map(spellingOf));
  return words.find((each) => spellingOf(each) === nearest);
}

/** `Red`, for `*Red` and for `"Red"`. */
function spellingOf(constant: Term): string {
  return typeof constant === 'string' ? constant : withoutStar(printTerm(constant));
}
