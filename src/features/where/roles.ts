import type { Statement } from '../../index/statements/statements.ts';
import { itemsOf, nameOf, Sym } from '../../km/index.ts';
import { holds, mentionsIn } from './mentions.ts';

export const ROLES = ['declared', 'rules', 'facts', 'used'] as const;
export type Role = (typeof ROLES)[number];

interface Sought {
  /** The name, and its upper case if Lisp defines that. */
  readonly names: ReadonlySet<Sym>;
  /** The slots whose values become its values: itself, its subslots, and their inverses. */
  readonly setters: ReadonlySet<Sym>;
}

interface Hit {
  readonly role: Role;
  readonly offset: number;
  readonly subject: string;
}

const DECLARES_FRAME = /^(instance-of|superclasses|domain|range|inverse|cardinality|fluent-status|superslots)$/;
const DECLARES_VALUE = /^(subclasses|instances|inverse[23]?|subslots)$/;

/** What one form, given as its statements, does with the name. */
export function hitsIn(statements: readonly Statement[], { names, setters }: Sought): Hit[] {
  const [{ form, subject: firstSubject }] = statements;
  if (!holds(form.term, names) && !holds(form.term, setters)) return [];
  const hits: Hit[] = [];
  const own = statements.filter((each) => isAbout(each, names));
  const declaration = own.find(declaresItsSubject);
  if (declaration) hits.push({ role: 'declared', offset: form.span.offset, subject: declaration.subject });
  for (const statement of statements) {
    const isSet = statement.slot !== undefined && setters.has(statement.slot);
    if (!isSet && !(own.includes(statement) && !declaresItsSubject(statement))) continue;
    hits.push({ role: roleOf(statement), offset: statement.range.offset, subject: statement.subject });
  }
  for (const { offset, setsSlot } of mentionsIn(form, names)) {
    const within = statements.find(({ range }) => range.offset <= offset && offset < range.end);
    if (within === undefined) {
      if (own.length === 0) hits.push({ role: 'used', offset, subject: firstSubject });
      continue;
    }
    const role = roleOfMention(within, offset, { setsSlot });
    if (role) hits.push({ role, offset, subject: within.subject });
  }
  const heads = new Set(hits.filter(({ role }) => role !== 'used').map(({ offset }) => lineOf(offset)));
  const isHeadOfWholeForm = ({ role, offset }: Hit): boolean =>
    role === 'used' && own.some(({ slot }) => slot === undefined) && heads.has(lineOf(offset));
  return hits.filter((hit) => !isHeadOfWholeForm(hit)).sort((a, b) => a.offset - b.offset);

  function lineOf(offset: number): number {
    return form.span.source.locate(offset).line;
  }
}

/** Undefined for the statement's own slot, which has been counted. */
function roleOfMention(within: Statement, offset: number, { setsSlot }: { setsSlot: boolean }): Role | undefined {
  const { slot, values, kind, form, range } = within;
  const isOwnSlot = slot !== undefined && /^\(\s*$/.test(form.span.source.text.slice(range.offset, offset));
  if (isOwnSlot) return undefined;
  if (setsSlot && kind !== 'definition') return roleOf(within);
  const isValue = values.some((value) => value.term instanceof Sym && value.range.offset === offset);
  return kind === 'fact' && isValue && DECLARES_VALUE.test(slot?.name ?? '') ? 'declared' : 'used';
}

function isAbout(statement: Statement, names: ReadonlySet<Sym>): boolean {
  const { frame, prototype, defines } = statement;
  return [frame, prototype, defines, namedByUnification(statement)].some((each) => each && names.has(each));
}

/** The name in `(*Fido == (a Dog))`. */
function namedByUnification({ kind, body }: Statement): Sym | undefined {
  const [name, operator] = itemsOf(body);
  return kind === 'form' && name instanceof Sym && nameOf(operator) === '==' ? name : undefined;
}

function declaresItsSubject(statement: Statement): boolean {
  const { kind, slot, defines, prototype, verb, body } = statement;
  if (defines) return !/^setq$/i.test(nameOf(itemsOf(body)[0]));
  if (prototype || verb?.effect === 'removes') return false;
  return namedByUnification(statement) !== undefined || (kind === 'fact' && DECLARES_FRAME.test(slot?.name ?? ''));
}

function roleOf({ kind, prototype }: Statement): Role {
  return kind === 'rule' || kind === 'definition' || prototype ? 'rules' : 'facts';
}
