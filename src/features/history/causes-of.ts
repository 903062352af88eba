import type { Answer } from '../../compare/index.ts';
import { printTerm, type Term } from '../../km/index.ts';
import {
  type Cause,
  type Change,
  lineage,
  probeIn,
  shownAnswers,
  type Variants,
  type VersionPair,
  withoutInnocents,
} from '../audit/index.ts';

/**
 * The edits that changed the last form's answer: those that it drew on, less those that made no difference when tried
 * apart. Unlike an audit, it treats an answer about a new name as any other.
 */
export function causesOf(
  forms: readonly Term[],
  [before, after]: readonly [Answer, Answer],
  pair: VersionPair,
  variants: Variants,
): readonly Cause[] {
  const script = { steps: forms.slice(0, -1), query: forms[forms.length - 1] };
  const about = probeIn(script);
  const { causes, distances } = pair.causes().explain(script, about, lineage(about.frame, pair.head.view()), {});
  const change: Change = {
    frame: printTerm(about.frame),
    slot: printTerm(about.slot),
    onInstance: about.onInstance,
    kind: 'changed',
    steps: script.steps.map((step) => printTerm(step)),
    query: printTerm(script.query),
    ...shownAnswers(before, after),
    causes,
  };
  return withoutInnocents([{ change, distances, above: [] }], pair, variants)[0].change.causes;
}
