/** The text on one line, with one space for each run of white space, and none at the ends. */
export function squeeze(text: string): string {
  return text.trim().replace(/\s+/g, ' ');
}
