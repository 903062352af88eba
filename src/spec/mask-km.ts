import { endOfLine } from './edits.ts';
import { blot, maskCells, maskQuotedCell, matchAt } from './mask-cells.ts';

// YAML gives meanings of its own to much that KM users type: `*Red`, ` #|`, `'(a b)`, `("a: b")`. So before YAML is
// parsed, each such value is overwritten with as many letters. Its true text is then read from the same offsets.

/** Under these, double quotes can be KM's own. */
export const VALUE_KEYS: ReadonlySet<string> = new Set(['query', 'expect', 'includes', 'excludes', 'holds']);
export const KM_KEYS: ReadonlySet<string> = new Set([...VALUE_KEYS, 'do', 'setup', 'assume']);
const PATH_KEYS = new Set(['kb', 'specs']);
export const TEXT_KEYS: ReadonlySet<string> = new Set(['output', 'error']);
export const PROSE_KEYS: ReadonlySet<string> = new Set(['name', 'skip', 'todo']);

/** The parts of KM text in which no character means anything: strings, comments and escapes. */
export const OPAQUE = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"?|#\|[\s\S]*?(?:\|#|$)|;.*|\|[^|]*\|?|\\./g;

export const CURLY_QUOTE = /(?<![^\s(])[‘’“”„]/;

const LINE_START = /( *(?:- +)*)(?:([a-z-]+):(?: +|(?=\r?$)))?(?:&(\S+) +(?=\S))?/my;
/** The same among the rows of a table, where a key is any word. */
const ROW_LINE_START = /( *(?:- +)*)(?:["']?([\p{L}\p{N}_-]+)["']? *:(?: +|(?=\r?$)))?(?:&(\S+) +(?=\S))?/muy;
/** Stands for the key of any cell. */
const CELL = 'a cell';
/** In a line in braces or brackets: a quoted value, a KM comment, or the start of a table. */
const FLOW_TOKEN = /'[^']*'|"[^"\\]*(?:\\.[^"\\]*)*"?|#\|.*?(?:\|#|$)|each(?<=[{,] *each): +(?=\[)/g;
const BLOCK_HEADER = /[|>][-+\d]*(?:[ \t]+#.*|[ \t]*)$/my;
const QUOTED = /(?:'[^']*(?:''[^']*)*'|"[^"\\]*(?:\\[\s\S][^"\\]*)*")(?=[ \t]*(?:$|[,}\]])|[ \t]+#)/my;
/** `for-all` with its value: what is in braces, or else the lines that start with a star, a quote or a comment. */
const FOR_ALL = /for-all(?<=(?:^[ -]*|[{,] *)["']?for-all)["']?:(?: +&\S+)?(?:\s*\{[^{}]*|.*(?:[\r\n]+ *[*'"#].*)*)/gm;
/** The star of a key such as `*P`. */
const STARRED_KEY = /\*(?<=(?:^|[{,]) *\*)(?=[^\s,:{}[\]]+ *:)/gm;
const YAML_COMMENT = /#(?![|'])/y;
const KM_TOKEN = new RegExp(String.raw`${OPAQUE.source}|\[[^\][\s]*\]|\s#(?![|'])|[(),}\]]`, 'g');

export function maskKm(text: string, anchors: Set<string>): string {
  const pieces: string[] = [];
  let copied = 0;
  /** The key whose value has yet to start, or whose list is under way. */
  let open = { key: '', column: 0 };
  /** The column of the key `each`, while its rows last. */
  let table: number | undefined;
  for (let lineStart = 0; lineStart < text.length; ) {
    if (table !== undefined && endsList(text, lineStart, table)) table = undefined;
    const [head, lead, word, anchor] = matchAt(table === undefined ? LINE_START : ROW_LINE_START, text, lineStart) ?? [
      '',
      '',
    ];
    const key = word && table !== undefined ? CELL : word;
    const start = lineStart + head.length;
    let end = endOfLine(text, start);
    if (anchor) anchors.add(anchor);
    if (key) open = { key, column: lead.length };
    else if (open.key === CELL && endsList(text, lineStart, open.column)) open = { key: '', column: 0 };
    if (key === 'each') table = lead.length;
    if (text.slice(start, end).trim() !== '' && !(text[start] === '#' && matchAt(YAML_COMMENT, text, start))) {
      const column = key || !lead.includes('-') ? open.column : lead.lastIndexOf('-');
      let mask: string | undefined;
      if (text[start] === '[' || text[start] === '{') {
        for (const [, name] of text.slice(start, end).matchAll(/[ [{]&([^\s,\]}]+)/g)) anchors.add(name);
        mask = table === undefined ? maskFlowLine(text, start, anchors) : maskCells(text, start, anchors);
        end = endOfLine(text, start + mask.length);
      } else if (key !== 'each') {
        if (key || holdsKm(open.key) || TEXT_KEYS.has(open.key)) end = endOfValue(text, end, column);
        mask = maskValue(open.key, text.slice(start, end), anchors);
      }
      if (mask !== undefined) {
        pieces.push(text.slice(copied, start), mask);
        copied = start + mask.length;
      }
      if (key) open = { key: '', column };
    }
    lineStart = end + 1;
  }
  return (pieces.join('') + text.slice(copied)).replace(FOR_ALL, (value) => value.replace(STARRED_KEY, 'x'));
}

/** Double quotes belong to a KM string, unless what they hold starts with a parenthesis or a string. */
export function isKmString(quoted: string): boolean {
  return !/^"\s*(\(|\\")/.test(quoted);
}

/** Outside a string, a curly quote is most likely a word processor's doing. */
export function hasCurlyQuote(km: string): boolean {
  return /[‘’“”„]/.test(km) && CURLY_QUOTE.test(km.replace(OPAQUE, ''));
}

/** What to write over the start of the value, if anything. */
function maskValue(key: string, value: string, anchors: ReadonlySet<string>): string | undefined {
  const isPlainYaml = value === 'NIL' || (value[0] === '(' && !/#|:\s|\n/.test(value));
  if (isPlainYaml || matchAt(BLOCK_HEADER, value, 0)) return undefined;
  const quoted = matchAt(QUOTED, value, 0)?.[0];
  if (quoted?.[0] === '"' && (PATH_KEYS.has(key) || (VALUE_KEYS.has(key) && isKmString(quoted)))) return blot(quoted);
  if (quoted !== undefined && key === CELL) return maskQuotedCell(quoted);
  if (quoted !== undefined || value[0] === '&') return undefined;
  // Without its `*`, prose that starts with an instance's name is plain YAML.
  if (PROSE_KEYS.has(key)) return /^\*[^\s,\]}]+,? +[^\s#]/.test(value) ? 'x' : undefined;
  const isKmText = TEXT_KEYS.has(key) && /^\*|\s#\|/.test(value);
  if (!isKmText && !holdsKm(key)) return undefined;
  const km = value.slice(0, isKmText ? value.search(/\s#(?!\|)|$/) : endOfKm(value)).trimEnd();
  return km[0] === '*' && anchors.has(km.slice(1)) ? undefined : blot(km);
}

function holdsKm(key: string): boolean {
  return key === CELL || KM_KEYS.has(key);
}

/** True if the line has content, and is no part of a list under a key at `column`. */
function endsList(text: string, lineStart: number, column: number): boolean {
  const [, margin, first] = matchAt(/( *)(-\s|[^\s#])/y, text, lineStart) ?? [];
  return first !== undefined && (margin.length < column || (margin.length === column && first.length === 1));
}

/** Masks the KM comments of the line, and any table that starts in it. */
function maskFlowLine(text: string, start: number, anchors: Set<string>): string {
  const line = text.slice(start, endOfLine(text, start));
  let mask = '';
  for (let token = matchAt(FLOW_TOKEN, line, 0); token; token = matchAt(FLOW_TOKEN, line, mask.length)) {
    mask += line.slice(mask.length, token.index) + (token[0][0] === '#' ? blot(token[0]) : token[0]);
    if (token[0][0] === 'e') mask += maskCells(text, start + mask.length, anchors);
  }
  return mask + line.slice(mask.length);
}

/** KM text ends, outside all its parentheses, at a YAML comment or at the punctuation of a YAML flow collection. */
function endOfKm(value: string): number {
  let depth = 0;
  for (const { 0: token, index } of value.matchAll(KM_TOKEN)) {
    if (token === '(') depth++;
    else if (token === ')') depth--;
    else if (depth <= 0 && /^[\s,}\]]/.test(token)) return index;
  }
  return value.length;
}

/** A value goes on over the following lines that are indented past `column`. */
function endOfValue(text: string, lineEnd: number, column: number): number {
  let end = lineEnd;
  for (let lineStart = lineEnd + 1; lineStart < text.length; ) {
    let at = lineStart;
    while (text[at] === ' ') at++;
    const isBlank = text[at] === '\n' || text[at] === '\r';
    if (!isBlank && at - lineStart <= column) break;
    lineStart = endOfLine(text, at) + 1;
    if (!isBlank) end = lineStart - 1;
  }
  return end;
}
