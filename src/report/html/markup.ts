import { unicodeEscape } from '../../common/text.ts';
import { escapeMarkup } from '../escape-markup.ts';
import { jsonText } from '../json/writer.ts';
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

/** What is folded away, under the words that unfold it. */
export function more(summary: string, content: Content): Markup {
  return html`<details class="more"><summary>${summary}</summary><div class="body">${content}</div></details>`;
}

/** The browser itself keeps a page from fetching anything, whatever a script in it might try. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

/** An element whose text a script can give to `JSON.parse`. */
export function dataElement(id: string, value: unknown): string {
  return `<script type="application/json" id="${id}">${jsonText(value).replaceAll('<', unicodeEscape)}</script>`;
}

/** A whole page that needs no other file. `title` is text, `style` is CSS and `body` is HTML. */
export function htmlPage({ title, style, body }: { title: string; style: string; body: readonly string[] }): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(title)}</title>
<style>${style}</style>
</head>
<body>
${body.join('\n')}
</body>
</html>
`;
}
