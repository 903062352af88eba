export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'latin1';

/** A file's text, without its byte order mark but with its line ends, and what it takes to write it back. */
export interface DecodedText {
  readonly text: string;
  readonly encoding: Encoding;
  readonly bom: boolean;
  /** For UTF-8 with Latin-1 in it: each word that is not ASCII, and the bytes that it had each time. */
  readonly spellings?: ReadonlyMap<string, readonly string[]>;
}

// Bytes are handled as strings here, with one character for each.

const UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const UTF8_SEQUENCE =
  /(?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|(?:[\xe1-\xec\xee\xef]|\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]/g;
/** Latin-1 that is valid UTF-8 by chance: a letter before closing punctuation, as in «CAFÉ». */
const LETTER_AND_PUNCTUATION = /^[\xc6-\xef][\x85\x92-\x94\xa0\xab\xae\xb4\xbb]+$/;
const WORD = /[^ \t\r\n]+/g;
const NOT_ASCII = /[\x80-\uffff]/;
/** Control characters, other than white space. */
const NOT_TEXT = /[^\t-\r -\uffff]/g;

/** Bytes that are not valid UTF-8 are taken as Latin-1, and do not spoil the UTF-8 around them. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const wide = decodeUtf16(bytes);
  if (wide) return wide;
  const bom = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const body = bom ? bytes.subarray(3) : bytes;
  try {
    return { text: UTF8.decode(body), encoding: 'utf-8', bom };
  } catch {
    const raw = fromCodeUnits(body);
    if (bom || holdsUtf8(raw)) return { ...decodeMixed(raw), encoding: 'utf-8', bom };
    return { text: raw, encoding: 'latin1', bom };
  }
}

/** True for what an image, an archive or a program decodes to. A few control characters, or padding, are no sign. */
export function isBinary(text: string): boolean {
  if (text.search(NOT_TEXT) < 0) return false;
  let end = text.length;
  while (text[end - 1] === '\0') end--;
  const count = end - text.slice(0, end).replace(NOT_TEXT, '').length;
  return end === 0 || count > Math.max(2, end / 100);
}

/** Without a byte order mark, UTF-16 is known by the zeros in its first two characters. */
function decodeUtf16(bytes: Uint8Array): DecodedText | undefined {
  const [first, second, third, fourth] = bytes;
  const bom = (first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff);
  const isLittleEndian = bom ? first === 0xff : second === 0;
  const [zeros, letters] = isLittleEndian ? [second + fourth, first * third] : [first + third, second * fourth];
  if (!bom && !(zeros === 0 && letters > 0 && bytes.length % 2 === 0)) return undefined;
  const body = bytes.subarray(bom ? 2 : 0);
  const view = new DataView(body.buffer, body.byteOffset, body.length);
  const units = new Uint16Array(body.length >> 1).map((_, i) => view.getUint16(2 * i, isLittleEndian));
  return { text: fromCodeUnits(units), encoding: isLittleEndian ? 'utf-16le' : 'utf-16be', bom };
}

function holdsUtf8(raw: string): boolean {
  for (const [sequence] of raw.matchAll(UTF8_SEQUENCE)) if (!LETTER_AND_PUNCTUATION.test(sequence)) return true;
  return false;
}

function decodeMixed(raw: string): Pick<DecodedText, 'text' | 'spellings'> {
  const spellings = new Map<string, string[]>();
  const text = raw.replace(WORD, (spelling) => {
    if (!NOT_ASCII.test(spelling)) return spelling;
    const word = spelling.replace(UTF8_SEQUENCE, (sequence) => UTF8.decode(toBytes(sequence)));
    const known = spellings.get(word) ?? [];
    known.push(spelling);
    spellings.set(word, known);
    return word;
  });
  return { text, spellings };
}

function fromCodeUnits(units: Uint8Array | Uint16Array): string {
  const chunk = 4096;
  let text = '';
  for (let at = 0; at < units.length; at += chunk) text += String.fromCharCode(...units.subarray(at, at + chunk));
  return text;
}

function toBytes(raw: string): Uint8Array {
  return new Uint8Array(raw.length).map((_, i) => raw.charCodeAt(i));
}

/** The inverse of `decodeText`. Text that no longer fits Latin-1 is written as UTF-8, so that nothing is lost. */
export function encodeText({ text, encoding, bom, spellings }: DecodedText): Uint8Array {
  if (spellings) return toBytes((bom ? '\xef\xbb\xbf' : '') + encodeMixed(text, spellings));
  const whole = bom ? `\uFEFF${text}` : text;
  if (encoding === 'latin1') return encodeLatin1(whole) ?? new TextEncoder().encode(whole);
  if (encoding === 'utf-8') return new TextEncoder().encode(whole);
  const view = new DataView(new ArrayBuffer(2 * whole.length));
  for (let i = 0; i < whole.length; i++) view.setUint16(2 * i, whole.charCodeAt(i), encoding === 'utf-16le');
  return new Uint8Array(view.buffer);
}

/** Undefined if the bytes would not read back as the text. */
function encodeLatin1(text: string): Uint8Array | undefined {
  const bytes = toBytes(text);
  return decodeText(bytes).text === text ? bytes : undefined;
}

/** The words that were there keep their bytes, and new ones are UTF-8. */
function encodeMixed(text: string, spellings: NonNullable<DecodedText['spellings']>): string {
  const uses = new Map<string, number>();
  return text.replace(WORD, (word) => {
    if (!NOT_ASCII.test(word)) return word;
    const earlier = uses.get(word) ?? 0;
    uses.set(word, earlier + 1);
    return spellings.get(word)?.[earlier] ?? fromCodeUnits(new TextEncoder().encode(word));
  });
}
