import { resolve } from 'node:path';
import type { Version } from '../../kb/versions/version.ts';
import { textIn, textWith } from '../../km/index.ts';
import { hunksOf } from '../../search/hunks.ts';
import { PairRunner, type Sides, type Witness } from '../../search/pair-runner.ts';
import { type SearchOptions, type SearchResult, search } from '../../search/search.ts';
import type { Target } from '../../search/target.ts';
import { isBlindEdit } from '../../search/targets/loading-forms.ts';
import { targetOfEdit, targetOfMove } from '../../search/targets/target-of-edit.ts';
import type { AuditEdit } from './causes/audit-edits.ts';
import { loadObstacle } from './edits/unloaded-edits.ts';
import { findingOf } from './finding.ts';
import type { Finding, Searched } from './messages.ts';
import { probeIn } from './sweep/probe.ts';
import { newTally } from './sweep/tally.ts';
import { LoadedVersion } from './versions/loaded-version.ts';
import type { VersionPair } from './versions/version-pair.ts';

const SEARCH_LIMITS = { maxSteps: 300_000, maxScenarios: 3000 };
/** With more edits than this, they share the steps of this many. */
export const MOST_FULL_SEARCHES = 40;
const LEAST_SHARE = 0.02;
/** A move that may have no effect is common, and its search starts from the cases that would show one. */
const SHARE_OF_A_MOVE = 0.1;
/** For a witness that changes no verdict. */
const SHARE_OF_AN_ADDITION = 0.1;
const BLIND_EDIT = 'It changes what other forms load to, and no scenario showed how.';

/** Searches for the witness of one edit after another. */
export class EditSearch {
  /** One of the versions with a single edit changed. It is kept warm for the next edit. */
  private third: LoadedVersion | undefined;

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
    const shown = (result: SearchResult): Finding | undefined => findingIn(result, edit, pair, mayBeAnothers);

    const isNew = novelty.isSelfContained(edit);
    const result = search(
      [base, head],
      target,
      types,
      isNew ? options(SHARE_OF_AN_ADDITION * share) : { ...options(share), counts },
    );
    let found = shown(result);
    // The difference may be all another edit's. One that this edit makes by itself shows it better.
    const standsAlone = !isNew && novelty.helpersOf(edit).length === 0;
    if (found && found.change.causes.length > 1 && share === 1 && standsAlone) {
      const sides = this.isolate(edit, pair);
      const own = sides && search(sides, target, types, { ...options(share), counts, hasRivals: false });
      const witness =
        own?.witness && new PairRunner([base, head], { stepsPerForm: settings.maxSteps }).run(own.witness);
      if (own && witness) found = shown({ ...own, witness });
    }
    if (found === undefined && !isNew && novelty.hasNewName(edit)) {
      found = shown(search([base, head], target, types, options(SHARE_OF_AN_ADDITION * share)));
    }
    const unreached = isBlind ? BLIND_EDIT : isNew ? undefined : result.obstacle;
    return {
      ...newTally(),
      probes: result.tried,
      findings: found ? [found] : [],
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
    const found = findingIn(result, edit, pair, false);
    return { ...newTally(), probes: result.tried, findings: found ? [found] : [], reached: result.reached };
  }

  /** Two versions that differ in this edit alone. Undefined for a statement that was only moved. */
  private isolate({ before, after, range, cause }: AuditEdit, pair: VersionPair): Sides | undefined {
    if (cause.kind === 'moved') return undefined;
    const { base, head, cwd, maxSteps } = pair.settings;
    const version = after ? head : base;
    const text = textWith(range, before && after ? textIn(before.range) : '');
    const texts = new Map([[resolve(cwd, range.source.file), text]]);
    const edited: Version = { ...version, origin: { kind: 'texts', texts, over: version.origin } };
    if (this.third) this.third.followVersion(edited);
    else this.third = new LoadedVersion(edited, cwd, { maxSteps, staysWarm: true, like: pair.head });
    return after ? [this.third, pair.head] : [pair.base, this.third];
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

function findingIn(
  result: SearchResult,
  edit: AuditEdit,
  pair: VersionPair,
  mayBeAnothers: boolean,
): Finding | undefined {
  const { witness, subject, isDoubtful } = result;
  const kind = edit.cause.kind === 'moved' ? 'changed' : edit.cause.kind;
  const aimedAt = isDoubtful || mayBeAnothers ? undefined : edit;
  return witness && findingOf({ ...witness, about: probeIn(witness, subject), kind }, pair, aimedAt);
}
