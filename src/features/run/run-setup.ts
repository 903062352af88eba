import { lexemesOf, type Problem, type ReadForm, type Sym } from '../../km/index.ts';
import { mistakeInAction } from './checks/idle-forms.ts';
import { Misspellings } from './checks/misspellings.ts';
import type { Mistake } from './checks/unchecked.ts';
import type { Session } from './sessions/session.ts';
import type { Fixture } from './task.ts';

/** By the position of the form. */
type Mistakes = ReadonlyMap<number, Mistake>;

/** The misspellings in a spec's setup. The session must hold the KB alone. */
export function setupMisspellings(session: Session, forms: readonly ReadForm[], fixture: Fixture): Mistakes {
  if (!session.hasKb || session.settings.wantsOnlyStatus) return new Map();
  let words: Set<string> | undefined;
  const isInTests = ({ name }: Sym): boolean => (words ??= new Set(lexemesOf(fixture.testText ?? ''))).has(name);
  const passages = forms.map((form) => ({ forms: [form], kind: 'do' }) as const);
  return new Misspellings(session, passages, isInTests).mistakes();
}

/** Evaluates a spec's setup, and gives its errors. */
export function runSetup(session: Session, forms: readonly ReadForm[], misspelt: Mistakes): Problem[] {
  return forms.flatMap(({ term, span }, index) => {
    const { values, error } = session.evaluate(term, { span });
    if (error) return error;
    const mistake = (session.hasLoadedFiles ? undefined : misspelt.get(index)) ?? mistakeInAction(term, values);
    return (mistake && session.comments.cannotFail(mistake, span)) ?? [];
  });
}
