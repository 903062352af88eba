import type { Problem, ReadForm, Sym } from '../../km/index.ts';
import { slipInAction } from './checks/idle-forms.ts';
import { Misspellings } from './checks/misspellings.ts';
import { type Slip, unchecked } from './checks/unchecked.ts';
import type { Session } from './sessions/session.ts';
import type { Fixture } from './task.ts';

/** The misspellings in a spec's setup, by the position of the form. The session must hold the KB alone. */
export function setupMisspellings(session: Session, forms: readonly ReadForm[], fixture: Fixture): Map<number, Slip> {
  if (!session.hasKb || session.settings.wantsOnlyStatus) return new Map();
  let words: Set<string> | undefined;
  const isInTests = ({ name }: Sym): boolean => {
    words ??= new Set(fixture.testText?.split(/[\s()']+/));
    return words.has(name);
  };
  const passages = forms.map((form) => ({ forms: [form], kind: 'do' }) as const);
  return new Misspellings(session, passages, isInTests).slips();
}

/** Evaluates a spec's setup, and gives its errors. */
export function runSetup(session: Session, forms: readonly ReadForm[], misspelt: ReadonlyMap<number, Slip>): Problem[] {
  return forms.flatMap(({ term, span }, index) => {
    const { values, error } = session.evaluate(term, { span });
    if (error) return error;
    const hasLoaded = session.filesRead({ inAll: false }).length > 0;
    const slip = (hasLoaded ? undefined : misspelt.get(index)) ?? slipInAction(term, values);
    const { source, offset } = span;
    return (slip && session.comments.filter(unchecked('cannot-fail', source.locate(offset), slip), source)) ?? [];
  });
}
