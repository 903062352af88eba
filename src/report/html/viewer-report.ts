import { posix } from 'node:path';
import type * as Schema from 'mutation-testing-report-schema';
import { groupBy } from '../../common/collections.ts';
import { counted } from '../../common/text.ts';
import type { MutantResult, MutateResult, PlacedTest } from '../../features/mutate/index.ts';
import { evidenceLines, HOW_TO_ALLOW, isUncovered, killingTestLines, slipText } from '../mutate-text.ts';

/** How many pairs of a mutant and a test that covers it a page holds. A large KB has millions. */
const MOST_PAIRS = 200_000;

/** Whether the page names only some of the tests that cover a mutant. */
export function isCoverageCut({ mutants }: MutateResult): boolean {
  return mutants.reduce((sum, { coveredBy }) => sum + coveredBy.length, 0) > MOST_PAIRS;
}

/** The result in the format of mutation-testing-report-schema. A test's id is its index. */
export function viewerReport(result: MutateResult): Schema.MutationTestResult {
  const { mutants, tests, sources } = result;
  const most = isCoverageCut(result) ? Math.ceil(MOST_PAIRS / mutants.length) : Infinity;
  const named = new Set<number>();
  const shown = mutants.map((mutant, index) => {
    const killer = killerOf(mutant, tests);
    // Each test is named at least once, or the viewer would say that it covers nothing.
    const covering = mutant.coveredBy.filter((test, at) => at < most || test === killer || !named.has(test));
    for (const test of covering) named.add(test);
    const all =
      covering.length < mutant.coveredBy.length ? `; ${counted(mutant.coveredBy.length, 'test')} cover it in all` : '';
    const { line, column, endLine, endColumn, operator, replacement } = mutant;
    return {
      id: String(index),
      mutatorName: operator,
      description: slipText(mutant) + all,
      location: { start: { line, column }, end: { line: endLine, column: endColumn } },
      replacement: withLineFeeds(replacement),
      status: stateOf(mutant),
      statusReason: reasonLines(mutant).join('\n') || undefined,
      coveredBy: covering.map(String),
      killedBy: killer === undefined ? undefined : [String(killer)],
    } satisfies Schema.MutantResult;
  });
  const files = [...groupBy(mutants.keys(), (index) => mutants[index].file)].map(
    ([file, indexes]) =>
      [
        file,
        { language: 'km', source: withLineFeeds(sources[file]), mutants: indexes.map((index) => shown[index]) },
      ] as const,
  );
  // The viewer lists a test only if it has no location. It marks any other in the text of its file, which is not here.
  const testFiles = [...groupBy(tests.keys(), (index) => tests[index].file)].map(
    ([file, indexes]) =>
      [file, { tests: indexes.map((index) => ({ id: String(index), name: titleOf(tests[index]) })) }] as const,
  );
  return {
    schemaVersion: '2',
    thresholds: { high: 90, low: 60 },
    framework: { name: 'km-test' },
    files: Object.fromEntries(files),
    testFiles: Object.fromEntries(testFiles),
  };
}

/** The viewer knows no other line end. */
function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

function titleOf({ name, file, line }: PlacedTest): string {
  return `${name} (${posix.basename(file)}:${line})`;
}

/** The index of the test that got a wrong answer. A test case fails at its place in the KB, but is listed under its spec. */
function killerOf({ killedBy, ranAway, coveredBy }: MutantResult, tests: readonly PlacedTest[]): number | undefined {
  if (killedBy === undefined || ranAway) return undefined;
  const namesakes = coveredBy.filter((index) => tests[index].name === killedBy.name);
  return (
    namesakes.find((index) => tests[index].file === killedBy.file && tests[index].line === killedBy.line) ??
    namesakes.at(0)
  );
}

/** The viewer counts `Timeout` as killed and `NoCoverage` as survived, so its score is the result's. */
function stateOf(mutant: MutantResult): Schema.MutantStatus {
  switch (mutant.status) {
    case 'killed':
      return mutant.ranAway ? 'Timeout' : 'Killed';
    case 'survived':
      return isUncovered(mutant) ? 'NoCoverage' : 'Survived';
    case 'invalid':
      return 'CompileError';
    case 'ignored':
      return 'Ignored';
  }
}

function reasonLines(mutant: MutantResult): string[] {
  const { status, ranAway, killedBy, witness, reason } = mutant;
  switch (status) {
    case 'killed':
      return ranAway
        ? [`It ran away${killedBy ? ` in ${titleOf(killedBy)}` : ''}, and a limit on steps or depth stopped it.`]
        : [];
    case 'survived':
      if (witness) return [...evidenceLines(mutant), ...killingTestLines(mutant)];
      return ['Undecided: no case was found on which it answers differently.', ...evidenceLines(mutant), HOW_TO_ALLOW];
    case 'invalid':
      return ['The KB no longer loads.'];
    case 'ignored':
      return [reason ? `The KB allows it: ${reason}` : 'The KB allows it.'];
  }
}
