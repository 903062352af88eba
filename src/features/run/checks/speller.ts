import { stemOf } from '../../../compare/index.ts';
import {
  isReservedWord,
  itemsOf,
  type KbView,
  List,
  NameIndex,
  type ReadForm,
  SLOTS,
  Sym,
  sym,
  type Term,
  walkForm,
} from '../../../km/index.ts';

/** Many a name is one letter away from `log` or `last`. */
const BUILT_IN = SLOTS.builtIn.members.filter(({ name }) => name.length > 6);

/** KM fills these in, though it does not reserve them. */
const PLACEHOLDER = /^The(Situation|Values?)$/;
const DECLARING_SLOT = /^(instance-of|superclasses)$/;

type Kind = 'class' | 'slot' | 'instance';

/** A name in a test, and what it is used as. */
export interface Mention {
  readonly kind: Kind;
  readonly name: Sym;
  /** For a slot that is given values here. */
  readonly isWritten?: boolean;
  /** For a frame that is given its classes here. */
  readonly isDeclared?: boolean;
}

/** Finds misspelt names. The KB must be in the same state at each call. */
export class Speller {
  private readonly indexes = new Map<Kind, NameIndex>();
  private inRules: ReadonlySet<Sym> | undefined;

  constructor(private readonly kb: KbView) {}

  /** A quick test that a name must pass to be misspelt. It reads only what the KB has under that name. */
  isStranger({ kind, name }: Mention): boolean {
    if (this.kb.knows(name) || this.isOfKind(kind, name)) return false;
    return !(kind === 'slot' && name.name.endsWith('-of') && this.kb.isUsedAsSlot(sym(name.name.slice(0, -3))));
  }

  /** Says so if one is a name that the KB lacks, and that is close to one that it has. */
  hint(mentions: readonly Mention[]): string | undefined {
    for (const mention of mentions) {
      const nearest = this.nearest(mention);
      if (nearest !== undefined) return spellingHint(mention.kind, mention.name.name, nearest);
    }
    return undefined;
  }

  /** The KB's name that is close to this one, if it lacks this one. */
  nearest(mention: Mention): string | undefined {
    const { kind, name } = mention;
    if (!this.isStranger(mention) || this.namesInRules().has(name)) return undefined;
    const nearest = this.indexOf(kind).nearest(name.name);
    return nearest === undefined || differInDigits(name.name, nearest) ? undefined : nearest;
  }

  private isOfKind(kind: Kind, name: Sym): boolean {
    if (kind === 'instance') return kindByLook(name) === kind && this.kb.knows(name);
    return kind === 'class' ? this.kb.isClass(name) : this.kb.isUsedAsSlot(name);
  }

  /** The KB has no frame for a name that only its rules speak of. */
  private namesInRules(): ReadonlySet<Sym> {
    this.inRules ??= new Set(
      mentionsByLook(this.kb.rules().flatMap(({ slot, expression }) => [slot, expression])).map(({ name }) => name),
    );
    return this.inRules;
  }

  private indexOf(kind: Kind): NameIndex {
    let index = this.indexes.get(kind);
    if (index === undefined) {
      const candidates = [
        ...[...this.kb.frames(), ...BUILT_IN].filter((name) => this.isOfKind(kind, name)),
        ...[...this.namesInRules()].filter((name) => kindByLook(name) === kind),
      ];
      index = new NameIndex(new Set(candidates.map(({ name }) => name)));
      this.indexes.set(kind, index);
    }
    return index;
  }
}

/** The classes, slots and instances that the forms name, by where they stand. */
export function mentionsInForms(forms: readonly ReadForm[], kb: KbView): Mention[] {
  const mentions: Mention[] = [];
  const declared = new Set<Term>();
  const add = (kind: Kind, name: Term): void => {
    const isName = kind === 'instance' ? kindByLook(name) === kind : name instanceof Sym && /^[a-z]/i.test(name.name);
    if (isName && name instanceof Sym) mentions.push({ kind, name });
  };
  for (const form of forms) {
    walkForm(
      form,
      { isSlot: (name) => kb.isUsedAsSlot(name) },
      {
        problem: () => {},
        className: ({ term }) => add('class', term),
        slotName: ({ term }) => add('slot', term),
        frameName: ({ term }) => add(kindByLook(term) === 'class' ? 'class' : 'instance', term),
        writtenSlot({ owner, slot }) {
          const last = mentions.at(-1);
          if (last?.name === slot.term) mentions[mentions.length - 1] = { ...last, isWritten: true };
          if (DECLARING_SLOT.test(slot.name)) declared.add(owner[0].term);
        },
      },
    );
  }
  return mentions.map((mention) => (declared.has(mention.name) ? { ...mention, isDeclared: true } : mention));
}

export function spellingHint(kind: Kind | 'value', name: string, nearest: string): string {
  return `The KB has no ${kind} ${name}. Did you mean ${nearest}?`;
}

/** `*Gate2` is no slip for `*Gate1`. */
export function differInDigits(a: string, b: string): boolean {
  return a.replace(/\d/g, '') === b.replace(/\d/g, '');
}

/** Sure enough to fail a test. Short words that differ in one letter, as `Cat` and `Car` do, are too common for that. */
export function isLikelySlip(name: string, nearest: string): boolean {
  const [typed, known] = [name, nearest].map((each) => each.replace(/^\*/, '').toLowerCase());
  const changed = typed.split('').filter((letter, index) => letter !== known[index]).length;
  const isOtherWord = typed.length < 5 && typed.length === known.length && changed === 1;
  return !isOtherWord && !differInDigits(name, nearest);
}

/** Every name in the terms, taken for what KM's conventions make of it. A label names its class. */
export function mentionsByLook(terms: readonly Term[], found: Mention[] = []): Mention[] {
  for (const term of terms) {
    if (term instanceof List) mentionsByLook(itemsOf(term), found);
    if (!(term instanceof Sym)) continue;
    const name = term.isAnonymous ? sym(stemOf(term)) : term;
    const kind = kindByLook(name);
    if (kind !== undefined) found.push({ kind, name });
  }
  return found;
}

function kindByLook(term: Term): Kind | undefined {
  if (!(term instanceof Sym) || isReservedWord(term) || PLACEHOLDER.test(term.name)) return undefined;
  if (/^\*\p{L}/u.test(term.name)) return 'instance';
  if (/^\p{Lu}/u.test(term.name)) return 'class';
  return /^\p{Ll}./u.test(term.name) ? 'slot' : undefined;
}
