import type { Problem } from '../../km/index.ts';
import { coveragePercent, coverageTotals } from './coverage-totals.ts';
import type { RuleHits } from './results.ts';
import { sumOfHits } from './rule-tally.ts';

// `given` is the caller's minimum, which is for the tests that it chose. It takes the place of the projects' own.

/** The tests of a run that take one project file, or none. */
export interface CoverageScope {
  /** The project file, and its `min-coverage`. */
  readonly file?: string;
  readonly minimum?: number;
  /** They are all the tests of the project. */
  readonly isWhole: boolean;
}

export interface ScopeCoverage extends CoverageScope {
  /** Absent if coverage was not measured. */
  readonly rules?: readonly RuleHits[];
  /** A warning for each error in a file of the project's KB that no suite loads. Its rules may be missing from the count. */
  readonly uncounted: readonly Problem[];
}

/** The percentage that these tests are held to, or 0. */
export function minimumFor({ minimum = 0, isWhole }: CoverageScope, given: number | undefined): number {
  return given ?? (isWhole ? minimum : 0);
}

/** A warning for each project whose minimum is for more tests than these. */
export function uncheckedMinimums(scopes: readonly CoverageScope[], given: number | undefined): Problem[] {
  const message = "The project's min-coverage is for all its tests, and this run has only some of them.";
  const fix = 'Run them all to check it. For a run that need not, give --min-coverage 0.';
  return scopes
    .filter((scope) => given === undefined && scope.minimum && !scope.isWhole)
    .map(({ file }) => ({ severity: 'warning', code: 'min-coverage', message, fix, file }));
}

/** What the count leaves out, which is an error under a minimum, and an error for each minimum that is not met. */
export function coverageProblems(scopes: readonly ScopeCoverage[], given: number | undefined): Problem[] {
  const held = scopes.filter((scope) => minimumFor(scope, given) > 0);
  const uncounted = scopes.flatMap((scope) =>
    scope.uncounted.map((problem): Problem => (held.includes(scope) ? { ...problem, severity: 'error' } : problem)),
  );
  const shortfalls =
    given && held.length > 0
      ? shortfall(given, sumOfHits(held.map(({ rules = [] }) => rules)))
      : held.flatMap((scope) => shortfall(minimumFor(scope, given), scope.rules ?? [], scope.file));
  return [...uncounted, ...shortfalls];
}

function shortfall(percent: number, rules: readonly RuleHits[], file?: string): Problem[] {
  const totals = coverageTotals(rules);
  if (totals.all > 0 && (100 * totals.covered) / totals.all >= percent) return [];
  const [found, fix] =
    totals.all === 0
      ? ['The tests load no rule to cover', 'Name a KB that has rules, or remove the minimum.']
      : [
          `The tests use ${totals.covered} of ${totals.all} rules (${coveragePercent(totals)}%)`,
          'Add tests that use the rules on the uncovered lines.',
        ];
  const message = `${found}, and the minimum is ${percent}%.`;
  return [{ severity: 'error', code: 'min-coverage', message, fix, ...(file && { file }) }];
}
