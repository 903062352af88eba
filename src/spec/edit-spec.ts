import { decodeText, encodeLike } from '../kb/disk/encoding.ts';
import { Source } from '../km/index.ts';
import { parseSpec } from './parse-spec.ts';
import type { Spec } from './suite.ts';
import type { ValueStyle } from './yaml-value.ts';

/** A spec, and the bytes that it was read from. */
export interface SpecContent {
  readonly spec: Spec;
  readonly bytes: Buffer;
}

/** These say where a part of a spec stands, or follow from its other fields. */
const INCIDENTAL = new Set(['line', 'column', 'indent', 'unrecorded']);

/**
 * Every change to a spec goes through here. The new text keeps the file's encoding, with escapes only if that needs them.
 * It is then read back, and is given only if it means the same as `intended(whatWasRead)`.
 */
export function editSpec(
  old: Buffer,
  edit: (text: string, style: ValueStyle) => string,
  intended: (readBack: Spec) => Spec,
): SpecContent | undefined {
  const { text } = decodeText(old);
  const bytes = encodeLike(old, edit(text, {})) ?? encodeLike(old, edit(text, { asciiOnly: true }));
  const spec = bytes && parseSpec(new Source('', decodeText(bytes).text)).spec;
  return spec && meaningOf(spec) === meaningOf(intended(spec)) ? { spec, bytes } : undefined;
}

/** Equal for two specs that differ only in layout. */
function meaningOf(spec: Spec): string {
  return JSON.stringify(spec, (key, value: unknown) => {
    if (INCIDENTAL.has(key)) return undefined;
    return typeof value === 'string' ? value.trimEnd() : value;
  });
}
