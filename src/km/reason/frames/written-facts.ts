import { newestFirst } from '../../store/frame.ts';
import type { Span } from '../../syntax/source.ts';
import type { Rule, Sym, Term } from '../../syntax/term.ts';
import { type Filler, instanceDescription, readFillers } from '../../terms/descriptions.ts';
import { plain } from '../../terms/notes.ts';
import { withSelf } from '../../terms/traits.ts';
import { W } from '../../terms/words.ts';
import type { Reasoner } from '../reasoner.ts';

// A stored name or number has no place of its own, so the forms that assert them are remembered.

/** A `(slot (values))` that some text gives a frame. */
export interface WrittenFact {
  readonly slot: Sym;
  readonly values: readonly Term[];
  /** `replace` is `now-has`, and `retract` is `also-hasnt`. */
  readonly effect: 'add' | 'replace' | 'retract';
  /** Absent for a fact in the `(a …)` that made the frame. */
  readonly situation?: Sym;
  /** The rule that this `(a …)` is part of, if any. */
  readonly rule?: Rule;
  readonly span: Span | undefined;
}

export function noteFacts(km: Reasoner, frame: Sym, fillers: readonly Filler[], effect: WrittenFact['effect']): void {
  if (!fillers.some(({ written }) => written?.source)) return;
  const { situation, writtenFacts } = km.state;
  km.store.set('writtenFacts', { top: { frame, fillers, effect, situation }, below: writtenFacts });
}

/** Newest first. It takes time in proportion to the KB. */
export function factsWrittenOn(km: Reasoner, name: Sym): WrittenFact[] {
  const frame = km.store.resolve(name);
  const factOf = ({ slot, values, written }: Filler): WrittenFact => ({
    slot,
    values: km.store.resolveAll(withSelf(values, frame).map(plain)),
    effect: 'add',
    span: written?.span,
  });
  const asserted = newestFirst(km.state.writtenFacts)
    .filter((entry) => km.store.resolve(entry.frame) === frame)
    .flatMap(({ fillers, effect, situation }) => fillers.map((filler) => ({ ...factOf(filler), effect, situation })));
  const described = (km.store.find(frame)?.origins ?? []).flatMap((origin) => {
    const description = instanceDescription(origin);
    if (description === undefined) return [];
    const made: WrittenFact = { slot: W.instanceOf, values: [description.className], effect: 'add', span: origin.span };
    return [...readFillers(description.pairs).map(factOf), made].map((fact) => ({ ...fact, rule: origin.note?.rule }));
  });
  return [...asserted, ...described];
}
