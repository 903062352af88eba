import { groupBy } from '../common/collections.ts';
import { type Extent, endOf, isBefore } from '../spec/index.ts';
import type { Finding } from './finding.ts';
import type { TextChange } from './text-change.ts';

/** `coverage` has the minimums that are not met. */
const STAGES = ['lint', 'tests', 'coverage'] as const;

export type Stage = (typeof STAGES)[number];

/** What each stage of a project's work last found. Until it runs again, its findings follow the edits. */
export class FindingStore {
  private readonly byStage: Record<Stage, Map<string, Finding[]>> = {
    lint: new Map(),
    tests: new Map(),
    coverage: new Map(),
  };
  /** Apart from the rest, as a large KB has thousands, and only those of an open file are looked at. */
  private unused = new Map<string, Finding[]>();

  /** The files that have any but unused rules. */
  get paths(): string[] {
    return STAGES.flatMap((stage) => [...this.byStage[stage].keys()]);
  }

  /** A form that lint finds an error in fails to load too. Lint's is kept, as it has the exact place and the fix. */
  at(path: string): Finding[] {
    const [linted, tested, covered] = STAGES.map((stage) => this.byStage[stage].get(path) ?? []);
    const errors = linted.filter(({ severity }) => severity === 'error');
    const isRepeat = (finding: Finding): boolean => !finding.test && errors.some((each) => startsIn(each, finding));
    return [...linted, ...tested.filter((finding) => !isRepeat(finding)), ...covered];
  }

  unusedAt(path: string): readonly Finding[] {
    return this.unused.get(path) ?? [];
  }

  /** Those of coverage, which fail a run though every test passes. */
  get shortfalls(): number {
    return [...this.byStage.coverage.values()].flat().length;
  }

  set(stage: Stage, findings: readonly Finding[]): void {
    this.byStage[stage] = groupBy(findings, ({ path }) => path);
  }

  setUnused(rules: readonly Finding[]): void {
    this.unused = groupBy(rules, ({ path }) => path);
  }

  /** A finding whose own text was edited goes. */
  follow(path: string, change: TextChange): void {
    const stages = Object.values(this.byStage);
    for (const byPath of [...stages, this.unused]) {
      const moved = byPath.get(path)?.flatMap((finding) => change.moved(finding) ?? []);
      if (moved) byPath.set(path, moved);
    }
    const withLinks = (finding: Finding): Finding => withLinksMoved(finding, path, change);
    for (const byPath of stages) for (const [each, findings] of byPath) byPath.set(each, findings.map(withLinks));
  }

  /** For the files whose text has changed in a way that was not seen. Their unused rules are the last to be found again. */
  forgetUnused(hasChanged: (path: string) => boolean): void {
    for (const path of this.unused.keys()) if (hasChanged(path)) this.unused.delete(path);
  }
}

function startsIn(inner: Extent, outer: Extent): boolean {
  return !isBefore(inner, outer) && !isBefore(endOf(outer), inner);
}

function withLinksMoved(finding: Finding, path: string, change: TextChange): Finding {
  if (!finding.related?.some((link) => link.path === path)) return finding;
  const related = finding.related.flatMap((link) => (link.path === path ? (change.moved(link) ?? []) : link));
  return { ...finding, related };
}
