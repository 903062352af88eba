import { groupBy, interleaved } from '../../common/collections.ts';
import type { SlotTypes, Statement } from '../../index/index.ts';
import { isConstraint, type Source } from '../../km/index.ts';
import { CaseArchive, type Entry, rulesStatedBy } from '../../search/archive/case-archive.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import {
  type Mutant,
  mutantsOf,
  type Operator,
  type Pinned,
  pinnedOf,
  placeKey,
  runMutants,
  settingsFor,
  testedKb,
} from '../mutate/index.ts';
import { mainStatements } from './main-statements.ts';

const SLIPS_PER_STATEMENT = 4;
/** A first spec should come quickly. What is hard to reach is left to `mutate`. */
const PATIENCE = 0.2;
/** Once the archive has given so many tests, what its last cases would add is left to `mutate` too. Every boundary is kept. */
const MOST_FROM_ARCHIVE = 52;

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
  'class-to-child',
  'other-constant',
];

/**
 * Tests of the main statements, in groups that belong in one table. Rules that calculate get a cover of the KB's valid cases.
 * Any other rule, and a definition, gets the witnesses of a few slips in it.
 */
export async function firstScenarios(
  workspace: Workspace,
  types: SlotTypes,
  paths: readonly string[],
  favoured: ReadonlySet<Source>,
): Promise<(readonly Pinned[])[]> {
  const archive = new CaseArchive(workspace, types);
  const statements = mainStatements(workspace.sources, favoured, types.vocabulary);
  const isLimit = ({ kind, frame, values }: Statement): boolean =>
    kind === 'rule' &&
    frame !== undefined &&
    values.every(({ term }) => isConstraint(term)) &&
    archive.limitsOf(frame).length > 0;
  const limited = new Set(statements.filter(isLimit).flatMap(({ frame }) => frame ?? []));
  const entries = [
    ...fewOf(archive.entriesOf(statements.flatMap(rulesStatedBy))),
    ...[...limited].flatMap((name) => archive.limitsOf(name)),
  ];
  const covered = entries.map((entry) => entry.map((example) => pinnedOf(example, workspace, types)));
  const others = statements.filter((each) => !isLimit(each) && archive.casesOf(rulesStatedBy(each)).length === 0);
  return [...covered, ...(await witnessesOf(others, workspace, paths))];
}

function fewOf(entries: readonly Entry[]): Entry[] {
  const inBoundaries = entries.filter(({ length }) => length > 1).flat().length;
  const cases = entries.filter(({ length }) => length === 1);
  const left = new Set(cases.slice(Math.max(MOST_FROM_ARCHIVE - inBoundaries, MOST_FROM_ARCHIVE / 2)));
  return entries.filter((entry) => !left.has(entry));
}

async function witnessesOf(
  statements: readonly Statement[],
  workspace: Workspace,
  paths: readonly string[],
): Promise<(readonly Pinned[])[]> {
  const { sources } = workspace;
  const places = new Set(statements.map(({ range }) => placeKey(range)));
  const slips = mutantsOf(sources, workspace.view(), { includes: ({ range }) => places.has(placeKey(range)) });
  const mutants = [...groupBy(slips, ({ statement }) => statement).values()].flatMap(mostTelling);
  const plan = {
    settings: settingsFor([], {}, process.cwd()),
    origin: { kind: 'disk' },
    kbs: [testedKb(paths, sources, [])],
  } as const;
  const verdicts = await runMutants(plan, mutants, { patience: PATIENCE, keepsTests: true, hasCover: true });
  return verdicts.flatMap(({ pin }) => (pin ? [pin.tests] : []));
}

function mostTelling(mutants: readonly Mutant[]): Mutant[] {
  const byOperator = TELLING.map((operator) => mutants.filter((mutant) => mutant.operator === operator));
  return interleaved(byOperator).slice(0, SLIPS_PER_STATEMENT);
}
