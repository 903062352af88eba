import { unicodeEscape } from '../../common/unicode-escape.ts';
import { escapeMarkup } from '../escape-markup.ts';
import { jsonText } from '../json/writer.ts';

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
