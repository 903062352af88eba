import { isUtf8 } from 'node:buffer';

interface Encoding {
  readonly name: 'utf8' | 'latin1' | 'utf16le';
  /** The byte order mark. */
  readonly mark: Buffer;
  /** Node has no name for big-endian UTF-16, so its bytes are swapped. */
  readonly isBigEndian?: boolean;
}

const UTF16: readonly Encoding[] = [
  { name: 'utf16le', mark: Buffer.of(0xff, 0xfe) },
  { name: 'utf16le', mark: Buffer.of(0xfe, 0xff), isBigEndian: true },
];
const UTF8_MARK = Buffer.of(0xef, 0xbb, 0xbf);
const NO_MARK = Buffer.of();

/** One character of UTF-8, as Latin-1 shows it: `Ã©` for `é`. A letter before closing punctuation, as in «CAFÉ», is none. */
const UTF8_AS_LATIN1 =
  /(?:[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})[\x80-\xbf](?<![\xc6-\xef][\x85\x92-\x94\xa0\xab\xae\xb4\xbb]+)/;

export interface DecodedText {
  /** Without the byte order mark, and with the line ends as they are. */
  readonly text: string;
  readonly encoding: Encoding['name'];
}

/** The one place where bytes become text: UTF-16 if a mark says so, UTF-8 if they are valid as that, else Latin-1. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const { name, mark, isBigEndian } = encodingOf(bytes);
  const body = Buffer.from(bytes.buffer, bytes.byteOffset + mark.length, endOfText(bytes, name) - mark.length);
  return { text: (isBigEndian ? Buffer.from(body).swap16() : body).toString(name), encoding: name };
}

/**
 * `text` in the encoding of `old`, so that what an edit left alone has the bytes that it had.
 * Undefined if the bytes would not read back as the text, as with `€` in Latin-1.
 */
export function encodeLike(old: Uint8Array, text: string): Buffer | undefined {
  const { name, mark, isBigEndian } = encodingOf(old);
  const body = Buffer.from(text, name);
  const bytes = Buffer.concat([mark, isBigEndian ? body.swap16() : body, old.subarray(endOfText(old, name))]);
  const readBack = decodeText(bytes);
  return readBack.text === text && strayUtf8(readBack) === undefined ? bytes : undefined;
}

/** The offset of the first UTF-8 character in a text that was read as Latin-1, and is therefore garbled. */
export function strayUtf8({ text, encoding }: DecodedText): number | undefined {
  return encoding === 'latin1' ? UTF8_AS_LATIN1.exec(text)?.index : undefined;
}

function encodingOf(bytes: Uint8Array): Encoding {
  const startsWith = (mark: Buffer): boolean => mark.every((byte, index) => bytes[index] === byte);
  const utf16 = UTF16.find(({ mark }) => startsWith(mark));
  return utf16 ?? { name: isUtf8(bytes) ? 'utf8' : 'latin1', mark: startsWith(UTF8_MARK) ? UTF8_MARK : NO_MARK };
}

/** A tool that knows no UTF-16 may have added one byte, a line feed, to the end of such a file. */
function endOfText({ length }: Uint8Array, name: Encoding['name']): number {
  return name === 'utf16le' ? length - (length % 2) : length;
}
