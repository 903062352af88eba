import { resolve } from 'node:path';
import { compareGraphs, type InstanceGraph, readablePart } from '../explain/graph/graph.ts';
import { Sketch } from '../explain/graph/sketch.ts';
import { openFiles } from '../kb/files/open-files.ts';
import { readTerm, type Term } from '../km/index.ts';
import type { AuditTeam } from './audit-team.ts';
import type { LoadedVersion } from './loaded-version.ts';
import type { AuditResult, Change } from './results.ts';
import type { Version } from './version.ts';

export type Illustration = Pick<Change, 'graph' | 'why'>;

/** Runs a witness once more in both versions, to see the instances that it involves. */
export function illustrate(
  witness: Pick<Change, 'steps' | 'query'>,
  base: LoadedVersion,
  head: LoadedVersion,
): Illustration {
  const forms = [...witness.steps, witness.query].map((text) => readTerm(text));
  return { graph: readablePart(compareGraphs(graphIn(base, forms), graphIn(head, forms))) };
}

function graphIn(version: LoadedVersion, forms: readonly Term[]): InstanceGraph {
  const { engine } = version;
  const sketch = new Sketch(engine.kb);
  const steps = forms.slice(0, -1);
  const query = forms[steps.length];
  if (version.evaluateAll(steps).error === undefined) sketch.watch(query, () => engine.evaluate(query));
  return sketch.wholeGraph(steps);
}

export async function withIllustrations(
  result: AuditResult,
  chosen: readonly Change[],
  team: AuditTeam,
): Promise<AuditResult> {
  const wanted = new Set(chosen);
  const changes = result.changes.map(async (change) =>
    wanted.has(change) ? { ...change, ...(await team.run('illustrate', change)) } : change,
  );
  return { ...result, changes: await Promise.all(changes) };
}

/** The disk will not do: either version may be a commit. */
export function editedTexts(
  { edits }: AuditResult,
  { base, head, cwd }: { base: Version; head: Version; cwd: string },
): AuditResult['texts'] {
  const removed = edits.filter(({ kind }) => kind === 'removed').map(({ file }) => file);
  const present = edits.filter(({ kind }) => kind !== 'removed').map(({ file }) => file);
  return { base: textsOf(base, removed, cwd), head: textsOf(head, present, cwd) };
}

function textsOf({ origin }: Version, files: readonly string[], cwd: string): Map<string, string> {
  const version = openFiles(origin, cwd);
  const present = [...new Set(files)].filter((file) => version.has(resolve(cwd, file)));
  return new Map(present.map((file) => [file, version.textAt(resolve(cwd, file))]));
}
