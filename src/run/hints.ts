import { BUILT_IN_SLOTS, type KbView, nearestName, type ReadForm, type Sym, sym, walkForm } from '../km/index.ts';
import type { DiffLine } from './results.ts';

// Slips in a spec that KM takes for valid text, so that all the user sees is a wrong answer.

/** What users of YAML and Lisp write for the truth values. */
const TRUTH = /^(true|yes|t)$/i;
const FALSITY = /^(false|no|null|none|~)$/i;
/** Many a name is one letter away from `log` or `last`. */
const BUILT_IN = BUILT_IN_SLOTS.members.filter(({ name }) => name.length > 6);

/** Says so if all that a diff lacks is a value that came in another notation. */
export function notationHint(diff: readonly DiffLine[]): string | undefined {
  const [missing, unexpected] = (['missing', 'unexpected'] as const).map((kind) =>
    diff.filter((line) => line.kind === kind).map(({ text }) => text),
  );
  const [first] = missing;
  if (missing.length === 1 && diff.length === 1 && FALSITY.test(first)) return `Write NIL for ${first}.`;
  if (missing.length === 1 && unexpected.join() === 't' && TRUTH.test(first)) return `Write t for ${first}.`;
  if (first?.startsWith('"') && unexpected.includes(first.slice(1, -1))) {
    return 'Double quotes make a KM string. If none is meant, remove them.';
  }
  return undefined;
}

/**
 * Says so if the forms name a class or a slot that the KB lacks, and that is close to one that it has.
 * `kb` must be as the test found it, since using a name makes it known. Names in `otherText` may be the test's own.
 */
export function spellingHint(forms: readonly ReadForm[], otherText: () => string, kb: KbView): string | undefined {
  let hint: string | undefined;
  const check = (kind: 'class' | 'slot', name: string, isOfKind: (frame: Sym) => boolean): void => {
    if (hint || !/^[a-z]/i.test(name) || kb.knows(sym(name)) || isOfKind(sym(name))) return;
    if (
      otherText()
        .split(/[\s()']+/)
        .includes(name)
    )
      return;
    const candidates =
      kind === 'class'
        ? kb.frames()
        : [...new Set([...kb.frames(), ...kb.rules().map(({ slot }) => slot), ...BUILT_IN])];
    const isClose = (frame: Sym): boolean => nearestName(name, [frame.name]) !== undefined && isOfKind(frame);
    const nearest = nearestName(
      name,
      candidates.filter(isClose).map((frame) => frame.name),
    );
    if (nearest !== undefined) hint = `The KB has no ${kind} ${name}. Did you mean ${nearest}?`;
  };
  const isSlot = (name: Sym): boolean => kb.isUsedAsSlot(name);
  for (const form of forms) {
    walkForm(
      form,
      { isSlot },
      {
        problem: () => {},
        className: ({ name }) => check('class', name, (frame) => kb.isClass(frame)),
        slotName: ({ name }) => check('slot', name, isSlot),
      },
    );
  }
  return hint;
}
