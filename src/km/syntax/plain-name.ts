import { endsToken } from './scanner.ts';
import { type Sym, sym } from './term.ts';

const COLON = 58;
const SLOTS = 1 << 14;

/** The ASCII characters that stand for themselves in a name. */
const IS_PLAIN = new Uint8Array(128).map((_, code) =>
  Number(!endsToken(code) && !'|\\:'.includes(String.fromCharCode(code))),
);

/** Names that were read lately, by hash. Finding one here spares cutting it out of the text and interning it. */
const recent = Array<Sym | undefined>(SLOTS).fill(undefined);

/** The name or keyword at `start`, which is as long as its text. Undefined if it holds an escape or an inner colon. */
export function plainNameAt(text: string, start: number): Sym | undefined {
  const first = text.charCodeAt(start) === COLON ? start + 1 : start;
  let end = first;
  let hash = first - start;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code < 128 && IS_PLAIN[code] === 0) {
      if (!endsToken(code)) return undefined;
      break;
    }
    hash = (hash * 33 + code) & 0xffffff;
  }
  if (end === first) return undefined;
  const slot = (hash ^ (hash >> 12)) & (SLOTS - 1);
  const known = recent[slot];
  if (known !== undefined && known.name.length === end - start && standsAt(known.name, text, start)) return known;
  const name = sym(text.slice(start, end));
  recent[slot] = name;
  return name;
}

/** `startsWith`, which V8 runs slower than this loop. */
function standsAt(name: string, text: string, start: number): boolean {
  for (let i = 0; i < name.length; i++) if (name.charCodeAt(i) !== text.charCodeAt(start + i)) return false;
  return true;
}
