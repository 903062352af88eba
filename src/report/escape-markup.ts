import { printable } from './terminal.ts';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '`': '&#96;' };

/**
 * One line of text from a KB or a spec, for an element of HTML or XML, or an attribute in double quotes.
 * XML cannot carry most control characters in any form, so they are spelled out.
 */
export const escapeMarkup = escaping(/[&<>"]/g);

/** The same for an element in Markdown, where a backtick could open code. */
export const escapeInMarkdown = escaping(/[&<>`]/g);

function escaping(special: RegExp): (text: string) => string {
  return (text) => printable(text).replace(special, (character) => ENTITIES[character]);
}
