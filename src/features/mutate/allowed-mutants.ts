import {
  type Allowance,
  allowanceFor,
  allowancesIn,
  type Problem,
  type Source,
  unusedAllowanceWarning,
} from '../../km/index.ts';
import type { Mutant } from './operators/index.ts';

const CODE = 'mutant';

/** The comment `; km-test allow mutant: the reason` for the line on which the mutant starts. */
export function allowanceOf({ source, offset }: Mutant): Allowance | undefined {
  return allowancesIn(source).length > 0 ? allowanceFor(source, source.locate(offset).line, CODE) : undefined;
}

/** A warning for each such comment in the sources that none of the ignored mutants needs. */
export function unusedAllowances(sources: readonly Source[], ignored: readonly Mutant[]): Problem[] {
  const keyOf = (allowance: Allowance | undefined): string =>
    `${allowance?.span.offset} ${allowance?.span.source.file}`;
  const used = new Set(ignored.map(allowanceOf).map(keyOf));
  const distinct = new Map(sources.map((source) => [source.file, source]));
  const all = [...distinct.values()].flatMap(allowancesIn).filter(({ code }) => code === CODE);
  return all.filter((each) => !used.has(keyOf(each))).map(unusedAllowanceWarning);
}
