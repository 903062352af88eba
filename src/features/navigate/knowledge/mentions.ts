import { getOrMake, groupBy } from '../../../common/collections.ts';
import type { Statement } from '../../../index/index.ts';
import { descriptionOf, formOf, type Range, Sym } from '../../../km/index.ts';
import { declaresItsSubject, declaresItsValues, subjectsOf } from '../../where/index.ts';
import { slotRange, subjectRange } from '../places.ts';

/**
 * What a statement does with a name. The earlier in this list, the better it serves as the name's definition.
 * - `declares`, `describes`: the name is its subject.
 * - `lists`, `holds`: the name is one of its values. It `lists` what it declares, as under `subclasses`.
 * - `sets`: the name is its slot.
 */
const STANDINGS = ['declares', 'lists', 'describes', 'sets', 'holds'] as const;

export interface Mention {
  readonly name: Sym;
  readonly standing: (typeof STANDINGS)[number];
  readonly statement: Statement;
}

const known = new WeakMap<readonly Statement[], ReadonlyMap<Sym, readonly Mention[]>>();

/** By name, in the order of the text. It is kept for as long as the list is. */
export function mentionsIn(statements: readonly Statement[]): ReadonlyMap<Sym, readonly Mention[]> {
  return getOrMake(known, statements, () => groupBy(statements.flatMap(mentionsBy), ({ name }) => name));
}

function mentionsBy(statement: Statement): Mention[] {
  const { slot, values } = statement;
  const as = (standing: Mention['standing'], names: readonly Sym[]): Mention[] =>
    names.map((name) => ({ name, standing, statement }));
  const held = values.flatMap(({ term }) => (term instanceof Sym ? term : []));
  return [
    ...as(declaresItsSubject(statement) ? 'declares' : 'describes', subjectsOf(statement)),
    ...as('sets', slot ? [slot] : []),
    ...as(declaresItsValues(statement) ? 'lists' : 'holds', held),
  ];
}

export function isDeclaration({ standing }: Mention): boolean {
  return standing === 'declares' || standing === 'lists';
}

/** Those of the best standing that any has. */
export function bestOf(mentions: readonly Mention[]): Mention[] {
  const best = STANDINGS.find((standing) => mentions.some((each) => each.standing === standing));
  return mentions.filter(({ standing }) => standing === best);
}

/** The name's own text. */
export function rangeOfMention({ name, standing, statement }: Mention): Range {
  if (standing === 'declares' || standing === 'describes') return subjectRange(statement, name);
  if (standing === 'sets') return slotRange(statement);
  return statement.values.find(({ term }) => term === name)?.range ?? statement.range;
}

/** The statements among them that give the name, or its instances, a slot. */
export function slotStatementsIn(mentions: readonly Mention[]): Statement[] {
  const isAbout = ({ name, standing, statement: { slot, frame, verb } }: Mention): boolean =>
    (standing === 'declares' || standing === 'describes') && slot !== undefined && (frame === name || !verb);
  return mentions.filter(isAbout).map(({ statement }) => statement);
}

/** It speaks of the instances of a class. */
export function isRule({ isAboutInstances, prototype, slot, verb }: Statement): boolean {
  return slot !== undefined && (isAboutInstances === true || (prototype !== undefined && verb === undefined));
}

/** `Dog`, for the `*Fido` of `(*Fido == (a Dog))`. */
export function classUnified({ standing, statement }: Mention): Sym | undefined {
  const form = standing === 'declares' && statement.kind === 'form' ? formOf(statement.body) : undefined;
  return form?.word === '==' ? descriptionOf(form.operands[1])?.className : undefined;
}
