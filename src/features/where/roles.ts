import type { Reference, Statement } from '../../index/index.ts';
import { Sym } from '../../km/index.ts';
import { declaresItsSubject, declaresItsValues, subjectsOf } from './subjects.ts';

export const ROLES = ['declared', 'rules', 'facts', 'used'] as const;
export type Role = (typeof ROLES)[number];

interface Sought {
  /** The name, and its upper case if Lisp defines that. */
  readonly names: readonly Sym[];
  /** The slots whose values become its values: itself, its subslots, and their inverses. */
  readonly setters: ReadonlySet<Sym>;
}

interface Hit {
  readonly role: Role;
  readonly offset: number;
  readonly subject: string;
}

/** What one form does with the name. The form is given as its statements, and its references to the name. */
export function hitsIn(
  statements: readonly Statement[],
  references: readonly Reference[],
  { names, setters }: Sought,
): Hit[] {
  const [{ form, subject: firstSubject }] = statements;
  const isSet = ({ slot }: Statement): boolean => slot !== undefined && setters.has(slot);
  if (references.length === 0 && !statements.some(isSet)) return [];
  const hits: Hit[] = [];
  const own = statements.filter((each) => subjectsOf(each).some((name) => names.includes(name)));
  const declaration = own.find(declaresItsSubject);
  if (declaration) hits.push({ role: 'declared', offset: form.span.offset, subject: declaration.subject });
  for (const statement of statements) {
    if (!isSet(statement) && !(own.includes(statement) && !declaresItsSubject(statement))) continue;
    hits.push({ role: roleOf(statement), offset: statement.range.offset, subject: statement.subject });
  }
  const lineOf = (offset: number): number => form.span.source.locate(offset).line;
  for (const reference of references) {
    const { offset } = reference.range;
    const within = statements.find(({ range }) => range.offset <= offset && offset < range.end);
    const role = within ? roleOfReference(reference, within) : own.length === 0 ? 'used' : undefined;
    if (role) hits.push({ role, offset, subject: within?.subject ?? firstSubject });
  }
  const heads = new Set(hits.filter(({ role }) => role !== 'used').map(({ offset }) => lineOf(offset)));
  const isHeadOfWholeForm = ({ role, offset }: Hit): boolean =>
    role === 'used' && own.some(({ slot }) => slot === undefined) && heads.has(lineOf(offset));
  return hits.filter((hit) => !isHeadOfWholeForm(hit)).sort((a, b) => a.offset - b.offset);
}

/** Undefined for the statement's own slot, which has been counted. */
function roleOfReference({ filler, range }: Reference, within: Statement): Role | undefined {
  const { slot, values, kind } = within;
  if (filler && slot && range.offset < (values.at(0)?.range.offset ?? Infinity)) return undefined;
  if (filler === 'asserts' && kind !== 'definition') return roleOf(within);
  const isValue = values.some((value) => value.range.offset === range.offset && value.term instanceof Sym);
  return isValue && declaresItsValues(within) ? 'declared' : 'used';
}

function roleOf({ kind, prototype }: Statement): Role {
  return kind === 'rule' || kind === 'definition' || prototype ? 'rules' : 'facts';
}
