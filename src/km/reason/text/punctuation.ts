// Sets fragments of text side by side, with the spaces and capitals that prose has.

/** Stands between two fragments that are to touch. */
const GLUE = 'nospace';
const BLANK = /^[ \t]*$/;
const TAKES_NO_SPACE_AFTER = /[( ]$/;
const TAKES_NO_SPACE_BEFORE = /^['). ,]/;

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A sentence starts after a fragment that is a full stop, on the same line or the next. */
function startsSentence(words: readonly string[], at: number): boolean {
  const stop = words[at - 1] === '\n' ? at - 2 : at - 1;
  return words[stop] === '.';
}

function hasSpaceBefore(words: readonly string[], at: number): boolean {
  const before = words[at - 1];
  const word = words[at];
  if (at === 0 || before === GLUE || word === GLUE) return false;
  if (startsSentence(words, at)) return before === '.' && word !== '\n';
  return !TAKES_NO_SPACE_AFTER.test(before) && !TAKES_NO_SPACE_BEFORE.test(word);
}

/** KM quirk: glue at the very end is printed, unless it has a word to hold on to. */
function isPrinted(words: readonly string[], at: number): boolean {
  if (words[at] !== GLUE) return true;
  return at === words.length - 1 && (at === 0 || words[at - 1] === GLUE);
}

/** KM quirk: capitals come first, so glue at the start of a sentence is the word "Nospace". */
export function punctuate(fragments: readonly string[]): string {
  const spoken = fragments.filter((fragment, at) => at === 0 || !BLANK.test(fragment));
  const words = spoken.map((word, at) => (startsSentence(spoken, at) ? capitalize(word) : word));
  let text = '';
  for (const [at, word] of words.entries()) {
    if (hasSpaceBefore(words, at)) text += ' ';
    if (isPrinted(words, at)) text += word;
  }
  return text.trim();
}
