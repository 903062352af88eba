import type { Span } from '../../km/index.ts';

/** Equal for one place, though its file was read twice. */
export function placeKey({ source, offset }: Span): string {
  return `${offset} ${source.file}`;
}
