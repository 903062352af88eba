import { unmatched } from '../../common/unmatched.ts';
import type { Problem } from '../../km/index.ts';
import { AllowComments } from '../run/checks/allowances.ts';
import type { LoadedVersion } from './versions/loaded-version.ts';

/** An error if the version leaves errors switched off, and a warning for each comment that allows that needlessly. */
export function errorsOffIn(version: LoadedVersion): Problem[] {
  const comments = new AllowComments();
  comments.expect(version.sources, ['errors-off']);
  const error = comments.errorsOff(version.view());
  const { seen, used } = comments.take();
  return [...(error ? [error] : []), ...unmatched(seen, used, ({ file, line }) => `${file}:${line}`)];
}
