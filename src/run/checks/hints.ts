import { texts } from '../../compare/index.ts';
import { BUILT_IN_SLOTS, type KbView, NameIndex, type ReadForm, type Sym, sym, walkForm } from '../../km/index.ts';
import type { DiffLine } from '../results.ts';

// Slips in a spec that KM takes for valid text, so that all the user sees is a wrong answer.

/** What users of YAML and Lisp write for the truth values. */
const TRUTH = /^(true|yes|t)$/i;
const FALSITY = /^(false|no|null|none|~)$/i;
/** Many a name is one letter away from `log` or `last`. */
const BUILT_IN = BUILT_IN_SLOTS.members.filter(({ name }) => name.length > 6);

/** Says so if all that a diff lacks is a value that came in another notation. */
export function notationHint(diff: readonly DiffLine[]): string | undefined {
  const missing = texts(diff.filter(({ kind }) => kind === 'missing'));
  const unexpected = texts(diff.filter(({ kind }) => kind === 'unexpected'));
  const [first] = missing;
  if (missing.length === 1 && diff.length === 1 && FALSITY.test(first)) return `Write NIL for ${first}.`;
  if (missing.length === 1 && unexpected.join() === 't' && TRUTH.test(first)) return `Write t for ${first}.`;
  if (first?.startsWith('"') && unexpected.includes(first.slice(1, -1))) {
    return 'Double quotes make a KM string. If none is meant, remove them.';
  }
  return undefined;
}

type Kind = 'class' | 'slot';

/** Finds misspelt names. The KB must be in the same state at each call. */
export class Speller {
  private readonly indexes = new Map<Kind, NameIndex>();

  constructor(private readonly kb: KbView) {}

  /** Says so if the forms name a class or a slot that neither the KB nor the test has, and that is close to one of the KB's. */
  hint(forms: readonly ReadForm[], isTestsOwn: (name: string) => boolean): string | undefined {
    let hint: string | undefined;
    const check = (kind: Kind, name: string): void => {
      if (hint || !/^[a-z]/i.test(name) || this.kb.knows(sym(name)) || this.isOfKind(kind, sym(name))) return;
      const nearest = isTestsOwn(name) ? undefined : this.indexOf(kind).nearest(name);
      if (nearest !== undefined) hint = `The KB has no ${kind} ${name}. Did you mean ${nearest}?`;
    };
    for (const form of forms) {
      walkForm(
        form,
        { isSlot: (name) => this.isOfKind('slot', name) },
        {
          problem: () => {},
          className: ({ name }) => check('class', name),
          slotName: ({ name }) => check('slot', name),
        },
      );
    }
    return hint;
  }

  private isOfKind(kind: Kind, name: Sym): boolean {
    return kind === 'class' ? this.kb.isClass(name) : this.kb.isUsedAsSlot(name);
  }

  private indexOf(kind: Kind): NameIndex {
    let index = this.indexes.get(kind);
    if (index === undefined) {
      const slots = kind === 'slot' ? [...this.kb.rules().map(({ slot }) => slot), ...BUILT_IN] : [];
      const candidates = [...new Set([...this.kb.frames(), ...slots])].filter((name) => this.isOfKind(kind, name));
      index = new NameIndex(candidates.map(({ name }) => name));
      this.indexes.set(kind, index);
    }
    return index;
  }
}
