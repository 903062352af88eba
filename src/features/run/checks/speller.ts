import { differInDigits, kindDeclaredBy, LoadedSpeller, useAt } from '../../../index/index.ts';
import {
  checkForm,
  Item,
  isAnonymous,
  isPlainName,
  type KbView,
  kindByConvention,
  looksLikeInverse,
  type NameKind,
  type Node,
  type ReadForm,
  Sym,
  stemOf,
  subterms,
  sym,
  type Term,
  usualInverse,
} from '../../../km/index.ts';

/** A name in a test, and what it is used as. */
export interface Mention {
  readonly kind: NameKind;
  readonly name: Sym;
  /** For a slot that is given values here. */
  readonly isWritten?: boolean;
  /** For a frame that is declared here. */
  readonly isDeclared?: boolean;
}

/** Finds the misspelt names of a test. The KB must be in the same state at each call. */
export class TestSpeller extends LoadedSpeller {
  /** A quick test that a name must pass to be misspelt. It reads only what the KB has under that name. */
  isUnknown({ kind, name }: Mention): boolean {
    const { kb } = this;
    if (kb.knows(name) || (kind === 'class' && kb.isClass(name))) return false;
    const isSlot = (): boolean =>
      kb.isUsedAsSlot(name) || (looksLikeInverse(name) && kb.isUsedAsSlot(usualInverse(name)));
    return !(kind === 'slot' && isSlot());
  }

  /** The KB's name that is close to this one, if it lacks this one. */
  meant(mention: Mention): Sym | undefined {
    const { kind, name } = mention;
    const nearest = this.isUnknown(mention) && !this.isInRules(name) ? this.nearest(kind, name) : undefined;
    return nearest && !differInDigits(name, nearest) ? nearest : undefined;
  }
}

/** The classes, slots and instances that the forms name, by where they stand. */
export function mentionsInForms(forms: readonly ReadForm[], kb: KbView): Mention[] {
  const mentions: Mention[] = [];
  const declared = new Set<Term | undefined>();
  const visitor = (node: Node): boolean => {
    const { name, role, filler } = useAt(node) ?? {};
    const byLook = kindByConvention(name);
    if (isPlainName(name) && (role === 'slot' || role === 'class') && byLook !== 'instance') {
      mentions.push({ kind: role, name, isWritten: filler !== undefined });
    } else if (name && byLook && byLook !== 'slot' && role !== 'other') mentions.push({ kind: byLook, name });
    if (kindDeclaredBy(node.filler?.slot.term)) declared.add(node.parent?.form.frame?.term);
    return node.form.kind !== 'quote';
  };
  for (const form of forms) checkForm(Item.of(form), { context: { isSlot: (name) => kb.isUsedAsSlot(name) }, visitor });
  return mentions.map((mention) => (declared.has(mention.name) ? { ...mention, isDeclared: true } : mention));
}

/** Every name in the terms, taken for what KM's conventions make of it. A label names its class. */
export function mentionsByLook(terms: readonly Term[]): Mention[] {
  return subterms(terms).flatMap((term) => {
    const name = isAnonymous(term) ? sym(stemOf(term)) : term;
    const kind = kindByConvention(name);
    return kind && name instanceof Sym ? [{ kind, name }] : [];
  });
}

/** Says so if one of the others is the same text in another Unicode normal form, which KM takes for another text. */
export function accentHint(text: string, others: readonly string[]): string | undefined {
  const hasTwin = others.some((other) => other !== text && other.normalize() === text.normalize());
  return hasTwin ? 'The accents are encoded in two ways (NFC and NFD). Copy the text from the KB.' : undefined;
}
