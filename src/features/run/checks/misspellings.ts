// KM takes a misspelt name for a new one, so it gives no error: a question gets NIL, and an input is never read.

import { groupBy, indexBy } from '../../../common/collections.ts';
import { didYouMean, isSureMisspelling, Speller } from '../../../index/index.ts';
import { type ReadForm, type Sym, type Term, usualInverse } from '../../../km/index.ts';
import type { Session } from '../sessions/session.ts';
import { type Mention, mentionsByLook, mentionsInForms } from './speller.ts';
import type { Mistake } from './unchecked.ts';

/** A step, or a form of a setup or of a `.km` suite, after it has run. */
export interface Passage {
  readonly forms: readonly ReadForm[];
  /** `blank`: a question that got what a question about nothing gets. */
  readonly kind: 'do' | 'blank' | 'query';
  /** The values that it expects, and those that it excludes. */
  readonly expected?: readonly Term[];
  readonly excluded?: readonly Term[];
}

/** Looks for misspelt names in passages that build on each other. Each method takes the session back to where they start. */
export class Misspellings {
  private uses: Map<Sym, Passage[]> | undefined;
  private mentions: Map<Sym, Mention[]> | undefined;
  /** A file that the passages load has names of its own. */
  private readonly hasLoaded: boolean;

  constructor(
    private readonly session: Session,
    private readonly passages: readonly Passage[],
    private readonly isUsedElsewhere: (name: Sym) => boolean = () => false,
  ) {
    this.hasLoaded = session.hasLoadedFiles;
  }

  /** For the message of a passage that has failed. */
  hint(index: number): string | undefined {
    const unknown = this.unknownNamesIn(index);
    const speller = unknown.length > 0 ? this.session.resetForSpelling() : undefined;
    for (const mention of unknown) {
      const meant = speller?.meant(mention);
      if (meant) return didYouMean(mention.kind, mention.name, meant);
    }
    return undefined;
  }

  /** For each passage that may pass only for a misspelling, by its position. */
  mistakes(): Map<number, Mistake> {
    const { session, passages } = this;
    const mistakes = new Map<number, Mistake>();
    if (this.hasLoaded) return mistakes;
    const hasFixture = session.hasKb || session.hasSetup || passages.some(({ kind }) => kind === 'do');
    for (const [index, { kind, excluded = [] }] of passages.entries()) {
      // With no KB, a passage is about KM itself, and may use any name.
      const isChecked = kind === 'query' ? session.hasKb : hasFixture;
      const inForms = isChecked ? this.mistakeAmong(this.unknownNamesIn(index)) : undefined;
      const unused = mentionsByLook(excluded).filter(({ name }) => this.usesOf(name).length === 0);
      const message = inForms ?? (unused.length > 0 ? this.mistakeAmong(session.unknownAmong(unused)) : undefined);
      if (message) mistakes.set(index, { message, fix: 'Correct it: KM takes a misspelt name for a new one.' });
    }
    return mistakes;
  }

  /** The names in a passage's forms that the KB lacks, and that the passages do not bring in for themselves. */
  unknownNamesIn(index: number): Mention[] {
    const { forms } = this.passages[index];
    // Most passages have none, and need not be walked.
    const unknown = this.session.unknownAmong(mentionsByLook(forms.map(({ term }) => term)));
    if (unknown.length === 0) return [];
    const mentions = this.session.unknownAmong(mentionsInForms(forms, this.session.engine.kb));
    return mentions.filter((mention) => !this.isOwn(mention));
  }

  private mistakeAmong(unknown: readonly Mention[]): string | undefined {
    if (unknown.length === 0) return undefined;
    const speller = this.session.resetForSpelling();
    for (const mention of unknown) {
      const { kind, name } = mention;
      const nearest = speller.meant(mention) ?? new Speller(() => this.namesToldBesides(mention)).nearest(kind, name);
      if (nearest === undefined || !isSureMisspelling(name, nearest) || this.session.isInKbText(name)) continue;
      // With no KB, a test may well be about a name that KM seems to have and lacks, such as all-superslots.
      if (!this.session.hasKb && !mention.isWritten && this.session.engine.kb.isBuiltIn(nearest)) continue;
      return didYouMean(kind, name, nearest);
    }
    return undefined;
  }

  /** For a name in a question: those of its kind that `do` steps bring in. */
  private namesToldBesides({ kind, name }: Mention): Sym[] {
    const forms = this.passages.flatMap((passage) => (passage.kind === 'do' ? passage.forms : []));
    const told = mentionsByLook(forms.map(({ term }) => term)).filter((each) => each.kind === kind);
    return told.some((each) => each.name === name) ? [] : told.map((each) => each.name);
  }

  /** A slot must be both written and read. Any other name must be declared, or be used again to some effect. */
  private isOwn({ kind, name }: Mention): boolean {
    const forms = (): ReadForm[] => this.passages.flatMap((passage) => passage.forms);
    this.mentions ??= groupBy(mentionsInForms(forms(), this.session.engine.kb), (each) => each.name);
    const mentions = this.mentions.get(name) ?? [];
    if (this.isUsedElsewhere(name) || mentions.some(({ isDeclared }) => isDeclared)) return true;
    const uses = this.usesOf(name);
    if (kind !== 'slot') return uses.length > 1 && uses.some((use) => use.kind !== 'blank');
    const inverse = usualInverse(name);
    if (this.usesOf(inverse).length > 0 || this.isUsedElsewhere(inverse)) return true;
    const written = mentions.filter(({ isWritten }) => isWritten).length;
    return uses.length > (written > 0 ? written : mentions.length);
  }

  /** The passages that have the name, each as often as it has it. */
  private usesOf(name: Sym): readonly Passage[] {
    this.uses ??= indexBy(this.passages, ({ forms, expected = [] }) =>
      mentionsByLook([...forms.map(({ term }) => term), ...expected]).map((each) => each.name),
    );
    return this.uses.get(name) ?? [];
  }
}
