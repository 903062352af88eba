import { escapeMarkup } from '../escape-markup.ts';
import { printableLines } from '../terminal.ts';

/** Text that is HTML already. Only `html` makes it, so text from a KB cannot pass for it. */
class Markup {
  constructor(readonly text: string) {}
}

export type { Markup };

/** `false` and `undefined` are nothing. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

/** A template whose strings are escaped, for an element or an attribute in double quotes. */
export function html(template: TemplateStringsArray, ...contents: readonly Content[]): Markup {
  return new Markup(template.map((part, index) => part + written(contents[index])).join(''));
}

function written(content: Content): string {
  if (content === false || content === undefined) return '';
  if (content instanceof Markup) return content.text;
  return typeof content === 'object' ? content.map(written).join('') : escapeMarkup(String(content));
}

/** For an element that keeps line breaks. Other strings become one line. */
export function multiline(text: string): Content {
  return printableLines(text).map((line, index) => (index === 0 ? line : html`\n${line}`));
}
