import { groupBy } from '../../common/group-by.ts';
import { namesIn } from '../../compare/index.ts';
import { Declarations, inverseName } from '../../index/declarations.ts';
import { readKb } from '../../index/read-kb.ts';
import { type Statement, statementsOf } from '../../index/statements/statements.ts';
import { DiskFiles } from '../../kb/files/disk-files.ts';
import {
  BUILT_IN_CLASSES,
  type Location,
  nameOf,
  nearestName,
  type Problem,
  SLOTS,
  type Sym,
  sym,
} from '../../km/index.ts';
import { hitsIn, ROLES, type Role } from './roles.ts';

export interface Place extends Location {
  /** The statement that stands there, such as `the parts of every Car`. */
  readonly subject: string;
}

/** Each role's places are in the order in which the files load. */
export interface Whereabouts extends Readonly<Record<Role, readonly Place[]>> {
  readonly name: string;
  /** Absent if the KB's text does not tell. */
  readonly kind?: 'class' | 'slot' | 'instance' | 'lisp';
  readonly builtIn: boolean;
  /** What could not be read, and that the KB has no such name. */
  readonly problems: readonly Problem[];
}

/** Finds a name in the text of a KB, and of the files that it loads. Nothing is evaluated. */
export function findName(name: string, paths: readonly string[], cwd: string): Whereabouts {
  const kb = readKb(new DiskFiles(cwd), paths);
  const sources = [...new Set([...kb.forms, ...kb.lispForms].map(({ span }) => span.source))];
  sources.sort((a, b) => kb.files.indexOf(a.file) - kb.files.indexOf(b.file));
  const statements = sources.flatMap(statementsOf);
  const wanted = sym(name);
  const inLisp = statements.find(({ defines }) => defines === wanted || defines?.name === name.toUpperCase())?.defines;
  const sought = { names: new Set([wanted, inLisp ?? wanted]), setters: settersOf(wanted, statements) };

  const places: Record<Role, Place[]> = { declared: [], rules: [], facts: [], used: [] };
  for (const [{ span }, ofForm] of groupBy(statements, ({ form }) => form)) {
    const hits = hitsIn(ofForm, sought).map((hit) => ({ ...hit, at: span.source.locate(hit.offset) }));
    const byLine = groupBy(hits, ({ role, at, subject }) => `${role} ${at.line} ${subject}`);
    for (const [{ role, at, subject }] of byLine.values()) places[role].push({ ...at, subject });
  }
  const builtIn = BUILT_IN_CLASSES.has(wanted) || SLOTS.builtIn.has(wanted);
  if (!builtIn && ROLES.every((role) => places[role].length === 0)) {
    return { name, builtIn, ...places, problems: [...kb.problems, unknownName(name, statements)] };
  }
  const kind = kindOf(wanted, new Declarations(kb)) ?? (inLisp && 'lisp');
  return { name, kind, builtIn, ...places, problems: kb.problems };
}

function settersOf(slot: Sym, statements: readonly Statement[]): Set<Sym> {
  const facts = statements.filter(
    ({ kind, slot }) => kind === 'fact' && /^(inverse|su(b|per)slots)$/.test(nameOf(slot)),
  );
  const links = facts.flatMap(({ frame, slot, values }) =>
    values.map(({ term }) => ({ from: nameOf(frame), link: nameOf(slot), to: nameOf(term) })),
  );
  const linked = (name: string, forward: string, backward: string): string[] => [
    ...links.filter(({ from, link }) => from === name && link === forward).map(({ to }) => to),
    ...links.filter(({ to, link }) => to === name && link === backward).map(({ from }) => from),
  ];
  const slots = new Set([slot.name]);
  // The loop also visits what it adds.
  for (const each of slots) {
    for (const subslot of linked(each, 'subslots', 'superslots')) slots.add(subslot);
  }
  const inverses = [...slots].map((each) => linked(each, 'inverse', 'inverse').at(0) ?? inverseName(each));
  return new Set([...slots, ...inverses].map(sym));
}

function kindOf(name: Sym, declared: Declarations): Whereabouts['kind'] {
  if (declared.isSlot(name)) return 'slot';
  if (declared.classes.has(name.name) || declared.described.has(name.name)) return 'class';
  return declared.instances.has(name.name) || /^(\*.*[^*]|_.+)$/.test(name.name) ? 'instance' : undefined;
}

function unknownName(name: string, statements: readonly Statement[]): Problem {
  const names = new Set([...BUILT_IN_CLASSES.members, ...SLOTS.builtIn.members].map((each) => each.name));
  const forms = new Set(statements.map(({ form }) => form.term));
  for (const { name } of namesIn([...forms])) names.add(name);
  const nearest = names.has(`*${name}`) ? `*${name}` : nearestName(name, names);
  const fix = nearest === undefined ? undefined : `Did you mean ${nearest}?`;
  return { severity: 'error', code: 'unknown-name', message: `The KB's files do not have the name ${name}.`, fix };
}
