import { groupBy, interleaved } from '../../common/collections.ts';
import { type Statement, statementsOf, TEST_CASE } from '../../index/index.ts';
import { List, type Source } from '../../km/index.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import {
  killerTest,
  type Mutant,
  mutantsOf,
  type Operator,
  placeKey,
  runMutants,
  settingsFor,
  testedKb,
} from '../mutate/index.ts';
import type { WitnessTest } from '../run/index.ts';

const MOST_STATEMENTS = 60;
/** Those of the favoured KB leave this many places to the library beneath it. */
const FOR_THE_LIBRARY = 10;
const SLIPS_PER_STATEMENT = 4;
/** A first spec should come quickly. What is hard to reach is left to `mutate`. */
const PATIENCE = 0.2;

/** A scenario that would notice one of these has reached a decision of the rule. The most telling come first. */
const TELLING: readonly Operator[] = [
  'drop-definition-part',
  'drop-branch',
  'move-bound',
  'drop-condition',
  'other-arithmetic',
  'other-aggregate',
  'drop-triple',
  'drop-constraint',
  'drop-rule',
  'drop-fact',
  'drop-value',
];

/** Tests that give the main rules inputs, do actions and try definitions. Each is the witness of a slip in one of them. */
export async function firstScenarios(
  workspace: Workspace,
  paths: readonly string[],
  favoured: ReadonlySet<Source>,
): Promise<WitnessTest[]> {
  const { sources, engine } = workspace;
  const places = new Set(mainStatements(sources, favoured).map(({ range }) => placeKey(range)));
  const slips = mutantsOf(sources, engine.kb, { includes: ({ range }) => places.has(placeKey(range)) });
  const mutants = [...groupBy(slips, ({ statement }) => statement).values()].flatMap(mostTelling);
  const kb = testedKb(paths, sources, []);
  const settings = settingsFor([], {}, process.cwd());
  const verdicts = await runMutants({ settings, origin: { kind: 'disk' }, kbs: [kb] }, mutants, { patience: PATIENCE });
  return verdicts.flatMap((verdict, index) => killerTest(mutants[index], verdict) ?? []);
}

function mainStatements(sources: readonly Source[], favoured: ReadonlySet<Source>): Statement[] {
  const deciding = sources.flatMap(statementsOf).filter(isDeciding);
  const own = deciding.filter(({ range }) => favoured.has(range.source));
  const library = deciding.filter(({ range }) => !favoured.has(range.source));
  return [...spread(own, MOST_STATEMENTS), ...spread(library, FOR_THE_LIBRARY)];
}

/** A rule, a definition or a part of a prototype that works something out, and gives more than names and texts. */
function isDeciding({ kind, prototype, slot, values }: Statement): boolean {
  const isGeneral = kind === 'rule' || kind === 'definition' || (prototype !== undefined && slot !== undefined);
  return isGeneral && slot !== TEST_CASE && values.some(({ term }) => kind === 'definition' || term instanceof List);
}

/** One statement for each slot in turn, so that a few slots that every class fills do not take all the places. */
function spread(statements: readonly Statement[], count: number): Statement[] {
  const bySlot = [...groupBy(statements, ({ kind, slot }) => `${kind} ${slot?.name}`).values()];
  return interleaved(bySlot.sort((a, b) => b.length - a.length)).slice(0, count);
}

function mostTelling(mutants: readonly Mutant[]): Mutant[] {
  const byOperator = TELLING.map((operator) => mutants.filter((mutant) => mutant.operator === operator));
  return interleaved(byOperator).slice(0, SLIPS_PER_STATEMENT);
}
