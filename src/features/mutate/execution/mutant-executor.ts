import { showAnswer } from '../../../compare/index.ts';
import { openFiles } from '../../../kb/files/open-files.ts';
import { printTerm } from '../../../km/index.ts';
import type { Witness } from '../../../search/pair-runner.ts';
import { StackOverflow } from '../../run/index.ts';
import type { Mutant } from '../operators/mutant.ts';
import type { MutantWitness } from '../results.ts';
import type { Batch, MutantVerdict, MutationPlan } from './messages.ts';
import { MutantSandbox } from './mutant-sandbox.ts';
import { TestRunner } from './test-runner.ts';
import { WitnessFinder } from './witness-finder.ts';

/** All that is kept warm for one KB. */
interface WarmKb {
  readonly sandbox: MutantSandbox;
  readonly tests: TestRunner;
  readonly finder: WitnessFinder;
}

/** The ways to put a mutant into a KB, the quicker first. A reload costs the next patch another, so all patches come first. */
const LOADINGS = ['patchTo', 'reloadTo'] as const;
type Loading = (typeof LOADINGS)[number];

/** Gives mutants their verdicts, on the present thread. */
export class MutantExecutor {
  /** By the KB's index in the plan. */
  private readonly warmKbs = new Map<number, WarmKb>();

  constructor(private readonly plan: MutationPlan) {}

  /** In the batch's order. A mutant is tried in each KB that holds its file, or whose tests may load it. */
  verdictsOn(batch: Batch): MutantVerdict[] {
    const verdicts = batch.mutants.map(
      ({ isAllowed }): MutantVerdict => ({ status: isAllowed ? 'ignored' : 'survived', coveredBy: [] }),
    );
    for (const [index, { files }] of this.plan.kbs.entries()) {
      const { tests, finder } = this.warmKb(index);
      if (!files.has(batch.file) && !tests.mayReadFiles) continue;
      tests.forgetKills();
      finder.forget();
      let open = [...verdicts.keys()].filter((at) => verdicts[at].status !== 'invalid');
      for (const loading of LOADINGS) {
        open = open.filter((at) => {
          const mutant = this.warmKb(index).sandbox.mutantIn(batch.file, batch.mutants[at]);
          const verdict = this.attempt(index, mutant, loading, verdicts[at]);
          verdicts[at] = verdict ?? verdicts[at];
          return verdict === undefined;
        });
      }
    }
    return verdicts;
  }

  /** `soFar` is the verdict of the earlier KBs. Undefined if the mutant cannot be loaded in this way. */
  private attempt(index: number, mutant: Mutant, loading: Loading, soFar: MutantVerdict): MutantVerdict | undefined {
    const { sandbox, tests, finder } = this.warmKb(index);
    const applied = sandbox[loading](mutant);
    if (applied === undefined) return undefined;
    if (applied.error) {
      if (applied.error.code === 'stack-overflow') this.warmKbs.delete(index);
      return { status: 'invalid', coveredBy: [] };
    }
    const covering = tests.covering(mutant, applied.changes);
    const first = this.plan.kbs.slice(0, index).reduce((sum, { tasks }) => sum + tasks.length, 0);
    const coveredBy = [...soFar.coveredBy, ...covering.map((each) => first + each)];
    if (soFar.status === 'killed') return { ...soFar, coveredBy };

    try {
      const kill = tests.killerOf(mutant, covering);
      if (kill) return { status: 'killed', ...kill, coveredBy };
    } catch (error) {
      if (!(error instanceof StackOverflow)) throw error;
      // The mutant ran away, and has taken the engine with it.
      this.warmKbs.delete(index);
      return { status: 'killed', ranAway: true, coveredBy };
    }
    if (soFar.witness || soFar.status === 'ignored') return { ...soFar, coveredBy };
    const found = finder.find(mutant, applied.source, applied.changes);
    if (found.witness === undefined) return { status: 'survived', cases: (soFar.cases ?? 0) + found.cases, coveredBy };
    const pin = found.tests && { pin: { tests: found.tests, kb: index } };
    return { status: 'survived', witness: plainWitness(found.witness), ...pin, coveredBy };
  }

  private warmKb(index: number): WarmKb {
    const known = this.warmKbs.get(index);
    if (known) return known;
    const { origin, settings, kbs, searchBudget } = this.plan;
    const sandbox = new MutantSandbox(openFiles(origin, settings.cwd), kbs[index].paths);
    const tests = new TestRunner(sandbox.mutated, settings, kbs[index].tasks);
    const kb = { sandbox, tests, finder: new WitnessFinder(sandbox, searchBudget, this.plan) };
    this.warmKbs.set(index, kb);
    return kb;
  }
}

function plainWitness({ steps, query, before, after }: Witness): MutantWitness {
  return {
    steps: steps.map((step) => printTerm(step)),
    query: printTerm(query),
    answer: showAnswer(before),
    mutantAnswer: showAnswer(after),
  };
}
