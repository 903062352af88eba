import { printable } from './terminal.ts';

/** Text from a KB or a spec, for a heading, a paragraph or a table cell. */
export function markdownText(text: string): string {
  return escapeHtml(printable(text)).replace(/[\\*_[\]|~$]/g, '\\$&');
}

/** The same in a fixed-width font. */
export function markdownCode(text: string): string {
  return `<code>${markdownText(text)}</code>`;
}

/** Lines to show as they are. Unlike a fence, nothing inside a `pre` element can end it once it is escaped. */
export function markdownBlock(lines: readonly string[]): string {
  return `<pre lang="diff">\n${lines.map((line) => escapeHtml(printable(line))).join('\n')}\n</pre>`;
}

const entities: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '`': '&#96;' };

function escapeHtml(text: string): string {
  return text.replace(/[&<>`]/g, (character) => entities[character]);
}
