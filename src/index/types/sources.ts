// Where the values of an expression come from, as far as its text tells.

import {
  bindingOf,
  type Form,
  formOf,
  isNamedInstance,
  isPlaceholder,
  List,
  type Scope,
  SLOTS,
  Sym,
  type Term,
  W,
} from '../../km/index.ts';

/** `(the age of (the holder of Self))` is the slots `holder` and `age`, from the root `Self`. */
export interface Path {
  /** `Self`, or a named instance. */
  readonly root: Sym;
  readonly slots: readonly Sym[];
  /** It is followed only if `Self` is of this class. */
  readonly guard?: Sym;
}

export type Source =
  /** The values of a path. With `term` they are added to others, and with `count` they are only counted. */
  | { readonly kind: 'values' | 'term' | 'count'; readonly path: Path }
  | { readonly kind: 'constant'; readonly constant: Term };

/** It gives one or all of the values that it is asked of, or a number of their kind. */
export function passesOn(slot: Term): boolean {
  return SLOTS.aggregate.has(slot) || SLOTS.packing.has(slot) || SLOTS.mathFunction.has(slot);
}

/** The operands that are only added or subtracted: `a` in `(a + b * c)`. They are quantities of one kind. */
export function addendsOf({ operands = [], keywords }: Form): Term[] {
  const isAdditive = (operator: Term | undefined): boolean =>
    operator === undefined || operator === W.plus || operator === W.minus;
  return operands.filter((_, index) => isAdditive(keywords[index - 1]) && isAdditive(keywords[index]));
}

export function asTerm(source: Source): Source {
  return source.kind === 'values' ? { ...source, kind: 'term' } : source;
}

/** `Van`, for `(if (Self isa Van) then …)`. */
export function guardOf(conditional: Form): Sym | undefined {
  const { word, frame, className } = formOf(conditional.test);
  return word === 'isa' && frame === W.Self && className instanceof Sym ? className : undefined;
}

export function extended(path: Path, slot: Sym): Path {
  return { ...path, slots: [...path.slots, slot] };
}

export function pathsIn(sources: readonly Source[]): Path[] {
  return sources.flatMap((source) => {
    if (source.kind !== 'constant') return source.kind === 'count' ? [] : [source.path];
    return isNamedInstance(source.constant) ? [{ root: source.constant, slots: [] }] : [];
  });
}

/** `own` is the slot that the expression stands in, which is what a constraint means by `TheValue`. */
export function sourcesOf(term: Term, scope: Scope | undefined, own: Path): Source[] {
  const within = (terms: readonly (Term | undefined)[], inner = scope): Source[] =>
    terms.flatMap((each) => (each === undefined ? [] : sourcesOf(each, inner, own)));
  if (term === W.Self) return [{ kind: 'values', path: { root: W.Self, slots: [] } }];
  if (term === W.TheValue || term === W.TheValues) return [{ kind: 'values', path: own }];
  if (isPlaceholder(term)) {
    const binding = bindingOf(term, scope);
    return within([binding?.source], binding?.outer);
  }
  if (!(term instanceof List)) return [{ kind: 'constant', constant: term }];
  const form = formOf(term);
  if (form.kind === 'path') return throughSlot(form.slot, within([form.frames]));
  if (form.kind === 'conditional') {
    const guard = guardOf(form);
    const guarded = within([form.consequent]).map((each) =>
      guard && each.kind !== 'constant' ? { ...each, path: { ...each.path, guard } } : each,
    );
    return [...guarded, ...within([form.alternative])];
  }
  if (form.kind === 'connective') return within(form.word === 'or' ? form.operands : form.operands.slice(-1));
  if (form.kind === 'collection') return within(form.elements);
  if (form.kind === 'group' || form.kind === 'wrapper') return within([form.operand]);
  if (form.kind === 'selection') return within([form.frames, form.operand, ...(form.operands ?? [])]);
  if (form.kind === 'arithmetic')
    return within(addendsOf(form))
      .filter(({ kind }) => kind !== 'constant')
      .map(asTerm);
  if (form.kind !== 'quantifier' || form.test !== undefined) return [];
  const variable = form.variable ?? (form.word.endsWith('2') ? W.It2 : W.It);
  return form.body ? within([form.body], { variable, source: form.members, outer: scope }) : within([form.members]);
}

function throughSlot(slot: Term, frames: readonly Source[]): Source[] {
  if (SLOTS.counting.has(slot)) return pathsIn(frames).map((path) => ({ kind: 'count', path }));
  if (passesOn(slot)) return [...frames];
  if (!(slot instanceof Sym)) return [];
  return pathsIn(frames).map((path) => ({ kind: 'values', path: extended(path, slot) }));
}
