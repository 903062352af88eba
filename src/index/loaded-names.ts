// What the names of a loaded KB are. Unlike its text, that also has what loading computed.
import {
  isNamedInstance,
  type KbView,
  kindByConvention,
  type NameKind,
  namesIn,
  SLOTS,
  type Sym,
} from '../km/index.ts';
import { Speller } from './spelling.ts';

/** `inRules` has every name in the expression of a rule, and `all` has those and the frames. */
type LoadedNames = Readonly<Record<NameKind | 'inRules' | 'all', ReadonlySet<Sym>>>;

export type NamesView = Pick<KbView, 'frames' | 'isClass' | 'isSlot' | 'ownSlots' | 'rules'>;

export function loadedNames(kb: NamesView): LoadedNames {
  const frames = kb.frames();
  const names = { class: new Set<Sym>(), slot: new Set<Sym>(), instance: new Set<Sym>(), inRules: new Set<Sym>() };
  for (const frame of frames) {
    const kind = kb.isClass(frame) ? 'class' : kb.isSlot(frame) ? 'slot' : 'instance';
    names[kind].add(frame);
    if (kind === 'instance') for (const slot of kb.ownSlots(frame)) names.slot.add(slot);
  }
  for (const { kind, frame, slot, expression } of kb.rules()) {
    names.slot.add(slot);
    if (kind !== 'prototype') names.class.add(frame);
    namesIn([expression], names.inRules);
  }
  return { ...names, all: new Set([...frames, ...names.inRules]) };
}

/** A speller for a loaded KB, which must be in the same state at each call. */
export class LoadedSpeller extends Speller {
  private names: LoadedNames | undefined;

  constructor(protected readonly kb: KbView) {
    super((kind) => this.namesOf(kind));
  }

  /** The KB has no frame for a name that only its rules speak of. */
  isInRules(name: Sym): boolean {
    return (this.names ??= loadedNames(this.kb)).inRules.has(name);
  }

  private namesOf(kind: NameKind): Sym[] {
    const { [kind]: own, inRules, all } = (this.names ??= loadedNames(this.kb));
    const guessed = [...inRules].filter((name) => kindByConvention(name) === kind);
    if (kind !== 'slot') return [...own, ...guessed].filter((name) => kind === 'class' || isNamedInstance(name));
    return [...own, ...guessed, ...SLOTS.builtIn.members, ...[...all].filter((name) => this.kb.isUsedAsSlot(name))];
  }
}
