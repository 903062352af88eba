import { counted, withArticle } from '../common/text.ts';
import {
  anInstance,
  type Engine,
  type Filler,
  fillersIn,
  isAnonymous,
  type List,
  printTerm,
  Sym,
  slotQuery,
  substitute,
  type Term,
  W,
} from '../km/index.ts';
import { canonicalValues } from './canonical.ts';
import { classText } from './claims.ts';
import type { Comparison, Context, Probe } from './comparison.ts';
import { describedClass, isDescription } from './expected.ts';
import { answerText } from './render.ts';

/** Each description is held against each candidate, so both are bounded. */
const MOST_DESCRIPTIONS = 20;
const MOST_CANDIDATES = 50;
const MOST_VALUES_SHOWN = 10;

interface Subject {
  readonly value: Term;
  /** Such as `*P`, or `the holder of *P`. */
  readonly name: string;
  /** What `Self` means in a nested description. */
  readonly self?: Term;
}

/** For each description that matched no value: a sentence for each way in which the nearest value left over differs. */
export function descriptionDifferences(comparison: Comparison): string[] {
  const { actual, values, context } = comparison;
  const { probe } = context;
  if (probe === undefined || !values.some(isDescription)) return [];
  const { patterns, pairs, bindings } = comparison.align();
  const unmatched = patterns.filter((shape) => shape.kind === 'wildcard' && !pairs.has(shape));
  const descriptions = unmatched.map(({ term }) => term).filter(isDescription);
  const taken = new Set(pairs.values());
  const subjects = canonicalValues(actual, context.labels, { preferred: bindings })
    .filter(({ position }) => !taken.has(position))
    .map(({ position, text }) => ({ value: actual[position], name: text }));
  const sentences = probe.tentatively(() => new Differ(context, probe).nearest(descriptions, subjects));
  return sentences.map(
    (sentence) => `${sentence.replace(/^(the|one) /, (word) => word[0].toUpperCase() + word.slice(1))}.`,
  );
}

/** KM decides what fits. This only puts each part of a description to it by itself. */
class Differ {
  constructor(
    private readonly context: Context,
    private readonly probe: Probe,
  ) {}

  /** Pairs descriptions with subjects, those with the fewest differences first. */
  nearest(descriptions: readonly List[], subjects: readonly Subject[]): string[] {
    const listed = descriptions.slice(0, MOST_DESCRIPTIONS);
    const trials = listed.flatMap((description) =>
      subjects
        .filter((subject) => this.isOfClass(subject, description))
        .slice(0, MOST_CANDIDATES)
        .map((subject) => ({ description, subject, found: this.differences(subject, description) })),
    );
    const chosen = new Map<List, string[]>();
    const free = new Set(subjects);
    for (const { description, subject, found } of trials.sort((a, b) => a.found.length - b.found.length)) {
      if (!chosen.has(description) && free.delete(subject)) chosen.set(description, found);
    }
    const [last] = free;
    const isLastPair = free.size === 1 && chosen.size === descriptions.length - 1;
    const sentences = listed.flatMap((description) => {
      const other = free.size < subjects.length ? 'other ' : '';
      const none = free.size === 0 ? [] : [`No ${other}value is ${withArticle(classOf(description).name)}`];
      return chosen.get(description) ?? (isLastPair ? this.differences(last, description) : none);
    });
    const more = descriptions.length - listed.length;
    return more > 0 ? [...sentences, `${counted(more, 'more description')} matched nothing`] : sentences;
  }

  private differences(subject: Subject, description: List): string[] {
    const { value, name } = subject;
    const wanted = withArticle(classOf(description).name);
    const isOfClass = this.isOfClass(subject, description);
    if (!(value instanceof Sym)) return isOfClass ? [] : [`${name} is not ${wanted}`];
    const found = fillersIn(description).flatMap((filler) => this.slotDifferences(subject, filler));
    if (!isOfClass) return [`${name} is ${withArticle(this.classesOf(value))}, not ${wanted}`, ...found];
    const isJoint = found.length === 0 && !this.verdict(subject, description).fits;
    return isJoint ? [`${name} fits each slot of the description, but not all of them at once`] : found;
  }

  private slotDifferences(subject: Subject, { slot, values: wanted }: Filler): string[] {
    const holds = (values: readonly Term[]): ReturnType<Engine['describes']> =>
      this.verdict(subject, anInstance(W.Thing, [{ slot, values }]));
    const { fits, error } = holds(wanted);
    const path = `the ${slot.name} of ${subject.name}`;
    if (error) return [`${path} could not be checked: ${error.message.replace(/\.$/, '')}`];
    if (fits) return [];
    const { values } = this.probe.evaluate(slotQuery(slot, subject.value));
    const name = values.length === 1 ? path : `one of ${path}`;
    const free = new Set(values.map((value): Subject => ({ value, name, self: subject.self ?? subject.value })));
    const unmatched = wanted.filter(isDescription).filter((description) => {
      const match = [...free].find((each) => this.verdict(each, description).fits);
      return !(match && free.delete(match));
    });
    // Where each has a value of its class to be held against, the differences inside say more than the slot's values.
    const nested = unmatched.filter((description) => [...free].some((each) => this.isOfClass(each, description)));
    const inside = this.nearest(nested, [...free]);
    const isAllInside =
      inside.length > 0 &&
      nested.length === unmatched.length &&
      nested.length <= free.size &&
      holds(wanted.filter((term) => !isDescription(term))).fits;
    const expected = listed(wanted.map((term) => printTerm(term)));
    return isAllInside
      ? inside
      : [`${path} is ${listed(values.map((each) => this.show(each)))}, not ${expected}`, ...inside];
  }

  private isOfClass(subject: Subject, description: List): boolean {
    return this.verdict(subject, anInstance(classOf(description))).fits;
  }

  private verdict({ value, self }: Subject, description: List): ReturnType<Engine['describes']> {
    const { engine, labels, checkClock } = this.context;
    checkClock?.();
    const form = labels.substitute(description);
    return engine.describes(self === undefined ? form : substitute(form, W.Self, self), value);
  }

  /** An instance with no label is shown by its class, since the spec has no name for it. */
  private show(value: Term): string {
    const name = (each: Sym): string | undefined =>
      isAnonymous(each) ? (this.context.labels.labelOf(each)?.name ?? `(a ${this.classesOf(each)})`) : undefined;
    return printTerm(value, { name });
  }

  private classesOf(instance: Sym): string {
    return classText(this.context.labels.kb.classesOf(instance)) || W.Thing.name;
  }
}

function classOf(description: List): Sym {
  return describedClass(description) ?? W.Thing;
}

function listed(texts: readonly string[]): string {
  if (texts.length === 1) return texts[0];
  return answerText(texts.length > MOST_VALUES_SHOWN ? [...texts.slice(0, MOST_VALUES_SHOWN), '…'] : texts);
}
