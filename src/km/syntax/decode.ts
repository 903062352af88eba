export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'latin1';

/** A file's text, without its byte order mark but with its line ends, and what it takes to write it back. */
export interface DecodedText {
  readonly text: string;
  readonly encoding: Encoding;
  readonly bom: boolean;
}

const STRICT_UTF8 = new TextDecoder('utf-8', { fatal: true });
const LENIENT_UTF8 = new TextDecoder('utf-8');

/** Bytes that have no byte order mark and are not valid UTF-8 are taken as Latin-1. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const [first, second, third] = bytes;
  if ((first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff)) {
    const units = new Uint16Array((bytes.length >> 1) - 1);
    const view = new DataView(bytes.buffer, bytes.byteOffset + 2, bytes.length - 2);
    for (let i = 0; i < units.length; i++) units[i] = view.getUint16(2 * i, first === 0xff);
    return { text: fromCodeUnits(units), encoding: first === 0xff ? 'utf-16le' : 'utf-16be', bom: true };
  }
  const bom = first === 0xef && second === 0xbb && third === 0xbf;
  try {
    return { text: (bom ? LENIENT_UTF8 : STRICT_UTF8).decode(bytes), encoding: 'utf-8', bom };
  } catch {
    // TextDecoder's own "latin1" is Windows-1252, which would not give the same bytes back.
    return { text: fromCodeUnits(bytes), encoding: 'latin1', bom };
  }
}

function fromCodeUnits(units: Uint8Array | Uint16Array): string {
  const chunk = 4096;
  let text = '';
  for (let at = 0; at < units.length; at += chunk) text += String.fromCharCode(...units.subarray(at, at + chunk));
  return text;
}

/** The inverse of `decodeText`. Text that no longer fits Latin-1 is written as UTF-8, so that nothing is lost. */
export function encodeText({ text, encoding, bom }: DecodedText): Uint8Array {
  const whole = bom ? `\uFEFF${text}` : text;
  if (encoding === 'latin1' && !/[\u0100-\uffff]/.test(whole)) {
    return new Uint8Array(whole.length).map((_, i) => whole.charCodeAt(i));
  }
  if (encoding === 'utf-8' || encoding === 'latin1') return new TextEncoder().encode(whole);
  const view = new DataView(new ArrayBuffer(2 * whole.length));
  for (let i = 0; i < whole.length; i++) view.setUint16(2 * i, whole.charCodeAt(i), encoding === 'utf-16le');
  return new Uint8Array(view.buffer);
}
