import type { Location, Problem } from '../km/index.ts';

/** `file:line:column`, as far as it is known. */
export function placeText({ file, line, column }: Partial<Location>): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}

/** The message and the fix, for formats that have one field for both. */
export function messageWithFix({ message, fix }: Problem): string {
  if (fix === undefined) return message;
  return `${message}${/[.?!]$/.test(message) ? '' : '.'} ${fix}`;
}

const NAMES_LISTED = 8;

/** `a, b, and 3 more` */
export function listed(
  names: readonly string[],
  most = NAMES_LISTED,
  more = `and ${names.length - most} more`,
): string {
  return (names.length > most ? [...names.slice(0, most), more] : names).join(', ');
}
