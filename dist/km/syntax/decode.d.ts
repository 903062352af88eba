export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'latin1';
/** A file's text, without its byte order mark but with its line ends, and what it takes to write it back. */
export interface DecodedText {
    readonly text: string;
    readonly encoding: Encoding;
    readonly bom: boolean;
    /** For UTF-8 with Latin-1 in it: each word that is not ASCII, and the bytes that it had each time. */
    readonly spellings?: ReadonlyMap<string, readonly string[]>;
}
/** Bytes that are not valid UTF-8 are taken as Latin-1, and do not spoil the UTF-8 around them. */
export declare function decodeText(bytes: Uint8Array): DecodedText;
/** True for what an image, an archive or a program decodes to. A few control characters, or padding, are no sign. */
export declare function isBinary(text: string): boolean;
/** The inverse of `decodeText`. Text that no longer fits Latin-1 is written as UTF-8, so that nothing is lost. */
export declare function encodeText({ text, encoding, bom, spellings }: DecodedText): Uint8Array;
