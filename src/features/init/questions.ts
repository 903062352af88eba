import { byName, indexBy } from '../../common/collections.ts';
import { type SlotTypes, TEST_CASE } from '../../index/index.ts';
import { anInstance, type KbView, SLOTS, type Sym, sym, type Term } from '../../km/index.ts';
import { isOfKm } from '../../search/always-fails.ts';
import { EXAMPLE_BUDGET, type Example, exampleOf, planOf } from '../../search/archive/example.ts';
import { InputWatch } from '../../search/cases/input-watch.ts';
import { NEW_SITUATION, slotOf } from '../../search/forms.ts';
import type { Script } from '../../search/scenario.ts';
import type { Workspace } from '../../workspace/workspace.ts';

const MOST_FRAMES = 25;
const MOST_SLOTS = 6;
/** An answer that is longer than this would not be read in a review. */
const LONGEST_ANSWER = 1500;

/** These hold the Component Library's documentation and tests. */
const DULL_SLOTS = new Set([TEST_CASE, sym('description'), sym('cmap-correspondence')]);

export interface FirstQuestions {
  /** One for each frame that has something to say. */
  readonly examples: readonly Example[];
  /** The queries that KM answers with an error. */
  readonly failed: readonly Script[];
}

/**
 * Asks the main classes, those with the most rules and subclasses, what they have with no input. Named instances fill any room left.
 * `favoured` frames come before all others.
 */
export function firstQuestions(workspace: Workspace, types: SlotTypes, favoured: ReadonlySet<Sym>): FirstQuestions {
  const failed: Script[] = [];
  const topics = topicsOf(workspace.view(), favoured);
  // Once a KB has used situations, KM answers about a fluent only in one.
  const needsSituation = topics
    .flat()
    .some(({ query }) => workspace.run([query], { budget: EXAMPLE_BUDGET }).error?.code === 'situation');
  const setting = needsSituation ? [NEW_SITUATION] : [];
  const isTelling = (query: Term): boolean => {
    const watch = new InputWatch();
    const { values, error } = workspace.run([...setting, query], { budget: EXAMPLE_BUDGET, observers: [watch] });
    if (error && isOfKm(error)) failed.push({ steps: setting, query });
    return values.length > 0 && !watch.lacksInput(types, { evenIfList: true });
  };
  const examples = topics.flatMap((topic) => {
    const queries = topic.filter(({ query, slot }) => isTelling(query) && !isInCases(slot, types));
    const whole =
      exampleOf(
        planOf(
          setting,
          queries.map(({ query }) => query),
        ),
        workspace,
      ) ?? [];
    const example = whole.filter(({ answer }) => !answer?.error && isShort(answer?.values ?? []));
    return example.length > setting.length ? [example] : [];
  });
  return { examples, failed };
}

/** For a KB that has only a taxonomy: all that each of its lowest classes falls under. */
export function lineageQuestions(workspace: Workspace, { vocabulary }: SlotTypes): Example[] {
  const kb = workspace.view();
  const lowest = vocabulary.classes.filter((name) => !kb.isBuiltIn(name) && vocabulary.children.of(name).length === 0);
  const ask = (name: Sym): Example[] => [
    exampleOf(planOf([], [slotOf(sym('all-classes'), anInstance(name))]), workspace) ?? [],
  ];
  return lowest
    .slice(0, MOST_FRAMES)
    .flatMap(ask)
    .filter(({ length }) => length > 0);
}

export function isShort(values: readonly string[]): boolean {
  return values.join(' ').length <= LONGEST_ANSWER;
}

/** Rules calculate with it, or calculate it, so valid cases ask about it. */
function isInCases(slot: Sym, types: SlotTypes): boolean {
  const { usage } = types;
  const calculating = [...usage.rulesFor(slot), ...usage.rulesNaming(slot)].filter(
    (rule) => usage.roleOf(rule) === 'calculates',
  );
  return (
    types.isPlain(slot) &&
    calculating.some((rule) => types.isPlain(rule.slot) && types.of([rule.frame], rule.slot).reads.length > 0)
  );
}

function topicsOf(kb: KbView, favoured: ReadonlySet<Sym>): { query: Term; slot: Sym }[][] {
  const frames = kb
    .frames()
    .filter((frame) => !frame.isAnonymous)
    .sort(byName);
  const rules = indexBy(kb.rules(), ({ kind, frame }) => (kind === 'prototype' ? [] : [frame]));
  const isClass = (frame: Sym): boolean => !kb.isBuiltIn(frame) && (kb.isClass(frame) || rules.has(frame));
  const classes = frames.filter(isClass);
  const subclasses = indexBy(classes, (each) => kb.superclassesOf(each));
  const weight = (frame: Sym): number => (rules.get(frame)?.length ?? 0) * (1 + (subclasses.get(frame)?.length ?? 0));
  // KM's own slots declare, and an answer about one would only read the KB's text back.
  const isKnowledge = (slot: Sym): boolean =>
    !DULL_SLOTS.has(slot) && (!SLOTS.builtIn.has(slot) || SLOTS.actionList.has(slot));

  const isInDefinition = (frame: Sym, slot: Sym): boolean =>
    rules.get(frame)?.some((rule) => rule.kind === 'definition' && rule.slot === slot) ?? false;
  const topicOf = (frame: Sym): { query: Term; slot: Sym }[] => {
    const slots = isClass(frame)
      ? [...(rules.get(frame) ?? []).map(({ slot }) => slot), ...kb.memberSlots(frame)].filter(
          (slot) => !isInDefinition(frame, slot),
        )
      : kb
          .writtenFacts(frame)
          .toReversed()
          .map(({ slot }) => slot);
    const subject = isClass(frame) ? anInstance(frame) : frame;
    return [...new Set(slots)]
      .filter(isKnowledge)
      .slice(0, MOST_SLOTS)
      .map((slot) => ({ query: slotOf(slot, subject), slot }));
  };
  const instances = frames.filter((frame) => !isClass(frame) && !kb.isSlot(frame) && !kb.isBuiltIn(frame));
  const ranked = [...classes.toSorted((a, b) => weight(b) - weight(a)), ...instances];
  const topics: { query: Term; slot: Sym }[][] = [];
  for (const frame of ranked.sort((a, b) => Number(favoured.has(b)) - Number(favoured.has(a)))) {
    const topic = topicOf(frame);
    if (topic.length > 0 && topics.push(topic) === MOST_FRAMES) break;
  }
  return topics;
}
