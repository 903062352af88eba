import type { Problem } from '../../../km/index.ts';
import { PROJECT_FILE } from '../../../project/project.ts';
import type { Misspellings } from '../checks/misspellings.ts';
import type { Session } from '../sessions/session.ts';
import type { Mend } from '../task.ts';

/** What KM answers about names of which it has been told nothing. */
const IGNORANT_ANSWER = /^(NIL|\((0|t|Thing)\))$/;

/** For a spec that names no KB and was given none: an error if the answer to record may come of just that. */
export function missingKbError(
  { step, before, after }: Mend,
  session: Session,
  misspellings: Misspellings,
  place: { readonly file: string; readonly line: number },
): Problem | undefined {
  const isAtRisk = before !== undefined || (after === 'NIL' && !session.hasSetup);
  if (!isAtRisk || !session.lacksKb) return undefined;
  const unknown = misspellings.unknownNamesIn(step);
  const asked = unknown.find(({ kind, isWritten }) => kind === 'slot' && !isWritten);
  const culprit = asked ?? (IGNORANT_ANSWER.test(after) ? unknown.at(0) : undefined);
  return (
    culprit && {
      severity: 'error',
      code: 'no-kb',
      message: `The answer ${after} was not recorded: this spec has no KB, and nothing defines ${culprit.name.name}.`,
      fix: `Name the KB under "kb", here or in ${PROJECT_FILE}. If none is meant, write kb: [].`,
      ...place,
      column: 1,
    }
  );
}
