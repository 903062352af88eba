import { SlotTypes, type Statement, Vocabulary } from '../../../index/index.ts';
import { type Changes, type KbView, namesIn, type Source, sym } from '../../../km/index.ts';
import { PairRunner, type Witness } from '../../../search/pair-runner.ts';
import type { Script } from '../../../search/scenario.ts';
import { type SearchOptions, search } from '../../../search/search.ts';
import type { Target } from '../../../search/target.ts';
import {
  changedSettings,
  lispStatementsOf,
  type TargetContext,
  targetOfEdit,
} from '../../../search/targets/target-of-edit.ts';
import type { Mutant, Operator } from '../operators/mutant.ts';
import { editedStatement, type MutantSandbox } from './mutant-sandbox.ts';

/** What the search may spend on one survivor. */
export type SearchBudget = Pick<SearchOptions, 'maxSteps' | 'maxScenarios'>;

/** So many of the latest witnesses are tried on a survivor before one is searched for. */
const MOST_REUSED = 12;
const STEPS_PER_REUSE = 30_000;
/** Each search in a row that fails halves the budget for the same statement, down to this. */
const LEAST_SHARE = 0.25;
/** These may make up a name. */
const RENAMING: readonly Operator[] = ['other-inverse', 'other-constant'];

/** Finds scenarios that tell a KB from its mutants, and as few different ones as it cheaply can. */
export class WitnessFinder {
  private readonly types: SlotTypes;
  private readonly lispStatements: readonly Statement[];
  private earlier: { readonly statement: Statement; readonly script: Script }[] = [];
  /** How many searches in a row have failed. */
  private readonly failures = new Map<Statement, number>();

  constructor(
    private readonly sandbox: MutantSandbox,
    private readonly searchBudget: SearchBudget,
  ) {
    this.types = new SlotTypes(new Vocabulary([sandbox.original.view()]));
    this.lispStatements = lispStatementsOf(sandbox.original.sources);
  }

  /** The sandbox must hold the mutant, whose file is `source`. */
  find(mutant: Mutant, source: Source, changes: Changes): Witness | undefined {
    if (changes.isEmpty) return undefined;
    const witness = this.reuse(mutant) ?? this.search(mutant, source, changes);
    if (witness === undefined) return undefined;
    const others = this.earlier.filter(({ script }) => script.query !== witness.query);
    this.earlier = [{ statement: mutant.statement, script: witness }, ...others.slice(0, MOST_REUSED - 1)];
    return witness;
  }

  /** The witnesses that follow then depend on no earlier mutant. */
  forget(): void {
    this.earlier = [];
    this.failures.clear();
  }

  private reuse({ statement }: Mutant): Witness | undefined {
    const runner = new PairRunner([this.sandbox.original, this.sandbox.mutated], { stepsPerForm: STEPS_PER_REUSE });
    for (const { script } of this.earlier.filter((each) => each.statement === statement)) {
      const witness = runner.run(script);
      if (witness && isFitToPin(witness)) return witness;
    }
    return undefined;
  }

  private search(mutant: Mutant, source: Source, changes: Changes): Witness | undefined {
    const { original, mutated } = this.sandbox;
    const context: TargetContext = {
      vocabulary: this.types.vocabulary,
      types: this.types,
      changes,
      viewOf: (statement) => (statement === mutant.statement ? original : mutated).view(),
      lispStatements: () => this.lispStatements,
      changedSettings: changes.other === 'settings' ? changedSettings(original.view(), mutated.view()) : [],
    };
    const target = targetOfEdit(mutant.statement, editedStatement(mutant, source), context);
    const failures = this.failures.get(mutant.statement) ?? 0;
    const share = Math.max(LEAST_SHARE, 0.5 ** failures);
    const { maxSteps, maxScenarios } = this.searchBudget;
    const options = { maxSteps: share * maxSteps, maxScenarios: share * maxScenarios, isHurried: true };
    const pinnable = withoutMadeUpName(withoutReadingBack(target), mutant, original.view());
    const { witness } = search([original, mutated], pinnable, this.types, options);
    const fit = witness && isFitToPin(witness) ? witness : undefined;
    this.failures.set(mutant.statement, fit ? 0 : failures + 1);
    return fit;
  }
}

/** A test that only reads a slot's declaration back would pin nothing that the slot does. */
function withoutReadingBack(target: Target): Target {
  return { ...target, approaches: target.approaches.filter(({ readsDeclaration }) => !readsDeclaration) };
}

/** A question about a name that only the mutant has would pin nothing of the KB. */
function withoutMadeUpName(target: Target, { operator, replacement }: Mutant, kb: KbView): Target {
  const name = sym(replacement);
  if (!RENAMING.includes(operator) || kb.knows(name)) return target;
  const approaches = target.approaches.map((approach) => ({
    ...approach,
    queries: approach.queries?.filter((query) => !namesIn([query]).has(name)),
  }));
  return { ...target, approaches };
}

/** Where Lisp is missing, what the KB answers in KM is not known. */
function isFitToPin({ before }: Witness): boolean {
  return before.error?.code !== 'needs-lisp';
}
