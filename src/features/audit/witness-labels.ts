import { getOrMake, groupBy } from '../../common/collections.ts';
import {
  Comparison,
  classText,
  ifComparable,
  Labels,
  namesInText,
  numberedLabel,
  readAnswer,
  replaceNamesInText,
} from '../../compare/index.ts';
import { type Engine, type KbView, Source, Sym, stemOf, type Term } from '../../km/index.ts';
import type { Pairing } from '../explain/index.ts';
import type { Change } from './results.ts';

/** What one version answered, and the label that the witness's text has for each instance in it. */
export interface LabelledAnswer {
  readonly kb: KbView;
  readonly instances: readonly Sym[];
  readonly labels: Map<Sym, Sym>;
}

/** To be called while the engine is as the query left it. */
export function labelledAnswer(engine: Engine, values: readonly Term[], text: string): LabelledAnswer {
  const { kb } = engine;
  const expected = readAnswer(new Source('<answer>', text), () => {});
  const bindings = ifComparable(() => new Comparison(expected, values, { engine, labels: new Labels(kb) }).match());
  const labels = new Map([...(bindings ?? [])].map(([label, name]) => [name, label]));
  return { kb, labels, instances: values.filter((value): value is Sym => value instanceof Sym && labels.has(value)) };
}

/** One label for each instance of a witness, in both versions. Those in the answers have the labels of the diff. */
export class WitnessLabels {
  /** The new answer's instances that the old one has no partner for. */
  readonly gained: readonly Sym[];
  private readonly taken: Labels;

  constructor(
    { diff }: Change,
    private readonly before: LabelledAnswer,
    private readonly after: LabelledAnswer,
    private pairing: Pairing | undefined,
  ) {
    this.taken = new Labels(after.kb);
    this.taken.retire([...before.labels.values(), ...after.labels.values()]);
    const unmarked = new Set(diff.flatMap(({ kind, text }) => (kind === 'same' ? namesInText(text) : [])));
    const [old, now] = [new Set(before.instances), new Set(after.instances)];
    const wasThere = (name: Sym): boolean => old.has(pairing?.beforeOf(name) as Sym);
    markUnpaired(before, unmarked, (name) => now.has(pairing?.afterOf(name) as Sym));
    markUnpaired(after, unmarked, wasThere);
    this.gained = after.instances.filter((name) => !wasThere(name));
  }

  /** The text, which is about the version of this KB, with labels for its generated names. */
  inText(kb: KbView, text: string): string {
    return replaceNamesInText(text, (word) => {
      const name = kb.resolve(word);
      if (!(name instanceof Sym && kb.isGenerated(name))) return word.name;
      return (kb === this.after.kb ? this.inAfter(name) : this.inBefore(name)).name;
    });
  }

  /** After a rollback, KM gives out the same names again, to other instances. */
  forgetUndone(): void {
    const { kb, labels } = this.after;
    for (const name of labels.keys()) if (!kb.isGenerated(name)) labels.delete(name);
    this.pairing = undefined;
  }

  private inBefore(name: Sym): Sym {
    const partner = this.pairing?.afterOf(name);
    return partner ? this.inAfter(partner) : getOrMake(this.before.labels, name, () => this.fresh(name));
  }

  private inAfter(name: Sym): Sym {
    return getOrMake(this.after.labels, name, () => {
      const old = this.before.labels.get(this.pairing?.beforeOf(name) as Sym);
      return old && ![...this.after.labels.values()].includes(old) ? old : this.fresh(name);
    });
  }

  private fresh(name: Sym): Sym {
    const label = numberedLabel(stemOf(name), this.taken.firstFreeNumber(stemOf(name), 1));
    this.taken.retire([label]);
    return label;
  }
}

/** Instances of one class can trade labels and leave the diff true. Those that both answers have get the unmarked ones. */
function markUnpaired(
  { kb, instances, labels }: LabelledAnswer,
  unmarked: ReadonlySet<Sym>,
  isInBoth: (name: Sym) => boolean,
): void {
  for (const siblings of groupBy(instances, (name) => classText(kb.classesOf(name))).values()) {
    const theirs = siblings.flatMap((name) => labels.get(name) ?? []);
    theirs.sort((a, b) => Number(unmarked.has(b)) - Number(unmarked.has(a)));
    const inOrder = siblings.toSorted((a, b) => Number(isInBoth(b)) - Number(isInBoth(a)));
    for (const [index, name] of inOrder.entries()) labels.set(name, theirs[index]);
  }
}
