import { groupBy } from '../../../common/group-by.ts';
import { namesIn } from '../../../compare/index.ts';
import { type Statement, statementsOf } from '../../../index/statements/statements.ts';
import { type KbView, List, nameOf, type Range, rangeOf, type Source, verbNamed } from '../../../km/index.ts';
import { distinct } from './distinct.ts';
import { Documentation } from './documentation.ts';
import type { Edit, Mutant } from './mutant.ts';
import { drop, type Piece, piecesIn } from './piece.ts';
import type { Site } from './site.ts';
import { propertyEdits } from './slot-facts.ts';
import { StandIns } from './stand-ins.ts';
import { THINNED_ABOVE, thinned } from './thin.ts';
import { Walk } from './walk.ts';

export { type Mutant, OPERATORS, type Operator } from './mutant.ts';

// The top-level forms that add knowledge, by their first or second word. The others ask, print, load or open a scope.
const ASSERTING_HEAD =
  /^(an?|a\+|the\+|assert|delete|(try-)?do(-\S+)?|forall\S*|if|(see|hide)-theory|instance-of-is-(non)?fluent)$/;
const ASSERTING_OPERATOR = /^(&&?!?|\/?==)$/;

/** How many facts and rules a slot can have before the rest are bulk. */
const BULK_AFTER = 25;

export interface MutantOptions {
  /** Picks the statements to edit. Their mutants are the same whatever else is picked. */
  readonly includes?: (statement: Statement) => boolean;
}

/**
 * The mutants of the KB, in the order of its files and then of their text. `sources` are all its files, and `kb` has loaded them.
 * Each reads as KM, and says something other than the original and than the other mutants of its statement.
 */
export function mutantsOf(
  sources: readonly Source[],
  kb: KbView,
  { includes = () => true }: MutantOptions = {},
): Mutant[] {
  const statements = sources.flatMap((source) => statementsOf(source));
  const documentation = new Documentation(statements, kb);
  const knowledge = statements.filter((statement) => statement.kind !== 'lisp' && !documentation.includes(statement));
  const standIns = new StandIns(knowledge, kb, documentation);
  const bulk = bulkOf(knowledge);
  return [...groupBy(knowledge, ({ form }) => form)].flatMap(([form, group]) => {
    const picked = group.filter(includes);
    if (picked.length === 0) return [];
    const nearby = [...namesIn([form.term])];
    return picked.flatMap((statement) => {
      const variables = statement.isAboutInstances ? ['Self'] : [];
      const site = { standIns, documentation, nearby, variables, isBulk: bulk.has(statement) };
      const edits = [
        ...(statement === group[0] ? ownerEdits(statement, site) : []),
        ...statementEdits(statement, site),
      ];
      const kept = knowledge.length > THINNED_ABOVE ? thinned(edits, statement) : edits;
      return kept.sort((a, b) => a.offset - b.offset).map((edit) => ({ ...edit, statement }));
    });
  });
}

function bulkOf(statements: readonly Statement[]): Set<Statement> {
  const givers = statements.filter(({ kind }) => kind === 'fact' || kind === 'rule');
  return new Set([...groupBy(givers, ({ slot }) => slot).values()].flatMap((group) => group.slice(BULK_AFTER)));
}

/** In `((a Tray) has …)`, the slips in `(a Tray)`. */
function ownerEdits({ owner }: Statement, site: Site): Edit[] {
  const range = owner instanceof List ? rangeOf(owner) : undefined;
  if (owner === undefined || range === undefined) return [];
  const walk = new Walk(site);
  walk.expression({ ...range, term: owner }, 'value');
  return distinct(walk.edits, range);
}

function statementEdits(statement: Statement, site: Site): Edit[] {
  const { range, body } = statement;
  if (statement.slot === undefined) {
    const inner = body instanceof List ? rangeOf(body) : undefined;
    return inner ? distinct(wholeFormEdits({ ...inner, term: body }, range, site), range) : [];
  }
  const walk = new Walk(site);
  walk.filler({ ...range, term: new List([statement.slot, body], range.source, range.offset) }, statement);
  return distinct(walk.edits, range);
}

/** `outer` is the form with any `in-situation` around it. */
function wholeFormEdits(form: Piece, outer: Range, site: Site): Edit[] {
  const items = piecesIn(form);
  const [head, second, third] = items.map(({ term }) => nameOf(term));
  if (head === 'default-fluent-status' && items[1]) return propertyEdits('fluent-status', items[1], site) ?? [];
  const hasVerb = verbNamed(head === 'every' ? third : second) !== undefined;
  if (!(hasVerb || ASSERTING_HEAD.test(head) || ASSERTING_OPERATOR.test(second))) return [];
  const walk = new Walk(site, hasVerb ? [] : [drop(outer, 'drop-form')]);
  walk.expression(form, 'value');
  return walk.edits;
}
