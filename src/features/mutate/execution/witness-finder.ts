import { SlotTypes, type Statement, Vocabulary } from '../../../index/index.ts';
import { type Changes, isConstraint, namesIn, type Source } from '../../../km/index.ts';
import { CaseArchive, type Entry, type RuleName, rulesStatedBy } from '../../../search/archive/case-archive.ts';
import { PairRunner, type Witness } from '../../../search/pair-runner.ts';
import type { Script } from '../../../search/scenario.ts';
import { type SearchOptions, search } from '../../../search/search.ts';
import type { Target } from '../../../search/target.ts';
import { changedSettings, lispStatementsOf, type TargetContext } from '../../../search/targets/target-of-edit.ts';
import type { Mutant } from '../operators/mutant.ts';
import type { Pinned } from '../suite/pinned.ts';
import { TestKeeper } from '../suite/test-keeper.ts';
import { statesOnlyValid } from '../suite/validity.ts';
import { editedStatement, type MutantSandbox } from './mutant-sandbox.ts';
import { type MutantTarget, mutantTarget, nameMadeUpBy } from './mutant-target.ts';

/** What the search may spend on one survivor. */
export type SearchBudget = Pick<SearchOptions, 'maxSteps' | 'maxScenarios'>;

export interface Keeping {
  /** Each witness comes with a test. A survivor is first put to the KB's archive of cases, so that few tests serve many. */
  readonly keepsTests?: boolean;
  /** The specs hold the archive's cover already. It is then asked only for limits, and for the boundaries of the mutant's own rule. */
  readonly hasCover?: boolean;
}

/** A witness, with the tests that hold it if any are kept. Or else how many cases reached the mutant. */
export type Finding =
  | { readonly witness: Witness; readonly tests?: readonly Pinned[] }
  | { readonly witness?: undefined; readonly cases: number };

/** So many of the latest witnesses are tried on a survivor before one is searched for. */
const MOST_REUSED = 12;
const STEPS_PER_REUSE = 30_000;
/** Each search in a row that fails halves the budget for the same statement, down to this. */
const LEAST_SHARE = 0.25;
/** Most slips in a declaration or a link show in the first few cases, or in none. */
const SHARE_OF_INDIRECT = 0.25;

/** Finds scenarios that tell a KB from its mutants, and as few different ones as it cheaply can. */
export class WitnessFinder {
  private readonly types: SlotTypes;
  private readonly lispStatements: readonly Statement[];
  private readonly archive: CaseArchive | undefined;
  private readonly keeper: TestKeeper | undefined;
  private earlier: { readonly statement: Statement; readonly script: Script }[] = [];
  /** How many searches in a row have failed. */
  private readonly failures = new Map<Statement, number>();

  constructor(
    private readonly sandbox: MutantSandbox,
    private readonly searchBudget: SearchBudget,
    private readonly keeping: Keeping,
  ) {
    const { original } = sandbox;
    this.types = new SlotTypes(new Vocabulary([original.view()]));
    this.lispStatements = lispStatementsOf(original.sources);
    this.keeper = keeping.keepsTests ? new TestKeeper(sandbox, this.types) : undefined;
    this.archive = keeping.keepsTests ? new CaseArchive(original, this.types) : undefined;
  }

  /** The sandbox must hold the mutant, whose file is `source`. */
  find(mutant: Mutant, source: Source, changes: Changes): Finding {
    if (changes.isEmpty) return { cases: 0 };
    const { keeper } = this;
    const target = this.targetOf(mutant, source, changes);
    const known = keeper?.known(this.entriesFor(mutant, target), changes);
    if (known) return known;
    const found = this.reuse(mutant) ?? this.search(mutant, target);
    const { witness } = found;
    if (witness === undefined) return found;
    const others = this.earlier.filter(({ script }) => script.query !== witness.query);
    this.earlier = [{ statement: mutant.statement, script: witness }, ...others.slice(0, MOST_REUSED - 1)];
    return keeper?.keep(witness) ?? found;
  }

  /** The witnesses that follow then depend on no earlier mutant. */
  forget(): void {
    this.earlier = [];
    this.failures.clear();
    this.keeper?.forget();
  }

  private entriesFor({ statement, operator }: Mutant, target: Target): Entry[] {
    const { archive } = this;
    if (archive === undefined) return [];
    const limits = statement.frame && hasConstraint(statement) ? archive.limitsOf(statement.frame) : [];
    if (!this.keeping.hasCover) return [...limits, ...archive.entriesAround(rulesAskedBy(statement, target))];
    return [...limits, ...(operator === 'move-bound' ? archive.entriesOf(rulesStatedBy(statement)) : [])];
  }

  private reuse({ statement }: Mutant): Finding | undefined {
    const runner = new PairRunner([this.sandbox.original, this.sandbox.mutated], { stepsPerForm: STEPS_PER_REUSE });
    for (const { script } of this.earlier.filter((each) => each.statement === statement)) {
      const witness = runner.run(script);
      if (witness && isFitToPin(witness)) return { witness };
    }
    return undefined;
  }

  private targetOf(mutant: Mutant, source: Source, changes: Changes): MutantTarget {
    const { original, mutated } = this.sandbox;
    const context: TargetContext = {
      vocabulary: this.types.vocabulary,
      types: this.types,
      changes,
      viewOf: (statement) => (statement === mutant.statement ? original : mutated).view(),
      lispStatements: () => this.lispStatements,
      changedSettings: changes.other === 'settings' ? changedSettings(original.view(), mutated.view()) : [],
    };
    return mutantTarget(mutant, editedStatement(mutant, source), context, mutated.view());
  }

  private search(mutant: Mutant, target: MutantTarget): Finding {
    const { statement } = mutant;
    const { original, mutated } = this.sandbox;
    const failures = this.failures.get(statement) ?? 0;
    const share = Math.max(LEAST_SHARE, 0.5 ** failures) * (target.isIndirect ? SHARE_OF_INDIRECT : 1);
    const { maxSteps, maxScenarios } = this.searchBudget;
    const cases = this.keeping.hasCover ? [] : this.archive?.casesOf(rulesAskedBy(statement, target));
    const madeUp = nameMadeUpBy(mutant, this.types);
    const exempt = hasConstraint(statement) ? statement.slot : undefined;
    const counts = ({ steps, query }: Script): boolean =>
      statesOnlyValid([...steps, query], this.types, exempt) && !(madeUp && namesIn([...steps, query]).has(madeUp));
    const options = { maxSteps: share * maxSteps, maxScenarios: share * maxScenarios, isHurried: true, counts, cases };
    const { witness, reached, tried } = search([original, mutated], target, this.types, options);
    const fit = witness && isFitToPin(witness) ? witness : undefined;
    this.failures.set(statement, fit ? 0 : failures + 1);
    // Only a rule is evaluated. Any other statement bears on each case that is put to the rules that read it.
    return fit ? { witness: fit } : { cases: statement.kind === 'rule' ? reached : tried };
  }
}

function hasConstraint({ values }: Statement): boolean {
  return values.some(({ term }) => isConstraint(term));
}

/** The statement's own, and those that the target asks. */
function rulesAskedBy(statement: Statement, { goals }: Target): RuleName[] {
  return [...rulesStatedBy(statement), ...goals.flatMap(({ className, slot }) => (slot ? { className, slot } : []))];
}

/** Where Lisp is missing, what the KB answers in KM is not known. */
function isFitToPin({ before }: Witness): boolean {
  return before.error?.code !== 'needs-lisp';
}
