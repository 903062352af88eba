import type { Whereabouts } from '../../features/where/find-name.ts';
import { ROLES } from '../../features/where/roles.ts';
import { problemJson } from './writer.ts';

export function jsonWhere({ problems, ...found }: Whereabouts): object {
  const summary = Object.fromEntries(ROLES.map((role) => [role, found[role].length]));
  return { summary, ...found, problems: problems.map(problemJson) };
}
