import { type MarkupContent, MarkupKind } from 'vscode-languageserver/node';
import type { HoverBlock, HoverItem, Place } from '../../features/navigate/index.ts';
import { markdownText } from '../../report/github/markdown.ts';
import { printable, printableLines } from '../../report/terminal.ts';
import { lineText } from '../../report/wording.ts';

/** How each part is written. All text from a KB goes through one of these. */
interface Format {
  text(text: string): string;
  code(text: string): string;
  block(text: string): string;
  place(place: Place): string;
}

const PLAIN: Format = {
  text: printable,
  code: printable,
  block: (text) => printableLines(text).join('\n'),
  place: (place) => `(${printable(lineText(place))})`,
};

function markdown(uriOf: (place: Place) => string): Format {
  return {
    text: markdownText,
    code(text) {
      const [ticks, margin] = [backticksAround(text, 1), text.includes('`') ? ' ' : ''];
      return `${ticks}${margin}${printable(text)}${margin}${ticks}`;
    },
    block(text) {
      const fence = backticksAround(text, 3);
      return `${fence}km\n${PLAIN.block(text)}\n${fence}`;
    },
    place: (place) => `[${markdownText(lineText(place))}](<${uriOf(place)}#L${place.line}>)`,
  };
}

/** With `uriOf`, in Markdown, where each place is a link. */
export function hoverText(blocks: readonly HoverBlock[], uriOf?: (place: Place) => string): MarkupContent {
  const format = uriOf ? markdown(uriOf) : PLAIN;
  const value = blocks.map((block) => blockText(block, format)).join('\n\n');
  return { kind: uriOf ? MarkupKind.Markdown : MarkupKind.PlainText, value };
}

function blockText(block: HoverBlock, format: Format): string {
  switch (block.kind) {
    case 'code':
      return format.block(block.text);
    case 'text':
      return format.text(block.text);
    case 'list': {
      const items = block.items.map((item) => itemText(item, format));
      if (block.more > 0) items.push(`and ${block.more} more`);
      return [format.text(block.title), ...items.map((item) => `- ${item}`)].join('\n');
    }
  }
}

function itemText({ code, note, place }: HoverItem, format: Format): string {
  return [format.code(code), note && format.text(note), place && format.place(place)].filter(Boolean).join(' ');
}

/** More than any run of them in the text. */
function backticksAround(text: string, least: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}
