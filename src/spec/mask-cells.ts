// The rows of a table are usually in braces, where YAML would also end KM text at a comma or a bracket.

const GAP = /(?:[\s,]|#(?![|']).*)*/y;
const KEY = /(?:"[^"\n]*"|'[^'\n]*') *:|[^\s,:{}[\]()"']+ *:(?=[\s,}])/y;
const ANCHOR = /&([^\s,{}[\]]+)/y;
const QUOTED = /(?:'[^']*(?:''[^']*)*'|"[^"\\]*(?:\\[\s\S][^"\\]*)*")(?=\s*[,}\]]|\s+#|[ \t]*$)/my;
/** What no KM text runs past: the end of its row, or the start of another cell or row. */
const BORDER = /\}|,(?=\s*[\p{L}\p{N}_-]+:\s)|\n *-\s+\{/uy;
const CELL_TOKEN = new RegExp(
  String.raw`"(?:[^"\\\n]|\\.)*"|#\|.*?\|#|\|[^|\n]*\||\\.|\[[^\][\s]*\]|${BORDER.source}|\s#(?![|'])|[(),\]]`,
  'gu',
);

/** What to write over the flow collection that opens at `start`. Its anchors are added to `anchors`. */
export function maskCells(text: string, start: number, anchors: Set<string>): string {
  let mask = '';
  let depth = 0;
  const next = (pattern: RegExp): string | undefined => matchAt(pattern, text, start + mask.length)?.[0];
  do {
    mask += next(GAP) ?? '';
    const at = start + mask.length;
    const anchor = next(ANCHOR);
    if (anchor) anchors.add(anchor.slice(1));
    if (at === text.length || /^-\s/.test(text.slice(at, at + 2))) break;
    if ('[{'.includes(text[at])) depth++;
    if (']}'.includes(text[at])) depth--;
    mask += '[{]}'.includes(text[at]) ? text[at] : (anchor ?? next(KEY) ?? maskCell(text, at, anchors));
  } while (depth > 0);
  return mask;
}

function maskCell(text: string, start: number, anchors: ReadonlySet<string>): string {
  const quoted = matchAt(QUOTED, text, start)?.[0];
  if (quoted !== undefined) return maskQuotedCell(quoted);
  const km = text.slice(start, Math.max(start + 1, endOfCell(text, start))).trimEnd();
  return km[0] === '*' && anchors.has(km.slice(1)) ? km : blot(km);
}

/** A cell may be used as prose too, so YAML reads it unless it has an escape that only KM knows. */
export function maskQuotedCell(quoted: string): string {
  const isYaml = quoted[0] === "'" || !quoted.replace(/\\([\\"nrt]|u[\da-f]{4})/g, '').includes('\\');
  return isYaml ? quoted : blot(quoted);
}

/** A parenthesis that is left open does not take in the next cell, so the mistake is reported where it is. */
function endOfCell(text: string, start: number): number {
  let depth = 0;
  for (let token = matchAt(CELL_TOKEN, text, start); token; token = CELL_TOKEN.exec(text)) {
    if (token[0] === '(') depth++;
    else if (token[0] === ')') depth--;
    else if (matchAt(BORDER, text, token.index) || (depth <= 0 && /^[\s,\]]/.test(token[0]))) return token.index;
  }
  return text.length;
}

export function blot(text: string): string {
  return text.replace(/[^ \t\r\n]/g, 'x');
}

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
