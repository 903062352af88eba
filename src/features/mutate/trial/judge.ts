import { showAnswer } from '../../../compare/index.ts';
import { openFiles } from '../../../kb/files/open-files.ts';
import { printTerm } from '../../../km/index.ts';
import type { Witness } from '../../../search/trial.ts';
import { StackOverflow } from '../../run/sessions/session.ts';
import type { Mutant } from '../operators/mutant.ts';
import type { Batch, Brief, Verdict } from './brief.ts';
import { Jury } from './jury.ts';
import { type Applied, Twins } from './twins.ts';
import { WitnessFinder } from './witness-finder.ts';

/** All that is kept warm for one KB. */
interface Court {
  readonly twins: Twins;
  readonly jury: Jury;
  readonly finder: WitnessFinder;
}

/** How a mutant is put into a KB. Undefined if this way cannot do it. */
type Way = (twins: Twins, mutant: Mutant) => Applied | undefined;

const PATCH: Way = (twins, mutant) => twins.patchTo(mutant);
const RELOAD: Way = (twins, mutant) => twins.reloadTo(mutant);

/** Gives mutants their verdicts, on the present thread. */
export class Judge {
  private readonly courts = new Map<number, Court>();

  constructor(private readonly brief: Brief) {}

  /** In the batch's order. A mutant is tried in each KB that holds its file, or whose tests may load it. */
  verdictsOn(batch: Batch): Verdict[] {
    const verdicts = batch.mutants.map((): Verdict => ({ status: 'survived' }));
    for (const [index, { files }] of this.brief.kbs.entries()) {
      const { jury, finder } = this.courtOf(index);
      if (!files.has(batch.file) && !jury.mayReadFiles) continue;
      jury.forgetKills();
      finder.forget();
      // A reload costs the next patch another, so they are done apart.
      let open = [...verdicts.keys()].filter((at) => verdicts[at].status !== 'invalid');
      for (const way of [PATCH, RELOAD]) {
        open = open.filter((at) => {
          const verdict = this.attempt(index, batch, at, way, verdicts[at]);
          verdicts[at] = verdict ?? verdicts[at];
          return verdict === undefined;
        });
      }
    }
    return verdicts;
  }

  private attempt(index: number, batch: Batch, at: number, way: Way, soFar: Verdict): Verdict | undefined {
    const court = this.courtOf(index);
    const mutant = court.twins.mutantIn(batch.file, batch.mutants[at]);
    const applied = way(court.twins, mutant);
    if (applied === undefined) return undefined;
    if (applied.error) {
      if (applied.error.code === 'stack-overflow') this.courts.delete(index);
      return { status: 'invalid' };
    }
    if (soFar.status === 'killed') return soFar;

    try {
      const killedBy = court.jury.killerOf(mutant, applied.changes);
      if (killedBy) return { status: 'killed', killedBy };
    } catch (error) {
      if (!(error instanceof StackOverflow)) throw error;
      // The mutant ran away, and has taken the engine with it.
      this.courts.delete(index);
      return { status: 'killed' };
    }
    const witness = soFar.witness ? undefined : court.finder.find(mutant, applied.source, applied.changes);
    return witness ? witnessed(witness, index) : soFar;
  }

  private courtOf(index: number): Court {
    const known = this.courts.get(index);
    if (known) return known;
    const { origin, settings, kbs, effort } = this.brief;
    const twins = new Twins(openFiles(origin, settings.cwd), kbs[index].paths);
    const jury = new Jury(twins.mutated, settings, kbs[index].tasks);
    const court = { twins, jury, finder: new WitnessFinder(twins, effort) };
    this.courts.set(index, court);
    return court;
  }
}

function witnessed({ steps, query, before, after }: Witness, kb: number): Verdict {
  const witness = {
    steps: steps.map((step) => printTerm(step)),
    query: printTerm(query),
    answer: showAnswer(before),
    mutantAnswer: showAnswer(after),
  };
  const answer = before.error ? { error: before.error.code } : { expect: witness.answer };
  return { status: 'survived', witness, pin: { answer, kb } };
}
