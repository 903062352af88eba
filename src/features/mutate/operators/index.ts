import { groupBy } from '../../../common/collections.ts';
import { type Statement, statementsOf } from '../../../index/index.ts';
import { Item, type KbView, List, namesIn, type Source, W, type Word } from '../../../km/index.ts';
import { Declarations } from './declarations.ts';
import { Documentation } from './documentation.ts';
import { editsIn } from './edits.ts';
import { drop, type Mutant, type Mutation } from './mutant.ts';
import { distinct, THINNED_ABOVE, thinned } from './prune.ts';
import type { Site } from './site.ts';
import { propertyEdits } from './slot-facts.ts';
import { StandIns } from './stand-ins.ts';

export { type Mutant, OPERATORS, type Operator, placeKey } from './mutant.ts';

/** The top-level forms that add knowledge. The others ask, print, load or open a scope. */
const ASSERTING = new Set<Word>([
  'a',
  'an',
  'a+',
  'the+',
  'delete',
  'if',
  '&',
  '&!',
  '&&',
  '&&!',
  '==',
  '/==',
  'see-theory',
  'hide-theory',
  'instance-of-is-fluent',
  'instance-of-is-nonfluent',
]);

/** How many facts and rules a slot can have before the rest are bulk. */
const BULK_AFTER = 25;

/**
 * The mutants of the KB, in the order of its files and then of their text. `sources` are all its files, and `kb` has loaded them.
 * Each reads as KM, and says something other than the original and than the other mutants of its statement.
 * `includes` picks the statements to edit. Their mutants are the same whatever else is picked.
 */
export function mutantsOf(
  sources: readonly Source[],
  kb: KbView,
  { includes = () => true }: { readonly includes?: (statement: Statement) => boolean } = {},
): Mutant[] {
  const statements = sources.flatMap((source) => statementsOf(source));
  const documentation = new Documentation(statements, kb);
  const knowledge = statements.filter((statement) => statement.kind !== 'lisp' && !documentation.includes(statement));
  const standIns = new StandIns(knowledge, kb, documentation);
  const declarations = new Declarations(knowledge, kb);
  const bulk = bulkOf(knowledge);
  return [...groupBy(knowledge, ({ form }) => form)].flatMap(([form, group]) => {
    const picked = group.filter(includes);
    if (picked.length === 0) return [];
    const nearby = [...namesIn([form.term])];
    return picked.flatMap((statement) => {
      const hasSelf = statement.isAboutInstances === true;
      const site = { standIns, documentation, nearby, hasSelf, isBulk: bulk.has(statement) };
      const inOwner = statement === group[0] ? ownerEdits(statement, site) : [];
      const edits = [...inOwner, ...statementEdits(statement, site)].filter((edit) =>
        declarations.canMatter(edit, statement),
      );
      const kept = knowledge.length > THINNED_ABOVE ? thinned(edits, statement, site) : edits;
      return kept.sort((a, b) => a.offset - b.offset).map((edit) => ({ ...edit, statement }));
    });
  });
}

function bulkOf(statements: readonly Statement[]): Set<Statement> {
  const givers = statements.filter(({ kind }) => kind === 'fact' || kind === 'rule');
  return new Set([...groupBy(givers, ({ slot }) => slot).values()].flatMap((group) => group.slice(BULK_AFTER)));
}

/** In `((a Tray) has …)`, the slips in `(a Tray)`. */
function ownerEdits({ owner }: Statement, site: Site): Mutation[] {
  const item = owner instanceof List ? Item.of({ term: owner }) : undefined;
  return item?.range ? distinct(editsIn(item, site), item.range) : [];
}

function statementEdits(statement: Statement, site: Site): Mutation[] {
  const { slot, body, range } = statement;
  if (slot === undefined) return distinct(wholeFormEdits(statement, site), range);
  const filler = Item.of({ term: new List([slot, body], range.source, range.offset), span: range });
  return distinct(editsIn(filler, site, statement), range);
}

function wholeFormEdits({ body, form: outer }: Statement, site: Site): Mutation[] {
  const item = Item.of({ term: body });
  const form = item.form();
  if (form.word === 'default-fluent-status') {
    return form.args.slice(0, 1).flatMap((status) => propertyEdits(W.fluentStatus, status, site) ?? []);
  }
  if (form.kind === 'fact' || form.kind === 'rule') return editsIn(item, site);
  const asserts = ASSERTING.has(form.word) || form.kind === 'action' || (form.kind === 'quantifier' && form.body);
  // It is dropped with any `in-situation` around it.
  return asserts ? [drop(Item.of(outer), 'drop-form'), ...editsIn(item, site)] : [];
}
