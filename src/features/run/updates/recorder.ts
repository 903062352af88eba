import { groupBy } from '../../../common/collections.ts';
import {
  anonymousNames,
  answerText,
  type CanonicalValue,
  Comparison,
  type Context,
  canonicalOutput,
  canonicalValues,
  classText,
  type Expected,
  isCoveredBy,
  type Labels,
  namesInText,
  readAnswer,
  texts,
} from '../../../compare/index.ts';
import { fillersIn, formOf, isAnonymous, Source, Sym, type Term, W } from '../../../km/index.ts';
import { expectedOf, formsOf, type Recording, type Step, type Values } from '../../../spec/index.ts';
import { checkOutput, checkValues } from '../checks/checks.ts';

/** Whether a label that a later step uses is held back, or given out. */
export type LabelReading = 'cautious' | 'bold';

/**
 * Works out what `update` should write for the steps of one test. Each text is then checked as the next run will check
 * it, which binds its labels. So what does not read back as the same answer is never written.
 */
export class Recorder {
  /** A label was held back because a later step uses it, which may have been meant for this very instance. */
  heldBack = false;
  private uses: Map<Sym, LabelUse[]> | undefined;

  constructor(
    private readonly steps: readonly Step[],
    private readonly file: string,
    private readonly reading: LabelReading,
  ) {}

  answer(index: number, values: readonly Term[], context: Context): Recording | undefined {
    const { expect, ordered } = this.steps[index];
    const { labels } = context;
    const old = expect && expectedOf(expect, this.file);
    const preferred = old && this.keptLabels(index, old, values, context);
    const isReserved = (label: Sym): boolean => this.isReserved(label, index, labels, { wasEmpty: old === undefined });
    const canonical = canonicalValues(values, labels, { ordered, preferred, isReserved });
    const written = texts(ordered ? canonical : alikeInReturnedOrder(canonical, labels));
    const readBack = readAnswer(new Source(this.file, answerText(written)), () => {});
    const failure = checkValues({ ...readBack, asDescription: undefined }, values, { ordered }, context);
    return failure ? undefined : { key: 'expect', values: written };
  }

  output(index: number, output: string, context: Context): Recording | undefined {
    const { labels } = context;
    const text = canonicalOutput(output, labels, (label) =>
      this.isReserved(label, index + 0.5, labels, { wasEmpty: true }),
    );
    return checkOutput(text, output, context) ? undefined : { key: 'output', text };
  }

  /** The first use after the `expect` of that step. */
  private useAfter(index: number, label: Sym): LabelUse['use'] | undefined {
    this.uses ??= groupBy(labelUses(this.steps, this.file), (use) => use.label);
    return this.uses.get(label)?.find(({ position }) => position > index)?.use;
  }

  private isReserved(label: Sym, index: number, labels: Labels, { wasEmpty }: { wasEmpty: boolean }): boolean {
    const use = this.useAfter(index, label);
    if (use === undefined) return false;
    if (use === 'declaration' || (use === 'query' && labels.isLiteral(label))) return true;
    if (this.reading === 'bold' || (use === 'query' && wasEmpty)) return false;
    this.heldBack = true;
    return true;
  }

  /** Queries are never rewritten, so a label that later steps use must go on, if any instance is left to take it. */
  private keptLabels(index: number, old: Expected, values: readonly Term[], context: Context): Map<Sym, Sym> {
    const { labels } = context;
    const needed = [...anonymousNames(old.values)].filter(
      (label) => labels.nameOf(label) === undefined && this.useAfter(index, label) !== undefined,
    );
    const kept = new Map<Sym, Sym>();
    if (needed.length === 0) return kept;
    const { bindings } = new Comparison(old, values, context).align();
    const free = new Set([...anonymousNames(values)].filter((name) => labels.labelOf(name) === undefined));
    for (const name of bindings.values()) free.delete(name);
    const keep = (choose: (label: Sym) => Sym | undefined): void => {
      for (const label of needed) {
        const name = kept.get(label) ?? choose(label);
        if (name === undefined) continue;
        kept.set(label, name);
        free.delete(name);
      }
    };
    keep((label) => bindings.get(label));
    keep((label) => [...free].find((name) => isCoveredBy(name, label, old.comments.get(label) ?? [], labels.kb)));
    keep(() => free.values().next().value);
    return kept;
  }
}

/** Alike labels take instances in the order returned, so that is how they must stand to keep their meanings. */
function alikeInReturnedOrder(values: readonly CanonicalValue[], labels: Labels): CanonicalValue[] {
  const kindOf = ({ term, position }: CanonicalValue): string | number =>
    isAnonymous(term) && !labels.isTaken(term) ? classText(labels.kb.classesOf(term)) : position;
  const lastFirst = values.toSorted((a, b) => b.position - a.position);
  const alike = groupBy(lastFirst, kindOf);
  return values.map((value) => alike.get(kindOf(value))?.pop() ?? value);
}

interface LabelUse {
  readonly label: Sym;
  /** The index of the step, and a half more for what is checked after the step's own `expect`. */
  readonly position: number;
  /** In a `declaration`, `(_Car1 has (instance-of …))`, a name that is not yet known is meant as a literal. */
  readonly use: 'query' | 'declaration' | 'answer';
}

/** Where the steps of a test use each label, in order. */
function labelUses(steps: readonly Step[], file: string): LabelUse[] {
  const labelsIn = (values: Values | undefined): Sym[] =>
    values ? [...anonymousNames(expectedOf(values, file).values)] : [];
  const at = (position: number, use: LabelUse['use'], labels: Sym[]): LabelUse[] =>
    labels.map((label) => ({ label, position, use }));
  return steps.flatMap(({ forms, expect, includes, excludes, output = '' }, index) => {
    const terms = formsOf(forms, file).forms.map(({ term }) => term);
    return [
      ...at(index, 'declaration', terms.flatMap(declaredBy)),
      ...at(index, 'query', [...anonymousNames(terms)]),
      ...at(index, 'answer', labelsIn(expect)),
      ...at(index + 0.5, 'answer', [...labelsIn(includes), ...labelsIn(excludes), ...namesInText(output)]),
    ];
  });
}

/** Whether what the step expects names an instance by a label. */
export function hasLabels(step: Step, file: string): boolean {
  return labelUses([step], file).some(({ use }) => use === 'answer');
}

function declaredBy(term: Term): Sym[] {
  const { word, frame } = formOf(term);
  const declares = word === 'has' && fillersIn(term).some(({ slot }) => slot === W.instanceOf);
  return declares && isAnonymous(frame) ? [frame] : [];
}
