import { sameAnswer } from '../../compare/index.ts';
import { readTerm, slotAskedBy } from '../../km/index.ts';
import { hunksOf } from '../../search/hunks.ts';
import { PairRunner, type Witness } from '../../search/pair-runner.ts';
import { type SearchOptions, type SearchResult, search } from '../../search/search.ts';
import type { Target } from '../../search/target.ts';
import { isBlindEdit } from '../../search/targets/loading-forms.ts';
import { targetOfEdit, targetOfMove } from '../../search/targets/target-of-edit.ts';
import type { AuditEdit } from './causes/audit-edits.ts';
import { answerIn, isContested, withoutInnocents } from './causes/culprits.ts';
import { canBeUndone, type Variants } from './causes/variants.ts';
import { loadObstacle } from './edits/unloaded-edits.ts';
import { findingOf } from './finding.ts';
import type { Finding, Searched } from './messages.ts';
import type { Cause } from './results.ts';
import { probeIn } from './sweep/probe.ts';
import { newTally } from './sweep/tally.ts';
import type { VersionPair } from './versions/version-pair.ts';

const SEARCH_LIMITS = { maxSteps: 300_000, maxScenarios: 3000 };
/** With more edits than this, they share the steps of this many. */
export const MOST_FULL_SEARCHES = 40;
const LEAST_SHARE = 0.02;
/** A move that may have no effect is common, and its search starts from the cases that would show one. */
const SHARE_OF_A_MOVE = 0.1;
/** For a witness that changes no verdict. */
const SHARE_OF_AN_ADDITION = 0.1;
/** For what follows from a rule that has a witness already. */
const SHARE_OF_A_READER = 0.04;
/** Of the budget for trying edits apart. */
const SHARE_OF_A_WITNESS = 0.2;
const MOST_RESTARTS = 12;
const HIDDEN_EDIT = 'Other edits changed every answer that it was tried on, which may hide what it does.';
const BLIND_EDIT = 'It changes what other forms load to, and no scenario showed how.';

/** A search, and its witness with the causes. */
interface Attempt {
  readonly result: SearchResult;
  readonly found: Finding | undefined;
}

/** Searches for the witnesses of one edit. */
export class EditSearch {
  /** A move, which is an edit only if some answer shows it. */
  private readonly isTentative: boolean;
  /** It acts only while the KB loads, so no witness evaluates it. */
  private readonly isBlind: boolean;
  /** Of the budget of a full search. */
  private readonly share: number;

  constructor(
    private readonly edit: AuditEdit,
    private readonly pair: VersionPair,
    private readonly variants: Variants,
  ) {
    this.isTentative = edit.move !== undefined && pair.possibleEdits().includes(edit);
    this.isBlind = isBlindEdit(edit.statements, pair.changes);
    const peers = this.isTentative ? pair.possibleEdits() : pair.edits();
    const share = (this.isTentative ? SHARE_OF_A_MOVE : 1) * Math.min(1, MOST_FULL_SEARCHES / peers.length);
    this.share = Math.max(LEAST_SHARE, share);
  }

  /** For an edit that no answer shows yet. */
  witness(): Searched {
    const { edit, pair, isBlind } = this;
    if (edit.obstacle !== undefined) return { ...newTally(), findings: [], reached: 0, obstacle: edit.obstacle };
    const novelty = pair.novelty();
    const target = targetOf(edit, pair);
    const isNew = novelty.isSelfContained(edit);
    const attempts = isNew ? [this.attempt(target, this.options(SHARE_OF_AN_ADDITION))] : this.untilOwn(target);
    const { result, found } = attempts[attempts.length - 1];
    const last = isNew ? found : found ? (this.byItself(target, found) ?? found) : this.addition(target);
    const all = [...attempts.slice(0, -1).map((each) => each.found), last].filter((each) => each !== undefined);
    const isHidden = attempts.length > 1 && found !== undefined && !this.isOwn(found);
    const unreached = isBlind ? BLIND_EDIT : isNew ? undefined : isHidden ? HIDDEN_EDIT : result.obstacle;
    return {
      ...newTally(),
      probes: result.tried,
      findings: all.map((each) => (each.change.isAddition || this.isOwn(each) ? each : { ...each, isSpare: true })),
      reached: result.reached,
      obstacle: (edit.after && loadObstacle(edit.after, pair.head.problems)) ?? unreached,
    };
  }

  /** For an edit that is known to have changed the `shown` slots: an answer of some other rule that reads it. */
  consequence(shown: readonly string[]): Searched {
    const { edit, pair } = this;
    const { goals: all, ...target } = targetOf(edit, pair);
    const isRule = edit.statements[0].kind === 'rule';
    const readers = all.filter(({ slot }) => target.isCalculation && slot && !shown.includes(slot.name));
    const readsInputs = all.some(({ reads }) => reads);
    // The case of the last reader has the inputs of those before it, and so shows them too.
    const lastFirst = readers.map((goal, index) => ({ ...goal, isLate: false, weight: (index + 1) ** 2 })).reverse();
    const goals = isRule ? (readsInputs ? lastFirst : readers) : all;
    const options = { ...this.options(readsInputs ? SHARE_OF_A_READER : 1), approaches: [], counts: this.isChange };
    const { result, found } = this.attempt({ ...target, goals, approaches: [] }, options);
    return { ...newTally(), probes: result.tried, findings: found ? [found] : [], reached: result.reached };
  }

  /** A rule's readers may need inputs or individuals that its own witness lacks. They then take a witness of their own. */
  beyond(findings: readonly Finding[]): Searched | undefined {
    const own = findings.filter((each) => this.isOwn(each) && !each.change.isAboutNewName);
    if (own.length === 0 || this.share < 1 || this.edit.statements[0].kind !== 'rule') return undefined;
    const queries = own
      .flatMap(({ change }) => [change, ...(change.downstream ?? [])])
      .map(({ query }) => readTerm(query));
    return this.consequence(queries.flatMap((query) => slotAskedBy(query)?.name ?? []));
  }

  private isOwn({ change }: Finding): boolean {
    return this.pair.editsOf(change.causes).includes(this.edit);
  }

  private readonly isChange = (witness: Witness): boolean => this.pair.novelty().isChange(witness);

  /** If a difference is all the doing of other edits, the search goes on for one that those do not explain. */
  private untilOwn(target: Target): Attempt[] {
    const { edit, pair, variants } = this;
    const attempts = [this.attempt(target, { ...this.options(), counts: this.isChange })];
    if (this.isTentative || this.isBlind) return attempts;
    const causes: Cause[] = [];
    for (let { found } = attempts[0]; found && !this.isOwn(found) && attempts.length <= MOST_RESTARTS; ) {
      causes.push(...found.change.causes);
      // One restart settles an edit that stands alone. One that is half of a refactoring takes one for each rival.
      const triesAlone = attempts.length === 1 && canBeUndone(edit);
      const others = triesAlone ? variants.without([edit], pair) : variants.withOnly(pair.editsOf(causes), pair);
      const counts = (each: Witness): boolean =>
        this.isChange(each) && !sameAnswer(answerIn(others, [...each.steps, each.query], pair), each.after);
      attempts.push(this.attempt(target, { ...this.options(), counts }));
      ({ found } = attempts[attempts.length - 1]);
    }
    return attempts;
  }

  /** Where other edits have a part in what was found, a difference that this one makes by itself shows it better. */
  private byItself(target: Target, found: Finding): Finding | undefined {
    const { edit, pair } = this;
    const standsAlone = edit.cause.kind !== 'moved' && pair.novelty().helpersOf(edit).length === 0;
    if (!isContested(found) || this.share < 1 || !standsAlone) return undefined;
    const options = { ...this.options(), counts: this.isChange, hasRivals: false };
    const own = search(this.variants.around(edit, pair), target, pair.types, options);
    const runner = new PairRunner([pair.base, pair.head], { stepsPerForm: pair.settings.maxSteps });
    const better = this.findingIn({ ...own, witness: own.witness && runner.run(own.witness) });
    return better && this.isOwn(better) ? better : undefined;
  }

  /** For an edit that changed nothing: an answer that it gives about a new name. */
  private addition(target: Target): Finding | undefined {
    const novelty = this.pair.novelty();
    if (novelty.newNamesIn(this.edit).length === 0) return undefined;
    const counts = (witness: Witness): boolean => novelty.isAddition(witness) && novelty.mayAdd(this.edit, witness);
    return this.attempt(target, { ...this.options(SHARE_OF_AN_ADDITION), counts }).found;
  }

  private attempt(target: Target, options: SearchOptions): Attempt {
    const { base, head, types } = this.pair;
    const result = search([base, head], target, types, options);
    return { result, found: this.findingIn(result) };
  }

  private options(part = 1): SearchOptions {
    const { edit, pair, share } = this;
    return {
      maxSteps: part * share * SEARCH_LIMITS.maxSteps,
      maxScenarios: part * share * SEARCH_LIMITS.maxScenarios,
      runawaySteps: pair.settings.maxSteps,
      hasRivals: pair.edits().length > 1 && !this.isTentative && !this.isBlind,
      approaches: pair.seedFinder()(edit.statements[0]),
    };
  }

  private findingIn({ witness, subject, isDoubtful }: SearchResult): Finding | undefined {
    if (witness === undefined) return undefined;
    const { edit, pair } = this;
    const mayBeAnothers = (this.isTentative || this.isBlind) && pair.edits().some((other) => other !== edit);
    const about = probeIn(witness, subject);
    const traced = findingOf(
      { ...witness, about, kind: 'changed' },
      pair,
      isDoubtful || mayBeAnothers ? undefined : edit,
    );
    const [found] = withoutInnocents([traced], pair, this.variants, SHARE_OF_A_WITNESS * this.share);
    const { kind } = edit.cause;
    if ((kind !== 'added' && kind !== 'removed') || found.change.isAboutNewName || !this.isOwn(found)) return found;
    // The slot came or went with the statement only if the version without it has no value there.
    return (kind === 'added' ? witness.before : witness.after).values.length === 0
      ? { ...found, change: { ...found.change, kind } }
      : found;
  }
}

/** A part of a rule that was taken out into a new slot must be evaluated too. */
function targetOf(edit: AuditEdit, pair: VersionPair): Target {
  if (edit.move) return targetOfMove(edit.move, pair);
  const target = targetOfEdit(edit.before, edit.after, pair);
  const helpers = pair.novelty().helpersOf(edit);
  return { ...target, hunks: [...target.hunks, ...helpers.flatMap((helper) => hunksOf(undefined, helper))] };
}
