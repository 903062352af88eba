import type { Vocabulary } from '../../index/index.ts';
import { formOf, infix, List, type Problem, type Sym, subterms, sym, type Term, W } from '../../km/index.ts';
import type { ScriptForm } from '../../workspace/script.ts';
import type { Case } from '../cases/case.ts';
import type { RuleUse } from '../rule-use.ts';
import type { Claim } from './claim.ts';
import type { Trial } from './claim-oracle.ts';

const OFTEN = 0.2;

interface Tried {
  /** The same for the same case. */
  readonly key: string;
  readonly judged: Case;
  readonly assumptions: readonly Trial[];
  readonly holds: Trial;
  /** It met the assumptions, and says something of `holds`. */
  readonly counts: boolean;
  /** The classes under `after` of which it did an action, once it had met the assumptions. */
  readonly done: readonly Sym[];
  readonly use: RuleUse | undefined;
}

/** Why no case could be put to a claim. With no `condition`, none was valid, or `holds` always wanted an input. */
export interface Obstacle {
  readonly condition?: ScriptForm;
  /** The first that it ended in. */
  readonly error?: Problem;
}

/** What the cases so far have shown of a claim, beside whether it is true. */
export class ClaimTally {
  /** The assumptions, after a test for each class that an individual is in only by meeting a definition. */
  readonly conditions: readonly ScriptForm[];
  /** The classes under `after` of which no counted case did an action. */
  readonly undone: Set<Sym>;
  /** How many cases were valid, whether or not they met the assumptions. */
  valid = 0;
  /** Types did not tell all about some case. */
  isPartial = false;
  /** Some counted case had nothing rare in it. */
  hasUsualCase = false;
  private readonly counted = new Set<string>();
  /** Each guarded form of `holds` that was evaluated, and whether its test ever was. */
  private readonly reached = new Map<List, boolean>();
  private readonly guarded: readonly List[];
  /** For each condition, how many cases met it. */
  private readonly met: number[];
  /** The most conditions, from the first on, that one case met. -1 until a case is valid. */
  private mostMet = -1;
  private readonly errors = new Map<number, Problem>();

  constructor(
    claim: Claim,
    vocabulary: Vocabulary,
    /** Is given what the counted cases used. */
    readonly use?: RuleUse,
  ) {
    const defined = [...claim.forAll].filter(([, className]) => vocabulary.definitionBases.of(className).length > 0);
    this.conditions = [...defined.map(([name, className]) => infix(name, sym('isa'), className)), ...claim.assume];
    this.met = this.conditions.map(() => 0);
    this.undone = new Set(claim.after);
    this.guarded = subterms([claim.holds.term])
      .filter((term) => term instanceof List)
      .filter((term) => guardedTestOf(term) instanceof List);
  }

  get cases(): number {
    return this.counted.size;
  }

  /** The first `allof … must` that never had a member, or `if` that always gave its `t`. */
  get vacuous(): List | undefined {
    return [...this.reached].find(([, wasTested]) => !wasTested)?.[0];
  }

  get isComplete(): boolean {
    return this.cases > 0 && this.undone.size === 0 && this.vacuous === undefined;
  }

  /** For a claim with no case. */
  get obstacle(): Obstacle {
    const never = this.mostMet < 0 ? -1 : this.conditions.findIndex((_, index) => this.met[index] === 0);
    const index = never < 0 ? this.mostMet : never;
    return { condition: this.conditions[index], error: this.errors.get(index) };
  }

  /** Enough cases meet the condition as they come. */
  isOftenMet(index: number): boolean {
    return this.cases > 0 && this.met[index] > OFTEN * this.valid;
  }

  noteMissed(): void {
    this.valid++;
  }

  noteInvalid(error: Problem | undefined): void {
    this.noteError(-1, error);
  }

  note({ key, judged, assumptions, holds, counts, done, use }: Tried): void {
    this.valid++;
    this.isPartial ||= judged.isPartial;
    for (const [index, { isTrue }] of assumptions.entries()) if (isTrue) this.met[index]++;
    const missed = assumptions.findIndex(({ isTrue }) => !isTrue);
    const reached = missed < 0 ? assumptions.length : missed;
    this.mostMet = Math.max(this.mostMet, reached);
    for (const [index, { error }] of [...assumptions, holds].entries()) this.noteError(index, error);
    if (!counts) return;
    this.counted.add(key);
    this.hasUsualCase ||= !judged.draft.isUnusual;
    if (use) this.use?.add(use);
    for (const kind of done) this.undone.delete(kind);
    const wasEntered = (expression: unknown): boolean =>
      expression instanceof List && holds.trace.hasPassed({ expression, outcome: 'entered' });
    for (const form of this.guarded.filter(wasEntered)) {
      this.reached.set(form, this.reached.get(form) || wasEntered(guardedTestOf(form)));
    }
  }

  private noteError(index: number, error: Problem | undefined): void {
    if (error && !this.errors.has(index)) this.errors.set(index, error);
  }
}

/** The test that a form puts only in some cases. In the others, the form is true. */
function guardedTestOf(term: Term): Term | undefined {
  const { kind, word, test, consequent, alternative } = formOf(term);
  if (kind === 'conditional') return alternative === W.t ? consequent : consequent === W.t ? alternative : undefined;
  return word === 'allof' ? test : undefined;
}
