import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Options for a test that runs an outside program: skipped where that is absent, but never in CI. */
export function needs(program: string): { skip: string | false } {
  const found = (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, program)));
  return { skip: !found && !process.env.CI && `${program} is not installed` };
}
