import { resolve } from 'node:path';
import {
  canonicalValues,
  type DiffLine,
  ifComparable,
  isErrorLine,
  Labels,
  namesInText,
  texts,
  withoutLabelNumbers,
} from '../../compare/index.ts';
import { openFiles } from '../../kb/files/open-files.ts';
import type { Version } from '../../kb/versions/version.ts';
import { type Outcome, readTerm, stemOf, type Term, termsIn, W } from '../../km/index.ts';
import { observing } from '../../workspace/observing.ts';
import {
  brief,
  explainLast,
  gatherGraph,
  type InstanceGraph,
  MOST_REASONS_ON_A_PAGE,
  readablePart,
  reasonsIn,
  reworded,
  ScenePair,
  Trace,
  wantedIn,
  withScene,
} from '../explain/index.ts';
import type { AuditResult, Change, Illustration } from './results.ts';
import type { LoadedVersion } from './versions/loaded-version.ts';
import { type LabelledAnswer, labelledAnswer, WitnessLabels } from './witness-labels.ts';

/** A witness that has just run in one version. */
interface Replay extends Pick<Outcome, 'values' | 'error'> {
  readonly trace: Trace;
  /** False if one of the steps failed. */
  readonly reachedQuery: boolean;
}

/** Runs a witness again in both versions. */
export function illustrate(change: Change, base: LoadedVersion, head: LoadedVersion): Illustration {
  const steps = change.steps.map((text) => readTerm(text));
  const [before, after] = [base, head].map((version) => replay(version, [...steps, readTerm(change.query)]));
  const [oldAnswer, newAnswer] = [
    labelledAnswer(base.engine, before.values, change.before),
    labelledAnswer(head.engine, after.values, change.after),
  ];
  const { values, error, trace } = after;
  const { graph, labels } = withScene(base.engine, before.trace, { steps, error: before.error }, (old) =>
    withScene(head.engine, trace, { steps, error }, (now) => {
      // A version that stopped short of the query has nothing to compare, so the other is drawn alone.
      const alone = before.reachedQuery ? !after.reachedQuery && old : now;
      const pair = ScenePair.workedOut(alone || old, alone || now);
      const labels = new WitnessLabels(change, oldAnswer, newAnswer, pair.pairing);
      return { graph: readablePart(gatherGraph(pair, (kb, text) => labels.inText(kb, text))), labels };
    }),
  );
  labels.forgetUndone();
  const relabel = (text: string): string => labels.inText(head.engine.kb, text);
  const unexpected = [...labels.gained, ...valuesThatCame(change, values, newAnswer)];
  const missing = before.error ? [] : linesOf(change, 'missing').flatMap((text) => lostValue(text, graph, change));
  // The trace also hears the questions that the explanation asks.
  const why = observing(head.engine, [trace], () => explainLast(head.engine, trace, { missing, unexpected, error }));
  return {
    graph,
    why: reworded(brief(why, MOST_REASONS_ON_A_PAGE), relabel),
    error: change.error && {
      ...change.error,
      message: relabel((error ?? change.error).message),
      related: error?.related?.map((place) => ({ ...place, note: relabel(place.note) })),
    },
  };
}

function linesOf({ diff }: Change, kind: DiffLine['kind']): string[] {
  return texts(diff.filter((line) => line.kind === kind));
}

/** Those that are not instances. */
function valuesThatCame(change: Change, values: readonly Term[], { kb, instances }: LabelledAnswer): Term[] {
  const labelled = new Set<Term>(instances);
  const came = new Set(linesOf(change, 'unexpected').map(withoutLabelNumbers));
  const shown = ifComparable(() => canonicalValues(values, new Labels(kb))) ?? [];
  return shown
    .filter(({ text, position }) => came.has(withoutLabelNumbers(text)) && !labelled.has(values[position]))
    .map(({ position }) => values[position]);
}

/** What to look for in the new answer. Among siblings, only its facts tell which instance is gone. */
function lostValue(text: string, graph: InstanceGraph | undefined, { diff }: Change): Term[] {
  const [label] = namesInText(text);
  const hasSiblings = diff.some(
    (line) => line.kind === 'same' && withoutLabelNumbers(line.text) === withoutLabelNumbers(text),
  );
  const lost = graph?.instances.find(({ title, mark }) => title === text && mark === 'gone');
  const facts =
    lost?.facts.filter(
      ({ slot, value }) => slot !== W.instanceOf.name && namesInText(value).length === 0 && !isErrorLine(value),
    ) ?? [];
  if (!hasSiblings || facts.length === 0) return wantedIn(text);
  return termsIn(`(a ${stemOf(label)} with ${facts.map(({ slot, value }) => `(${slot} (${value}))`).join(' ')})`);
}

function replay(version: LoadedVersion, forms: readonly Term[]): Replay {
  const { engine } = version;
  const trace = new Trace(engine.kb);
  let started = 0;
  const evaluate = (form: Term): Outcome => {
    started++;
    trace.nextForm();
    return engine.evaluate(form);
  };
  const { values, error } = version.run(forms, { observers: [trace], evaluate });
  return { trace, values, error, reachedQuery: started === forms.length };
}

/** The files that a page quotes. The disk will not do: either version may be a commit. */
export function quotedTexts(
  { edits, changes, additions }: AuditResult,
  { base, head, cwd }: { base: Version; head: Version; cwd: string },
): AuditResult['texts'] {
  const all = [...changes, ...additions];
  const causes = [...edits, ...all.flatMap((change) => change.causes)];
  const removed = causes.filter(({ kind }) => kind === 'removed');
  const reasons = all.flatMap(({ illustration }) => reasonsIn(illustration?.why ?? []));
  const present = [...causes.filter(({ kind }) => kind !== 'removed'), ...reasons];
  return { base: textsOf(base, removed, cwd), head: textsOf(head, present, cwd) };
}

function textsOf({ origin }: Version, places: readonly { file?: string }[], cwd: string): Map<string, string> {
  const version = openFiles(origin, cwd);
  const files = [...new Set(places.flatMap(({ file }) => file ?? []))].filter((file) =>
    version.has(resolve(cwd, file)),
  );
  return new Map(files.map((file) => [file, version.textAt(resolve(cwd, file))]));
}
