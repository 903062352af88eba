import { groupBy } from '../../common/collections.ts';
import { type Declarations, KbIndex, Speller } from '../../index/index.ts';
import { DiskFiles } from '../../kb/files/disk-files.ts';
import {
  BUILT_IN_CLASSES,
  type Location,
  type Problem,
  SLOTS,
  type Sym,
  sym,
  usualInverse,
  W,
} from '../../km/index.ts';
import { hitsIn, ROLES, type Role } from './roles.ts';
import { kindOfName } from './subjects.ts';

export interface Occurrence extends Location {
  /** The statement that stands there, such as `the parts of every Car`. */
  readonly subject: string;
}

/** Each role's places are in the order in which the files load. */
export interface Whereabouts extends Readonly<Record<Role, readonly Occurrence[]>> {
  readonly name: string;
  /** Absent if the KB's text does not tell. */
  readonly kind?: 'class' | 'slot' | 'instance' | 'lisp';
  readonly builtIn: boolean;
  /** What could not be read, and that the KB has no such name. */
  readonly problems: readonly Problem[];
}

/** Finds a name in the text of a KB, and of the files that it loads. Nothing is evaluated. */
export function findName(name: string, paths: readonly string[], cwd: string): Whereabouts {
  const kb = new KbIndex(new DiskFiles(cwd), paths);
  const wanted = sym(name);
  const spellings = [wanted, sym(name.toUpperCase())];
  const inLisp = spellings.find((each) => kb.statementsWith(each).some(({ defines }) => defines === each));
  const sought = { names: [wanted, inLisp ?? wanted], setters: settersOf(wanted, kb.declarations) };

  const places: Record<Role, Occurrence[]> = { declared: [], rules: [], facts: [], used: [] };
  for (const file of kb.files) {
    if (![...sought.names, ...sought.setters].some((each) => file.mayHold(each))) continue;
    const references = groupBy(file.referencesTo(sought.names), ({ form }) => form.span.offset);
    for (const [start, statements] of groupBy(file.statements, ({ form }) => form.span.offset)) {
      const hits = hitsIn(statements, references.get(start) ?? [], sought);
      const located = hits.map((hit) => ({ ...hit, at: file.source.locate(hit.offset) }));
      const byLine = groupBy(located, ({ role, at, subject }) => `${role} ${at.line} ${subject}`);
      for (const [{ role, at, subject }] of byLine.values()) places[role].push({ ...at, subject });
    }
  }
  const builtIn = BUILT_IN_CLASSES.has(wanted) || SLOTS.builtIn.has(wanted);
  const isKnown = builtIn || ROLES.some((role) => places[role].length > 0);
  if (!isKnown) return { name, builtIn, ...places, problems: [...kb.problems, unknownName(wanted, kb)] };
  const kind = kindOfName(wanted, kb.declarations) ?? (inLisp && 'lisp');
  return { name, kind, builtIn, ...places, problems: kb.problems };
}

function settersOf(slot: Sym, declared: Declarations): Set<Sym> {
  const slots = [...declared.closure(slot, W.subslots)];
  const inverses = slots.map((each) => declared.linked(new Set([each]), W.inverse).at(0) ?? usualInverse(each));
  return new Set([...slots, ...inverses]);
}

function unknownName(name: Sym, kb: KbIndex): Problem {
  const known = [...BUILT_IN_CLASSES.members, ...SLOTS.builtIn.members, ...kb.files.flatMap(({ names }) => [...names])];
  const nearest = new Speller<'any'>(() => known).nearest('any', name);
  const message = `The KB's files do not have the name ${name.name}.`;
  return { severity: 'error', code: 'unknown-name', message, fix: nearest && `Did you mean ${nearest.name}?` };
}
