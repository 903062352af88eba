import { groupBy } from '../../../common/collections.ts';
import { printTerm, readTerm, type Sym, sameTerm, slotAskedBy, sym, type Term } from '../../../km/index.ts';
import { ValidityWatch } from '../../../search/cases/validity.ts';
import { distinct, distinctBy, slotOf } from '../../../search/forms.ts';
import { PairRunner, type Witness } from '../../../search/pair-runner.ts';
import type { Script } from '../../../search/scenario.ts';
import { question } from '../../../search/target.ts';
import { findingOf, isFault } from '../finding.ts';
import type { Finding } from '../messages.ts';
import { type Change, shownAnswers } from '../results.ts';
import { probeIn } from '../sweep/probe.ts';
import type { VersionPair } from '../versions/version-pair.ts';
import { type Individual, individualsIn, readersOf } from './case-questions.ts';

/** What runs away is for a change of its own to show. */
const STEPS_PER_QUESTION = 30_000;

/** For the witness of a test or of a search. If an answer downstream has become an error, that is a change too. */
export function withDownstream(finding: Finding, pair: VersionPair): Finding[] {
  const { change } = finding;
  if (!hasCase(change)) return [finding];
  const script = scriptOf(change);
  const others = differencesIn(script, questionsIn(script, [sym(change.slot)], pair, { asksOwn: true }), pair);
  const broken = change.error ? undefined : others.find(({ before, after }) => !before.error && isFault(after.error));
  const all = [listing(finding, others)];
  if (broken) {
    const ofError = findingOf({ ...broken, about: probeIn(broken), kind: 'changed' }, pair);
    all.push(listing({ ...ofError, isDownstream: true }, [...differencesIn(script, [script.query], pair), ...others]));
  }
  return all;
}

/** For the sweep's findings about one frame, which already say which of its own slots differ. */
export function withSweptDownstream(findings: readonly Finding[], pair: VersionPair): Finding[] {
  const listed = findings.filter(({ change }) => hasCase(change));
  const known = listed.flatMap(({ change }) => (change.isOfClass ? [] : readTerm(change.query)));
  const slots = listed.map(({ change }) => sym(change.slot));
  const isEdited = ({ change }: Finding): boolean =>
    pair.editsOf(change.causes).some(({ statements }) => statements.some(({ frame }) => frame === sym(change.frame)));
  // An edit high in a large taxonomy changes hundreds of classes alike.
  const looksFurther = !pair.isLarge || listed.some(isEdited);
  const done = new Map<Finding, Finding>();
  for (const ofCase of groupBy(listed, ({ change }) => change.steps.join()).values()) {
    const script = scriptOf(ofCase[0].change);
    const further = looksFurther ? questionsIn(script, slots, pair, { asksOwn: false }) : [];
    const others = listed.length + further.length > 1 ? differencesIn(script, [...known, ...further], pair) : [];
    for (const finding of ofCase) done.set(finding, listing(finding, others));
  }
  return findings.map((finding) => done.get(finding) ?? finding);
}

/** All the answers about a frame that came or went differ, and none follows from another. */
function hasCase({ wholeFrame, isAboutNewName }: Change): boolean {
  return !wholeFrame && !isAboutNewName;
}

function scriptOf({ steps, query }: Change): Script {
  return { steps: steps.map((step) => readTerm(step)), query: readTerm(query) };
}

function listing(finding: Finding, witnesses: readonly Witness[]): Finding {
  const downstream = distinctBy(witnesses, ({ query }) => query)
    .map(({ query, before, after }) => ({ query: printTerm(query), ...shownAnswers(before, after) }))
    .filter(({ query }) => query !== finding.change.query);
  return downstream.length === 0 ? finding : { ...finding, change: { ...finding.change, downstream } };
}

/** Of related individuals, the slots that are worked out from the `changed` ones. With `asksOwn`, every slot of the script's own. */
function questionsIn(
  script: Script,
  changed: readonly Sym[],
  pair: VersionPair,
  { asksOwn }: { readonly asksOwn: boolean },
): Term[] {
  const { base, head, types } = pair;
  const asked = slotAskedBy(script.query);
  const readers = readersOf(asked ? [...changed, asked] : changed, types);
  const goesOn = readers.size > 0;
  if (!asksOwn && !goesOn) return [];
  const [newer, older] = [head, base].map((version) => individualsIn(script, version, types, goesOn));
  // Of one that came or went every slot differs, which says no more than that it did.
  const isInBoth = ({ term }: Individual): boolean =>
    [newer, older].every((some) => some.some((each) => sameTerm(each.term, term)));
  const individuals = [...newer, ...older].filter((each) => !each.isRelated || isInBoth(each));
  return individuals.flatMap(({ term, slots, isRelated }) =>
    slots.filter((slot) => (isRelated ? readers.has(slot) : asksOwn)).map((slot) => slotOf(slot, term)),
  );
}

function differencesIn({ steps }: Script, queries: readonly Term[], pair: VersionPair): Witness[] {
  const { base, head, settings, types } = pair;
  const observers = [new ValidityWatch(), new ValidityWatch()] as const;
  const stepsPerForm = Math.min(STEPS_PER_QUESTION, settings.maxSteps);
  const runner = new PairRunner([base, head], { stepsPerForm, observers });
  const novelty = pair.novelty();
  const started = runner.start(steps);
  if (started.error || started.witness) return [];
  return distinct(queries).flatMap((query) => {
    const { witness } = runner.ask(question(query));
    if (witness === undefined || !novelty.isChange(witness)) return [];
    // The case was made for another question, so an error may only be for want of an input.
    const hasError = witness.before.error !== undefined || witness.after.error !== undefined;
    return hasError && observers.some((watch) => watch.lacksInput(types)) ? [] : witness;
  });
}
