import { decodeText, encodeText } from '../km/index.ts';
import { joinPieces, type Piece } from './edits.ts';

const FIRST_NON_ASCII = 0x80;

/**
 * The bytes of a file after an edit. What is kept is copied and never encoded anew, so it stays even if it is not valid
 * text. Gives undefined if the new text cannot be written in the file's encoding.
 */
export function encodePieces(bytes: Uint8Array, pieces: readonly Piece[]): Buffer | undefined {
  const { text, encoding, bom } = decodeText(bytes);
  const start = encodeText({ text: '', encoding, bom }).length;
  const isUtf16 = encoding.startsWith('utf-16');
  const byteAt = isUtf16 ? (offset: number) => start + 2 * offset : byteOffsets(text, bytes, start);
  // `encodeText` would turn to UTF-8 for what Latin-1 lacks, and leave the file in two encodings.
  const encode = (added: string): Uint8Array =>
    encoding === 'latin1' ? Buffer.from(added, 'latin1') : encodeText({ text: added, encoding, bom: false });
  const parts = pieces.map((piece) =>
    typeof piece === 'string' ? encode(piece) : bytes.subarray(byteAt(piece.start), byteAt(piece.end)),
  );
  const result = Buffer.concat([bytes.subarray(0, byteAt(0)), ...parts, bytes.subarray(byteAt(text.length))]);
  return decodeText(result).text === joinPieces(text, pieces) ? result : undefined;
}

/** However odd bytes are decoded, each ASCII character is one ASCII byte. That places every offset beside one. */
function byteOffsets(text: string, bytes: Uint8Array, start: number): (offset: number) => number {
  const offsets = new Uint32Array(text.length + 1);
  let at = start;
  for (let offset = 0; offset < text.length; offset++) {
    if (text.charCodeAt(offset) >= FIRST_NON_ASCII) {
      offsets[offset] = at;
      continue;
    }
    while (bytes[at] >= FIRST_NON_ASCII) at++;
    offsets[offset] = at;
    at++;
  }
  offsets[text.length] = bytes.length;
  return (offset) => offsets[offset];
}
