import { counted } from '../../common/text.ts';
import type { SlotTypes } from '../../index/index.ts';
import type { Branch } from '../../search/hunks.ts';
import { type Finding, findingOf, notesOn, problemAt, quote } from './finding.ts';
import { followsFromAnother, type RuleBranch } from './guards/branches.ts';

/** Both are absent if no search can speak for the branches. */
interface Searched {
  readonly untaken?: ReadonlySet<Branch>;
  readonly cases?: number;
}

/** For each outermost branch that is ruled out, or that no case took. */
export function branchFindings(
  branches: readonly RuleBranch[],
  types: SlotTypes,
  { untaken, cases = 0 }: Searched = {},
): Finding[] {
  const isMissed = (branch: RuleBranch | undefined): boolean =>
    branch !== undefined && (branch.ruledOutBy !== undefined || untaken?.has(branch) === true);
  const isDead = (branch: RuleBranch | undefined): boolean => branch?.ruledOutBy !== undefined;
  return branches.flatMap((branch) => {
    const { form, outcome, outer, ruledOutBy } = branch;
    if (!isMissed(branch) || (ruledOutBy ? isDead(outer) : isMissed(outer)) || followsFromAnother(branch, types))
      return [];
    const isThen = outcome === 'held';
    const at = (isThen ? form.test : form.alternative)?.span;
    const test = quote(form.test.term);
    if (ruledOutBy === undefined) {
      const message = `None of ${counted(cases, 'valid case')} took this branch: ${test} was never ${isThen ? 'true' : 'false'}.`;
      const fix = 'Mend the test, or remove the branch. If some case does take it, allow this finding.';
      return findingOf(problemAt('untaken-branch', at, { severity: 'warning', message, fix }));
    }
    const { constraints, rules } = ruledOutBy;
    const reason =
      constraints.length > 0
        ? 'a constraint'
        : rules.length > 0 && !outer
          ? 'the rules that it reads'
          : 'the tests before it';
    const message = `This branch is never taken: ${test} is ${isThen ? 'never' : 'always'} true here, given ${reason}.`;
    const fix = 'Put the narrower test first, mend the bound, or remove the branch.';
    return findingOf(
      problemAt('dead-branch', at, { message, fix, related: notesOn([...constraints, ...(outer ? [] : rules)]) }),
    );
  });
}
