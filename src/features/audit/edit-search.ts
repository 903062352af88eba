import { sameAnswer } from '../../compare/index.ts';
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
/** Of the budget for trying edits apart. */
const SHARE_OF_A_WITNESS = 0.2;
const MOST_RESTARTS = 12;
const HIDDEN_EDIT = 'Other edits changed every answer that it was tried on, which may hide what it does.';
const BLIND_EDIT = 'It changes what other forms load to, and no scenario showed how.';

/** Searches for the witness of one edit after another. */
export class EditSearch {
  constructor(private readonly variants: Variants) {}

  /** For an edit that no answer shows yet. */
  witnessOf(edit: AuditEdit, pair: VersionPair): Searched {
    const { base, head, types, settings } = pair;
    if (edit.obstacle !== undefined) return { ...newTally(), findings: [], reached: 0, obstacle: edit.obstacle };
    const novelty = pair.novelty();
    const isTentative = edit.move !== undefined && pair.possibleEdits().includes(edit);
    const isBlind = isBlindEdit(edit.statements, pair.changes);
    const peers = isTentative ? pair.possibleEdits() : pair.edits();
    const share = Math.max(
      LEAST_SHARE,
      (isTentative ? SHARE_OF_A_MOVE : 1) * Math.min(1, MOST_FULL_SEARCHES / peers.length),
    );
    const target = targetOf(edit, pair);
    const options = (part: number): SearchOptions => ({
      ...optionsFor(pair, part),
      // What acts only while the KB loads is evaluated by no witness.
      hasRivals: pair.edits().length > 1 && !isTentative && !isBlind,
      approaches: pair.seedFinder()(edit.statements[0]),
    });
    const counts = (witness: Witness): boolean => novelty.isChange(witness);
    const mayBeAnothers = (isTentative || isBlind) && pair.edits().some((other) => other !== edit);
    const shown = (result: SearchResult): Finding | undefined =>
      this.findingIn(result, edit, pair, { mayBeAnothers, share });
    const isOwn = ({ change }: Finding): boolean => pair.editsOf(change.causes).includes(edit);

    const isNew = novelty.isSelfContained(edit);
    const usual = { ...options(share), counts };
    let result = search([base, head], target, types, isNew ? options(SHARE_OF_AN_ADDITION * share) : usual);
    let found = shown(result);
    const ofOthers: Finding[] = [];
    const goesOn = !isNew && !mayBeAnothers && !isTentative;
    // The difference was all the doing of other edits. So the search goes on for one that those do not explain.
    while (goesOn && found && !isOwn(found) && ofOthers.length < MOST_RESTARTS) {
      ofOthers.push(found);
      // One step settles an edit that stands alone. One that cannot be undone without another takes a step for each rival.
      const others =
        ofOthers.length === 1 && canBeUndone(edit)
          ? this.variants.without([edit], pair)
          : this.variants.withOnly(pair.editsOf(ofOthers.flatMap(({ change }) => change.causes)), pair);
      const isUnexplained = ({ steps, query, after }: Witness): boolean =>
        !sameAnswer(answerIn(others, [...steps, query], pair), after);
      result = search([base, head], target, types, { ...usual, counts: (each) => counts(each) && isUnexplained(each) });
      found = shown(result);
    }
    // A difference that this edit makes by itself shows it better.
    const standsAlone = !isNew && edit.cause.kind !== 'moved' && novelty.helpersOf(edit).length === 0;
    if (found && isContested(found) && share === 1 && standsAlone) {
      const own = search(this.variants.around(edit, pair), target, types, { ...usual, hasRivals: false });
      const witness = own.witness && new PairRunner([base, head], { stepsPerForm: settings.maxSteps }).run(own.witness);
      const better = witness && shown({ ...own, witness });
      if (better && isOwn(better)) found = better;
    }
    const isHidden = goesOn && found !== undefined && !isOwn(found);
    if (found === undefined && !isNew && novelty.hasNewName(edit)) {
      const isAddition = (witness: Witness): boolean => novelty.isAddition(witness);
      found = shown(
        search([base, head], target, types, { ...options(SHARE_OF_AN_ADDITION * share), counts: isAddition }),
      );
    }
    const unreached = isBlind ? BLIND_EDIT : isNew ? undefined : isHidden ? HIDDEN_EDIT : result.obstacle;
    return {
      ...newTally(),
      probes: result.tried,
      findings: found ? [...ofOthers, found] : ofOthers,
      reached: result.reached,
      obstacle: (edit.after && loadObstacle(edit.after, head.problems)) ?? unreached,
    };
  }

  /** For a fact, a constant or a link that is known to have changed: an answer of some rule that reads it. */
  consequenceOf(edit: AuditEdit, pair: VersionPair): Searched {
    const { goals, ...target } = targetOf(edit, pair);
    const isConstant = target.isCalculation && !goals.some(({ reads }) => reads);
    const counts = (witness: Witness): boolean => pair.novelty().isChange(witness);
    const options = { ...optionsFor(pair, 1), counts, hasRivals: pair.edits().length > 1 };
    const ofReaders = {
      ...target,
      goals: isConstant || edit.statements[0].kind !== 'rule' ? goals : [],
      approaches: [],
    };
    const result = search([pair.base, pair.head], ofReaders, pair.types, options);
    const found = this.findingIn(result, edit, pair, { mayBeAnothers: false, share: 1 });
    return { ...newTally(), probes: result.tried, findings: found ? [found] : [], reached: result.reached };
  }

  private findingIn(
    { witness, subject, isDoubtful }: SearchResult,
    edit: AuditEdit,
    pair: VersionPair,
    { mayBeAnothers, share }: { readonly mayBeAnothers: boolean; readonly share: number },
  ): Finding | undefined {
    if (witness === undefined) return undefined;
    const kind = edit.cause.kind === 'moved' ? 'changed' : edit.cause.kind;
    const aimedAt = isDoubtful || mayBeAnothers ? undefined : edit;
    const finding = findingOf({ ...witness, about: probeIn(witness, subject), kind }, pair, aimedAt);
    return withoutInnocents([finding], pair, this.variants, SHARE_OF_A_WITNESS * share)[0];
  }
}

/** A part of a rule that was taken out into a new slot must be evaluated too. */
function targetOf(edit: AuditEdit, pair: VersionPair): Target {
  if (edit.move) return targetOfMove(edit.move, pair);
  const target = targetOfEdit(edit.before, edit.after, pair);
  const helpers = pair.novelty().helpersOf(edit);
  return { ...target, hunks: [...target.hunks, ...helpers.flatMap((helper) => hunksOf(undefined, helper))] };
}

function optionsFor({ settings }: VersionPair, share: number): SearchOptions {
  const { maxSteps, maxScenarios } = SEARCH_LIMITS;
  return { maxSteps: share * maxSteps, maxScenarios: share * maxScenarios, runawaySteps: settings.maxSteps };
}
