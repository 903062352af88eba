import { type Answer, answerOf, Labels, sameAnswer, showAnswer } from '../../../compare/index.ts';
import { infix, type Sym, slotQuery, sym, W } from '../../../km/index.ts';
import { NEW_SITUATION } from '../../../search/forms.ts';
import type { Witness } from '../../../search/pair-runner.ts';
import type { Change } from '../results.ts';
import type { LoadedVersion } from '../versions/loaded-version.ts';
import {
  keyOf,
  NO_SAMPLE,
  type Probe,
  probesOf,
  queryOf,
  type Sample,
  STANDINGS,
  sampleOf,
  standingOf,
} from './probe.ts';
import type { Picked } from './question-filter.ts';
import { countAsked, type Tally } from './tally.ts';

/** A question that the two versions answer differently. */
export interface ChangedAnswer extends Witness, Pick<Change, 'kind' | 'wholeFrame'> {
  readonly about: Probe;
}

/** Asks both versions about a frame, as in `(the superclasses of Car)`, and about a new instance: `(the parts of (a Car))`. */
export class Sweep {
  constructor(
    private readonly base: LoadedVersion,
    private readonly head: LoadedVersion,
    private readonly wants: (probe: Probe) => boolean,
  ) {}

  differencesIn(frame: Sym, picked: Picked, tally: Tally): ChangedAnswer[] {
    if (picked !== 'all' && picked.size === 0) return [];
    const { base, head } = this;
    const isClass = [base, head].some((version) => version.view().isClass(frame));
    const [ofBase, ofHead] = [base, head].map((version) => {
      const sample = isClass ? sampleOf(frame, version) : NO_SAMPLE;
      version.enterSituation();
      const { kb } = version.engine;
      const probes = new Map(probesOf(frame, kb, sample).map((probe) => [keyOf(probe), probe]));
      return { sample, probes, rank: STANDINGS.indexOf(standingOf(frame, kb)) };
    });
    const probes = [...new Map([...ofBase.probes, ...ofHead.probes])]
      .filter(([key, probe]) => (picked === 'all' || picked.has(key)) && this.wants(probe))
      .sort(([a], [b]) => (a < b ? -1 : 1));
    const isWholeFrame = ofBase.rank !== ofHead.rank;
    const found = probes.flatMap(([key, probe]) => {
      const before = ask(base, probe, ofBase.sample, { isInSituation: true });
      const after = ask(head, probe, ofHead.sample, { isInSituation: true });
      countAsked(tally, probe, before.error, after.error);
      const gain = ofHead.rank - ofBase.rank || Number(ofHead.probes.has(key)) - Number(ofBase.probes.has(key));
      const kind: Change['kind'] = gain === 0 ? 'changed' : gain > 0 ? 'added' : 'removed';
      const isSame = sameAnswer(before, after, { fixed: probe.onInstance ? [ownLabel(frame)] : [] });
      return isSame && !isWholeFrame ? [] : [{ probe, before, after, kind, isSame }];
    });
    return found.flatMap(({ probe, before, after, kind, isSame }) => {
      const witness = isSame ? this.fromAbove(probe) : this.simplest(probe, { before, after });
      return witness ? [{ ...witness, about: probe, kind, ...(isWholeFrame && { wholeFrame: true as const }) }] : [];
    });
  }

  /** The new situation is a step of the witness only if the answers need it. */
  private simplest(probe: Probe, { before, after }: Pick<Witness, 'before' | 'after'>): Witness {
    const isNeedless = (version: LoadedVersion, answer: Answer): boolean => {
      const sample = probe.onInstance ? sampleOf(probe.frame, version, { isInSituation: false }) : NO_SAMPLE;
      return showAnswer(ask(version, probe, sample, { isInSituation: false })) === showAnswer(answer);
    };
    const steps = isNeedless(this.base, before) && isNeedless(this.head, after) ? [] : [NEW_SITUATION];
    return { steps, query: queryOf(probe), before, after };
  }

  /** KM takes a name that it does not know for a Thing, so a frame just under Thing shows only from above. */
  private fromAbove({ frame, slot, onInstance }: Probe): Witness | undefined {
    if (onInstance || (slot !== W.superclasses && slot !== W.instanceOf)) return undefined;
    if (![this.base, this.head].some((each) => each.view().storedValues(frame, slot).length > 0)) return undefined;
    const query = infix(
      slotQuery(slot === W.superclasses ? W.subclasses : W.instances, W.Thing),
      sym('includes'),
      frame,
    );
    const [before, after] = [this.base, this.head].map((each) => answerOf(each.run([query]), each.engine.kb));
    return sameAnswer(before, after) ? undefined : { steps: [], query, before, after };
  }
}

/** The label of the instance that a question is about, so that another instance of its class is a different answer. */
function ownLabel(className: Sym): Sym {
  return sym(`_${className.name}1`);
}

function ask(version: LoadedVersion, probe: Probe, { instance }: Sample, { isInSituation = true }): Answer {
  const outcome = version.ask(queryOf(probe), { isInSituation });
  const labels = new Labels(version.engine.kb);
  if (probe.onInstance && instance?.isAnonymous) labels.bind([[ownLabel(probe.frame), instance]]);
  return answerOf(outcome, version.engine.kb, labels);
}
