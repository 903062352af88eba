import type { Whereabouts } from '../../features/where/find-name.ts';
import { ROLES, type Role } from '../../features/where/roles.ts';
import { type Output, writeBlocks } from '../output.ts';
import { padCells } from '../table.ts';
import { printable } from '../terminal.ts';

const HEADINGS: Record<Role, string> = { declared: 'Declared', rules: 'Rules', facts: 'Facts', used: 'Used' };
const KINDS = { class: 'a class', slot: 'a slot', instance: 'an instance', lisp: 'defined in Lisp' };

/** The problems are the caller's to show, on standard error. */
export function writePrettyWhere(found: Whereabouts, output: Output): void {
  const { bold, cyan } = output.style;
  const sections = ROLES.filter((role) => found[role].length > 0).map((role) => {
    const rows = found[role].map(({ file, line, subject }) => [`${file}:${line}`, subject].map(printable));
    const lines = padCells(rows).map(([place, subject]) => `  ${cyan(place)}  ${subject}`);
    return [bold(HEADINGS[role]), ...lines];
  });
  if (sections.length > 0 || found.builtIn) writeBlocks(output, [[printable(headline(found))], ...sections]);
}

function headline({ name, kind, builtIn, declared }: Whereabouts): string {
  if (kind === undefined) return declared.length > 0 ? `${name} is a frame.` : `${name} is declared nowhere.`;
  if (builtIn) return `${name} is ${KINDS[kind]}, built into KM.`;
  return `${name} is ${KINDS[kind]}${declared.length > 0 ? '' : ', declared nowhere'}.`;
}
