export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'latin1';
/** A file's text, without its byte order mark but with its line ends, and what it takes to write it back. */
export interface DecodedText {
    readonly text: string;
    readonly encoding: Encoding;
    readonly bom: boolean;
}
/** Bytes that have no byte order mark and are not valid UTF-8 are taken as Latin-1. */
export declare function decodeText(bytes: Uint8Array): DecodedText;
/** The inverse of `decodeText`. Text that no longer fits Latin-1 is written as UTF-8, so that nothing is lost. */
export declare function encodeText({ text, encoding, bom }: DecodedText): Uint8Array;
