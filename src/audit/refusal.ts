import type { Problem } from '../km/index.ts';

/** Says why an audit cannot be done. */
export class Refusal extends Error {
  constructor(readonly problems: readonly Problem[]) {
    super(problems[0].message);
  }
}

export function badBase(message: string, fix?: string): Refusal {
  return new Refusal([{ severity: 'error', code: 'base', message, ...(fix && { fix }) }]);
}
