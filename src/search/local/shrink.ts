import { namesIn, W } from '../../km/index.ts';
import { type Confirm, type Finding, firstConfirmed, type Variant } from '../finish.ts';
import { distinct, NEW_SITUATION } from '../forms.ts';
import { questionsOfDoing } from '../questions.ts';
import { withClasses, withoutOrphans } from '../scenario.ts';

function without<Item>(items: readonly Item[]): Item[][] {
  const halves = items.length > 8 ? [items.slice(0, items.length >> 1), items.slice(items.length >> 1)] : [];
  return [...halves, ...items.map((_, index) => items.toSpliced(index, 1)).reverse()];
}

/** Each has one part less. An individual keeps a class. */
function* simpler({ scenario, question: asking }: Finding): Iterable<Variant> {
  const { setting, individuals, facts, actions } = scenario;
  const queried = namesIn([asking.query, ...asking.before]);
  for (const before of without(asking.before)) yield [scenario, { ...asking, before }];
  for (const fewer of without(actions)) yield [{ ...scenario, actions: fewer }, asking];
  for (const fewer of without(facts)) yield [withoutOrphans({ ...scenario, facts: fewer }, queried), asking];
  for (const fewer of without(setting)) yield [{ ...scenario, setting: fewer }, asking];
  for (const [individual, classes] of individuals) {
    for (const fewer of classes.length > 1 || classes[0] === W.Thing ? without(classes) : [])
      yield [withClasses(scenario, individual, fewer), asking];
  }
}

/** Drops one part after another, until every part is needed. */
export function shrink(finding: Finding, confirm: Confirm): Finding {
  const smaller = firstConfirmed(simpler(finding), confirm);
  return smaller ? shrink(smaller, confirm) : finding;
}

/** What doing an action does says more than the list that it keeps of that. */
export function byDoing({ scenario, question, values = [] }: Finding): Variant[] {
  const inSituation = { ...scenario, setting: distinct([...scenario.setting, NEW_SITUATION]) };
  return questionsOfDoing(question, values).map((asking) => [inSituation, asking]);
}
