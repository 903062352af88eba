import { getOrMake } from '../../../common/collections.ts';
import { type KbView, namesIn, type Observer, type Rule, Sym, type Term } from '../../../km/index.ts';

/** What one question drew on, in one version. */
export class Trace implements Observer {
  readonly rules = new Set<Rule>();
  /** For each slot that was read: the frames that it was read on, and their direct classes. */
  private readonly reads = new Map<Sym, { readonly frames: Set<Sym>; readonly classes: Set<Sym> }>();
  private readonly classes = new Set<Sym>();
  private readonly classesOfNamed = new Set<Sym>();
  /** The frames that were read, or were given as values. */
  readonly frames = new Set<Sym>();
  private readonly above = new Map<Set<Sym>, Set<Sym>>();
  private mentioned: Set<Sym> | undefined;

  /** The questions below take `kb` to be in the state in which the question began. */
  constructor(private readonly kb: KbView) {}

  ruleUsed(rule: Rule): void {
    this.rules.add(rule);
  }

  ruleGave(_: Rule, values: readonly Term[]): void {
    namesIn(values, this.frames);
  }

  slotRead(frame: Sym, slot: Sym, classes: readonly Sym[]): void {
    const read = getOrMake(this.reads, slot, () => ({ frames: new Set<Sym>(), classes: new Set<Sym>() }));
    read.frames.add(frame);
    this.frames.add(frame);
    for (const name of classes) read.classes.add(name);
    if (!frame.isAnonymous) for (const name of classes) this.classesOfNamed.add(name);
  }

  classUsed(name: Sym): void {
    this.classes.add(name);
  }

  /** Whether the slot was read on that frame, or else on any. */
  hasRead(slot: Sym, frame?: Sym): boolean {
    const read = this.reads.get(slot);
    return read !== undefined && (frame === undefined || read.frames.has(frame));
  }

  /** Whether the slot, or else any, was read on an instance of the class. */
  hasReadOnInstance(className: Sym, slot?: Sym): boolean {
    const reads = slot === undefined ? [...this.reads.values()] : [this.reads.get(slot)];
    return reads.some((read) => read !== undefined && this.withSuperclasses(read.classes).has(className));
  }

  hasReadOnNamedInstance(className: Sym): boolean {
    return this.withSuperclasses(this.classesOfNamed).has(className);
  }

  /** Whether the class, or one below it, was looked at. Trying its definition counts. */
  hasMet(className: Sym): boolean {
    return this.withSuperclasses(this.classes).has(className);
  }

  /** Whether the name came up at all, if only in the text of a rule. */
  mentions(name: Sym): boolean {
    const expressions = (): Term[] => [...this.rules].map(({ expression }) => expression);
    this.mentioned ??= namesIn(expressions(), new Set([...this.frames, ...this.reads.keys()]));
    return this.mentioned.has(name) || this.hasMet(name);
  }

  /** A key for each name that was looked at, and for each slot with each frame or class that it was read on. */
  keys(): string[] {
    const keys = [...this.rules].map(({ frame }) => traceKey(frame));
    for (const name of [...this.frames, ...this.withSuperclasses(this.classes)]) keys.push(traceKey(name));
    for (const [slot, { frames, classes }] of this.reads) {
      for (const name of [...frames, ...this.withSuperclasses(classes)])
        keys.push(traceKey(name), traceKey(name, slot));
    }
    return keys;
  }

  private withSuperclasses(classes: Set<Sym>): Set<Sym> {
    return getOrMake(
      this.above,
      classes,
      () => new Set([...classes].flatMap((name) => [...lineage(name, this.kb).keys()])),
    );
  }
}

export function traceKey(frame: Sym, slot?: Sym): string {
  return slot === undefined ? frame.name : `${slot.name} ${frame.name}`;
}

/** The frame and each class above it, nearest first, with the number of links that lead there. */
export function lineage(frame: Sym, kb: KbView): Map<Sym, number> {
  const distances = new Map([[frame, 0]]);
  for (const [name, distance] of distances) {
    const parents = name === frame && !kb.isClass(frame) ? kb.classesOf(frame) : kb.superclassesOf(name);
    for (const parent of parents) if (!distances.has(parent)) distances.set(parent, distance + 1);
  }
  return distances;
}
