// What the names of a loaded KB are. Unlike its text, that also has what loading computed.
import {
  isNamedInstance,
  type KbView,
  kindByConvention,
  type NameKind,
  namesIn,
  SLOTS,
  type Sym,
  type Term,
} from '../km/index.ts';
import { Speller } from './spelling.ts';

export type NamesView = Pick<KbView, 'frames' | 'isClass' | 'isSlot' | 'ownSlots' | 'rules'>;

/** They are those of the KB as it is at the time. */
export class LoadedNames implements Record<NameKind, ReadonlySet<Sym>> {
  readonly class = new Set<Sym>();
  readonly slot = new Set<Sym>();
  readonly instance = new Set<Sym>();
  private readonly frames: readonly Sym[];
  private readonly expressions: Term[] = [];
  private knownInRules?: ReadonlySet<Sym>;
  private knownAll?: ReadonlySet<Sym>;

  constructor(kb: NamesView) {
    this.frames = kb.frames();
    for (const frame of this.frames) {
      const kind = kb.isClass(frame) ? 'class' : kb.isSlot(frame) ? 'slot' : 'instance';
      this[kind].add(frame);
      if (kind === 'instance') for (const slot of kb.ownSlots(frame)) this.slot.add(slot);
    }
    for (const { kind, frame, slot, expression } of kb.rules()) {
      this.slot.add(slot);
      if (kind !== 'prototype') this.class.add(frame);
      this.expressions.push(expression);
    }
  }

  /** Every name in the expression of a rule. */
  get inRules(): ReadonlySet<Sym> {
    return (this.knownInRules ??= namesIn(this.expressions));
  }

  /** Those, and the frames. */
  get all(): ReadonlySet<Sym> {
    return (this.knownAll ??= new Set([...this.frames, ...this.inRules]));
  }
}

/** A speller for a loaded KB, which must be in the same state at each call. */
export class LoadedSpeller extends Speller {
  private names: LoadedNames | undefined;

  constructor(protected readonly kb: KbView) {
    super((kind) => this.namesOf(kind));
  }

  /** The KB has no frame for a name that only its rules speak of. */
  isInRules(name: Sym): boolean {
    return (this.names ??= new LoadedNames(this.kb)).inRules.has(name);
  }

  private namesOf(kind: NameKind): Sym[] {
    const { [kind]: own, inRules, all } = (this.names ??= new LoadedNames(this.kb));
    const guessed = [...inRules].filter((name) => kindByConvention(name) === kind);
    if (kind !== 'slot') return [...own, ...guessed].filter((name) => kind === 'class' || isNamedInstance(name));
    return [...own, ...guessed, ...SLOTS.builtIn.members, ...[...all].filter((name) => this.kb.isUsedAsSlot(name))];
  }
}
