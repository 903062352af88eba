import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function pathOf(program: string): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync);
}

/** Options for a test that runs an outside program: skipped where that is absent, but never in CI. */
export function needs(program: string): { skip: string | false } {
  return { skip: pathOf(program) === undefined && !process.env.CI && `${program} is not installed` };
}
