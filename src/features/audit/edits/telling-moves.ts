// A move is no edit if the KB loads to the same effect. These are the moves for which it does not, or may not.

import { firstOfEach } from '../../../common/collections.ts';
import { definedBy, definitionIn, type Moves, type Statement } from '../../../index/index.ts';
import { type Changes, descriptionOf, type KbView, namesIn, type Sym, W } from '../../../km/index.ts';
import type { MovedStatement } from '../../../search/targets/target-of-edit.ts';
import {
  isLispStatement,
  isSettingForm,
  settingsSetBy,
  statesRulesWithin,
} from '../../../search/targets/whole-forms.ts';

const MOST_RIVALS = 8;
/** Nearly every class has these slots, so a rule that reads them is known by the class that it names. */
const MEMBERSHIP = [W.instances, W.subclasses];

/** How the two loaded versions differ. */
interface Difference {
  readonly changes: Changes;
  readonly changedSettings: readonly Sym[];
  /** The new version. */
  readonly kb: KbView;
}

interface TellingMoves {
  /** They leave other rules, Lisp or settings in force, and so are edits. */
  readonly certain: readonly MovedStatement[];
  /** They leave facts or definitions in another order. Each is an edit only if some answer shows that. */
  readonly possible: readonly MovedStatement[];
}

/** `edited` are the statements of the other edits. What they speak of is left to them. */
export function tellingMoves(moves: Moves, edited: readonly Statement[], difference: Difference): TellingMoves {
  const answeringFor = (topicsOf: (statement: Statement, difference: Difference) => string[]): Statement[] => {
    const taken = new Set(edited.flatMap((statement) => topicsOf(statement, difference)));
    return [moves.moved, moves.passed].flatMap((statements) => {
      const found = statements.filter((statement) =>
        topicsOf(statement, difference).some((topic) => !taken.has(topic)),
      );
      for (const topic of found.flatMap((statement) => topicsOf(statement, difference))) taken.add(topic);
      return found;
    });
  };
  const certain = new Set(answeringFor(rulesLeftOther));
  const facts = new Set(answeringFor(factsLeftOther));
  const others = moves.moved.filter((statement) => !certain.has(statement));
  const definitions = firstOfEach([...moves.moved, ...moves.passed].filter(isDefinition), ({ form }) => form);
  const rivalsOf = (statement: Statement): Statement[] =>
    isDefinition(statement) ? definitions.filter((other) => areRivals(statement, other, difference.kb)) : [];
  const candidates = [
    ...new Set([...facts, ...firstOfEach(others, (each) => each.prototype ?? (isDefinition(each) ? each.form : each))]),
  ];
  const watched = new Set<Sym>();
  const possible = candidates.flatMap((statement): MovedStatement[] => {
    const reordered = reorderedBy(statement, difference).filter((name) => !watched.has(name));
    for (const name of reordered) watched.add(name);
    const rivals = rivalsOf(statement).slice(0, MOST_RIVALS);
    const mayTell = facts.has(statement) || rivals.length + reordered.length > 0 || actsOnLoad(statement);
    return mayTell ? [{ statement, rivals, reordered }] : [];
  });
  return { certain: [...certain].map((statement) => ({ statement, rivals: [], reordered: [] })), possible };
}

/** The settings, Lisp names and rules that it gives a value, and that the two versions leave with different ones. */
function rulesLeftOther(statement: Statement, { changes, changedSettings }: Difference): string[] {
  const { kind, frame, slot, body } = statement;
  if (isSettingForm(body)) return settingsSetBy(body, changedSettings).map(({ name }) => name);
  if (isLispStatement(statement)) {
    // Lisp that is no definition may set any name that it holds, as `(SETF (GET 'car 'size) 2)` does.
    const own = definitionIn(body);
    const names = own && own.kind !== 'assign' ? definedBy(body) : [...namesIn([body])];
    return names.filter((name) => changes.byName.get(name)?.cells.length === 0).map(({ name }) => name);
  }
  if (statesRulesWithin(statement)) {
    const slots = [...namesIn([body])];
    return [...changes.byName.keys()].flatMap((name) =>
      slots.filter((each) => changes.hasRules(name, each)).map((each) => `${each.name} ${name.name}`),
    );
  }
  return kind !== 'fact' && frame && slot && changes.hasRules(frame, slot) ? [`${slot.name} ${frame.name}`] : [];
}

function factsLeftOther({ kind, frame, slot }: Statement, { changes }: Difference): string[] {
  return kind === 'fact' && frame && slot && holdsOther(frame, slot, changes) ? [`${slot.name} ${frame.name}`] : [];
}

function holdsOther(frame: Sym, slot: Sym, changes: Changes): boolean {
  return !frame.isAnonymous && (changes.byName.get(frame)?.cells.some((cell) => cell.slot === slot) ?? false);
}

/** The names by which a rule would read a list that the fact, its inverse or the new instance has a part in. */
function reorderedBy({ kind, frame, slot, values, body }: Statement, { changes, kb }: Difference): Sym[] {
  const made = kind === 'form' ? descriptionOf(body)?.className : undefined;
  if (made) return [made];
  if (kind !== 'fact' || frame === undefined || slot === undefined) return [];
  const { inverse } = kb.slotManner(slot);
  const others = [...namesIn(values.map(({ term }) => term))].map((value) => ({ holder: value, link: inverse }));
  const lists = [{ holder: frame, link: slot }, ...others].filter(({ holder, link }) =>
    holdsOther(holder, link, changes),
  );
  return [...new Set(lists.map(({ holder, link }) => (MEMBERSHIP.includes(link) ? holder : link)))];
}

function isDefinition({ kind }: Statement): boolean {
  return kind === 'definition';
}

/** Of two definitions that one instance could meet, the order of loading decides which KM tries first. */
function areRivals({ frame: one }: Statement, { frame: other }: Statement, kb: KbView): boolean {
  if (one === undefined || other === undefined || one === other) return false;
  const [ones, others] = [one, other].map((name) => kb.classesNarrowedBy(name));
  const areKin = (a: Sym): boolean => others.some((b) => kb.isSubclass(a, b) || kb.isSubclass(b, a));
  return ones.length === 0 || others.length === 0 || ones.some(areKin);
}

/** What it does depends on what was loaded before it, and its text does not tell where that shows. */
function actsOnLoad(statement: Statement): boolean {
  const { kind, frame, prototype } = statement;
  return prototype !== undefined || (frame === undefined && !isLispStatement(statement) && kind !== 'rule');
}
