import { CHECK_CODES, isCheckCode, isLintCode, LINT_CODES } from '../../common/codes.ts';
import { groupBy } from '../../common/collections.ts';
import {
  type Allowance,
  allowanceFor,
  allowancesIn,
  nearestName,
  type Problem,
  type Source,
  unusedAllowanceWarning,
} from '../../km/index.ts';

/** The codes that a comment may allow for a load, a run, an audit, a check or a mutant. Only those can tell whether it is needed. */
const OTHER_ALLOWED_CODES = [
  'not-reached',
  'mutant',
  'errors-off',
  'cannot-fail',
  'empty-suite',
  'lisp-redefinition',
  'type-conflict',
  ...CHECK_CODES,
];

function isForLint({ code, reason }: Allowance): boolean {
  return !OTHER_ALLOWED_CODES.includes(code) || reason === '';
}

/** The findings that no comment allows, and a warning for each comment that `isJudged`, and allows none. */
export function lessAllowed(sources: readonly Source[], findings: readonly Problem[], isJudged = isForLint): Problem[] {
  const byFile = groupBy(sources, ({ file }) => file);
  const used = new Set<Allowance>();
  const left = findings.filter(({ file = '', line, code }) => {
    const allowance = byFile
      .get(file)
      ?.map((source) => allowanceFor(source, line, code))
      .find(Boolean);
    if (allowance) used.add(allowance);
    return allowance === undefined;
  });
  const idle = sources.flatMap(allowancesIn).filter((each) => !used.has(each) && isJudged(each));
  return [...left, ...idle.map(idleWarning)];
}

function idleWarning(allowance: Allowance): Problem {
  const { code, reason } = allowance;
  const warning = unusedAllowanceWarning(allowance);
  if (code === '' || reason === '' || isLintCode(code) || isCheckCode(code)) return warning;
  const nearest = nearestName(code, [...LINT_CODES, ...OTHER_ALLOWED_CODES]);
  const fix =
    nearest === undefined ? 'Give the code of the finding, as it is shown in brackets.' : `Did you mean ${nearest}?`;
  return { ...warning, message: `km-test has no code ${code} to allow.`, fix };
}
