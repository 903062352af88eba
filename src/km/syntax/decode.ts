import { Buffer, isUtf8 } from 'node:buffer';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'latin1';

/** A file's text, without its byte order mark but with its line ends, and what it takes to write it back. */
export interface DecodedText {
  readonly text: string;
  readonly encoding: Encoding;
  readonly bom: boolean;
}

const BOM = '\uFEFF';

/** Bytes that have no byte order mark and are not valid UTF-8 are taken as Latin-1. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const [first, second, third] = buffer;
  if (first === 0xff && second === 0xfe)
    return { text: buffer.toString('utf16le', 2), encoding: 'utf-16le', bom: true };
  if (first === 0xfe && second === 0xff) {
    const swapped = Buffer.from(buffer.subarray(2, buffer.length - (buffer.length % 2))).swap16();
    return { text: swapped.toString('utf16le'), encoding: 'utf-16be', bom: true };
  }
  const bom = first === 0xef && second === 0xbb && third === 0xbf;
  const encoding = bom || isUtf8(buffer) ? 'utf-8' : 'latin1';
  return { text: buffer.toString(encoding, bom ? 3 : 0), encoding, bom };
}

/** The inverse of `decodeText`. Text that no longer fits Latin-1 is written as UTF-8, so that nothing is lost. */
export function encodeText({ text, encoding, bom }: DecodedText): Uint8Array {
  const whole = bom ? BOM + text : text;
  if (encoding === 'utf-16le') return Buffer.from(whole, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(whole, 'utf16le').swap16();
  return Buffer.from(whole, encoding === 'latin1' && !/[\u0100-\uffff]/.test(whole) ? 'latin1' : 'utf-8');
}
