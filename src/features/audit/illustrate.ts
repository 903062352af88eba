import { resolve } from 'node:path';
import { type DiffLine, Labels, replaceNamesInText } from '../../compare/index.ts';
import { openFiles } from '../../kb/files/open-files.ts';
import type { Version } from '../../kb/versions/version.ts';
import { type Outcome, readTerm, type Sym, type Term } from '../../km/index.ts';
import type { Script } from '../../search/scenario.ts';
import { observing } from '../../workspace/observing.ts';
import { runScript } from '../../workspace/script.ts';
import {
  brief,
  compareGraphs,
  explainLast,
  type InstanceGraph,
  labelIn,
  printedValues,
  readablePart,
  reworded,
  Sketch,
  Trace,
  type WhyNode,
  wantedIn,
} from '../explain/index.ts';
import type { AuditResult, Change } from './results.ts';
import type { LoadedVersion } from './versions/loaded-version.ts';

export type Illustration = Pick<Change, 'graph' | 'why'>;

const MOST_REASONS = 40;

/** Runs a witness again in both versions, to see the instances that it involves, and why the new one answers as it does. */
export function illustrate(change: Change, base: LoadedVersion, head: LoadedVersion): Illustration {
  const script = { steps: change.steps.map((text) => readTerm(text)), query: readTerm(change.query) };
  const graph = readablePart(compareGraphs(graphIn(base, script), graphIn(head, script)));
  return { graph, why: reasonsFor(head, script, change) };
}

function graphIn(version: LoadedVersion, { steps, query }: Script): InstanceGraph {
  const { engine } = version;
  const sketch = new Sketch(engine.kb);
  if (version.run(steps).error === undefined) sketch.watch(query, () => runScript(engine, [query]));
  return sketch.wholeGraph({ steps });
}

/** Why the values that came are there, and those that went are not. */
function reasonsFor(version: LoadedVersion, { steps, query }: Script, { diff, before }: Change): WhyNode[] {
  const { engine } = version;
  const textsOfKind = (kind: DiffLine['kind']): string[] =>
    diff.filter((line) => line.kind === kind).map(({ text }) => text);
  const trace = new Trace(engine.kb);
  const evaluate = (form: Term): Outcome => {
    trace.nextForm();
    return engine.evaluate(form);
  };
  // The trace also hears the questions that the explanation asks.
  return observing(engine, [trace], () => {
    const outcome = version.run([...steps, query], { evaluate });
    const printed = printedValues(outcome.values, new Labels(engine.kb));
    const came = new Set(textsOfKind('unexpected'));
    const unexpected = outcome.values.filter((value) => came.has(printed.get(value) ?? ''));
    const missing = before.startsWith('error: ') ? [] : textsOfKind('missing').flatMap(wantedIn);
    const why = explainLast(engine, trace, { missing, unexpected, error: outcome.error });
    // So that the reasons call an instance what the diff and the drawing call it.
    const labelOf = (name: Sym): string => labelIn(printed.get(name) ?? name.name);
    return reworded(brief(why, MOST_REASONS), (text) => replaceNamesInText(text, labelOf));
  });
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
