import { isSuite, placeIn } from '../features/run/index.ts';
import { stat } from '../kb/disk/entries.ts';
import { UsageError } from './command.ts';

/** For `--at`. */
export function parsePlace(text: string): string {
  if (placeIn(text, process.cwd())) return text;
  const example = isSuite(text) ? text : 'specs/car.spec.yaml';
  throw new UsageError(`"${text}" names no line. Give the place of a test as FILE:LINE, such as ${example}:12.`);
}

/** The place that `why` was given in the stead of forms, if it was. */
export function placeAmong(forms: readonly string[]): string | undefined {
  const named = forms.find(namesFile);
  if (named === undefined) return undefined;
  if (forms.length === 1) return parsePlace(named);
  throw new UsageError(`Give one FILE:LINE and nothing else, or else only forms. To ask more, use repl --at.`);
}

export function refusePlaceAmong(forms: readonly string[]): void {
  const place = forms.find((form) => placeIn(form, process.cwd()) && namesFile(form));
  if (place) throw new UsageError(`${place} is a place, and not a form. Give it to km-test, to why, or to repl --at.`);
}

export function refuseIdleSeed(seed: number | undefined, place: string | undefined): void {
  if (seed !== undefined && place === undefined)
    throw new UsageError('--seed works only with the FILE:LINE of a claim.');
}

/** No form ends as a spec or a place does, but for a name or a comment that happens to. */
function namesFile(text: string): boolean {
  const { file } = placeIn(text, process.cwd()) ?? {};
  if (file === undefined) return isSuite(text) && stat(text) !== undefined;
  return stat(file) !== undefined || (isSuite(file) && !/^\s*[("';]/.test(file));
}
