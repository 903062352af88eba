/** Cuts a text to at most `length` UTF-16 units, never through a character. */
export function clip(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Like `clip`, but drops as much of the start as it takes to show where the text first differs from `other`. */
export function clipAtDifference(text: string, other: string, length: number): string {
  const shared = sharedStart(text, other);
  if (Math.max(text.length, other.length) <= length || shared <= length / 2) return clip(text, length);
  const context = text.slice(shared - Math.floor(length / 4), shared);
  // It starts with a whole word if there is one, and otherwise with a whole character.
  return clip(`…${context.replace(/^\S*(?= \S)|^[\udc00-\udfff]/, '')}${text.slice(shared)}`, length);
}

/** How many UTF-16 units two texts start with alike. */
export function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** `1 test`, `2 tests`, `3 classes`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

/** `a, b and c` */
export function series(items: readonly string[], conjunction = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** The text on one line, with one space for each run of white space, and none at the ends. */
export function squeeze(text: string): string {
  return text.trim().replace(/\s+/g, ' ');
}

/** One UTF-16 unit as JSON and YAML escape it: `\u001b`. */
export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n?|\n/);
}

/** `a Cup`, `an Egg`, `a Unit` */
export function withArticle(noun: string): string {
  return `${/^(?!us[ae]|uni[tovq]|unif|eu)[aeiou]/i.test(noun) ? 'an' : 'a'} ${noun}`;
}
