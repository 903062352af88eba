import { endOfLine } from './lines.ts';
import { MAX_PARTS, type YamlEntry, type YamlList, type YamlMap, type YamlNode, type YamlScalar } from './yaml-node.ts';

const MAX_DEPTH = 8;
const KEY = /([a-z][a-z-]{0,30}):(?: +|(?=\r?\n)|$)/y;
const SINGLE_QUOTED = /^'([^']*(?:''[^']*)*)'(?: +#.*| *)$/;
/** An item of a `[…]` list that takes one line and has no escapes, with the comma or bracket after it. */
const FLOW_ITEM =
  /( *(?:\r?\n *)?)('[^'\r\n]*(?:''[^'\r\n]*)*' *|"[^"\\\r\n]*" *|[^\s'",[\]{}#][^\t\r\n,[\]{}#]*)[,\]]/y;
const PLAIN_START = /^[^\s\-?:,[\]{}#&*!|>'"%@`]/;
/** Readers differ on whether these are white space, line ends or text. */
const DOUBTFUL = /[^\S \t\r\n]|\r(?!\n)|[^\P{Cc}\t\r\n]/u;

class NotSimple extends Error {}

/**
 * Reads the YAML that nearly all specs keep to: block maps and lists, scalars on one line, `[…]` lists of them, and `|`
 * blocks. It is many times faster than the yaml package, which decides everything else: for that, this gives undefined.
 */
export function readSimpleYaml(masked: string, original: string): YamlNode | undefined {
  if (DOUBTFUL.test(original)) return undefined;
  try {
    return new SimpleReader(masked, original).document();
  } catch (error) {
    if (error instanceof NotSimple) return undefined;
    throw error;
  }
}

class SimpleReader {
  /** The next thing to read, and its column, which is -1 at the end of the text. */
  private at = 0;
  private column = 0;
  private parts = 0;

  constructor(
    private readonly text: string,
    private readonly original: string,
  ) {}

  document(): YamlNode {
    this.goToContent(0);
    const root = this.map(0);
    if (this.column >= 0) throw new NotSimple();
    return root;
  }

  private map(depth: number): YamlMap {
    if (depth > MAX_DEPTH) throw new NotSimple();
    const { at: start, column } = this;
    const entries: YamlEntry[] = [];
    do {
      const found = this.key();
      if (found === null) throw new NotSimple();
      this.countPart();
      const key = scalar('plain', this.at, this.at + found[1].length, found[1]);
      const value = this.value(this.at + found[0].length, key.end + 1, column, depth);
      entries.push({ key, value, end: value.end });
    } while (this.column === column);
    if (this.column > column) throw new NotSimple();
    return { kind: 'map', start, end: entries[entries.length - 1].end, entries };
  }

  private list(depth: number): YamlList {
    const { at: start, column } = this;
    const items: YamlNode[] = [];
    while (this.column === column && this.isItem()) {
      this.countPart();
      this.at += 2;
      this.column += 2;
      items.push(this.key() ? this.map(depth + 1) : this.scalar(this.at, column));
    }
    if (this.column > column) throw new NotSimple();
    return { kind: 'list', start, end: items[items.length - 1].end, items };
  }

  private value(start: number, afterColon: number, column: number, depth: number): YamlNode {
    if (this.text[start] === '[') return this.flowList(start, column);
    if (!'#\r\n'.includes(this.text.charAt(start))) return this.scalar(start, column);
    this.goToContent(endOfLine(this.text, start) + 1);
    if (this.column >= column && this.isItem()) return this.list(depth);
    return this.column > column ? this.map(depth + 1) : scalar('empty', afterColon, afterColon, '');
  }

  private flowList(start: number, column: number): YamlList {
    const items: YamlScalar[] = [];
    let end = start + 1;
    do {
      FLOW_ITEM.lastIndex = end;
      const found = FLOW_ITEM.exec(this.text);
      if (found === null) throw new NotSimple();
      this.countPart();
      const [whole, lead, raw] = found;
      const lineBreak = lead.indexOf('\n');
      if (lineBreak >= 0 && lead.length - lineBreak - 1 <= column) throw new NotSimple();
      const at = end + lead.length;
      items.push(this.flowScalar(at, raw.trimEnd()));
      end += whole.length;
    } while (this.text[end - 1] === ',');
    const lineEnd = endOfLine(this.text, end);
    if (!/^(?: +#.*| *)\r?$/.test(this.text.slice(end, lineEnd))) throw new NotSimple();
    this.goToContent(lineEnd + 1);
    return { kind: 'list', start, end, items };
  }

  private flowScalar(start: number, raw: string): YamlScalar {
    const end = start + raw.length;
    if (raw[0] === "'") return scalar('single', start, end, raw.slice(1, -1).replaceAll("''", "'"));
    if (raw[0] === '"') return scalar('double', start, end, raw.slice(1, -1));
    if (!PLAIN_START.test(raw) || /:(?: |$)/.test(raw)) throw new NotSimple();
    return scalar('plain', start, end, this.original.slice(start, end));
  }

  private scalar(start: number, column: number): YamlScalar {
    const lineEnd = endOfLine(this.text, start);
    const line = this.text.slice(start, this.text[lineEnd - 1] === '\r' ? lineEnd - 1 : lineEnd);
    if (line === '|' || line === '|-') return this.literal(start, lineEnd + 1, column, line);
    this.goToContent(lineEnd + 1);
    const quoted = line[0] === "'" ? SINGLE_QUOTED.exec(line)?.[1] : undefined;
    if (quoted !== undefined) return scalar('single', start, start + quoted.length + 2, quoted.replaceAll("''", "'"));
    const comment = line.indexOf(' #');
    let end = comment < 0 ? line.length : comment;
    while (line[end - 1] === ' ') end--;
    if (!PLAIN_START.test(line) || /: |:$|\t/.test(line.slice(0, end))) throw new NotSimple();
    return scalar('plain', start, start + end, this.original.slice(start, start + end));
  }

  private literal(start: number, contentStart: number, column: number, header: '|' | '|-'): YamlScalar {
    const lines: string[] = [];
    let indent = 0;
    let end = 0;
    let lineStart = contentStart;
    for (; lineStart < this.text.length; lineStart = endOfLine(this.text, lineStart) + 1) {
      const line = this.text.slice(lineStart, endOfLine(this.text, lineStart)).replace(/\r$/, '');
      const spaces = line.search(/[^ ]|$/);
      indent ||= spaces;
      if (indent <= column || (line !== '' && line.trim() === '')) throw new NotSimple();
      if (line !== '' && spaces < indent) break;
      lines.push(line.slice(indent));
      if (line !== '') end = lineStart + line.trimEnd().length;
    }
    if (end === 0) throw new NotSimple();
    while (lines.at(-1) === '') lines.pop();
    this.goToContent(lineStart);
    return scalar('literal', start, end, lines.join('\n') + (header === '|' ? '\n' : ''));
  }

  private countPart(): void {
    this.parts++;
    if (this.parts > MAX_PARTS) throw new NotSimple();
  }

  private key(): RegExpExecArray | null {
    KEY.lastIndex = this.at;
    return KEY.exec(this.text);
  }

  private isItem(): boolean {
    return this.text.startsWith('- ', this.at);
  }

  private goToContent(from: number): void {
    for (let lineStart = from; lineStart < this.text.length; lineStart = endOfLine(this.text, this.at) + 1) {
      this.at = lineStart;
      while (this.text[this.at] === ' ') this.at++;
      this.column = this.at - lineStart;
      if (!'#\r\n'.includes(this.text.charAt(this.at))) return;
    }
    this.at = this.text.length;
    this.column = -1;
  }
}

function scalar(style: YamlScalar['style'], start: number, end: number, value: string): YamlScalar {
  return { kind: 'scalar', style, start, end, value };
}
