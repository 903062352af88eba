// A cell is read in the way that the place of its `$name` calls for.

import { squeeze } from '../common/text.ts';
import type { Source } from '../km/index.ts';
import { textOf } from './fields.ts';
import { formsOf } from './km-text.ts';
import { OPAQUE } from './mask-km.ts';
import { scalarToKm } from './scalar-to-km.ts';
import { SpecError, type YamlNode, type YamlScalar } from './yaml-node.ts';

const ONE_STRING = /^"([^"\\]*(?:\\[\s\S][^"\\]*)*)"$/;
/** Users of YAML put these in double quotes. As an input, the string would test another case and might still pass. */
const NUMBER_OR_INSTANCE = /^(?:[-+]?\d+(?:\.\d+)?|\*[^\s*]+)$/;

/** For a name, an output or a message. A string is its characters, without the quotes. */
export function cellAsProse(cell: YamlNode): string {
  if (cell.kind !== 'scalar') return `(${itemsOf(cell).map(cellAsProse).join(' ')})`;
  const inside = cell.style === 'plain' ? ONE_STRING.exec(cell.value)?.[1] : undefined;
  return inside?.replace(/\\([\s\S])/g, '$1') ?? textOf(cell);
}

/** For a part of a KM string. */
export function cellInString(cell: YamlNode, source: Source): string {
  const km = cell.kind === 'scalar' ? scalarToKm(cell, source, { mayBeString: true }).text : '';
  return ONE_STRING.exec(km)?.[1] ?? cellAsProse(cell).trimEnd().replace(/["\\]/g, '\\$&');
}

/** For a part of a form. Throws `SpecError` unless it can be read by itself, so it cannot reshape the text around it. */
export function cellAsKm(cell: YamlNode, source: Source): string {
  if (cell.kind !== 'scalar') {
    const items = itemsOf(cell).map((item) => cellAsKm(item, source));
    return `(${items.join(' ')})`;
  }
  if (cell.style === 'double' && NUMBER_OR_INSTANCE.test(cell.value)) {
    const message = `"${cell.value}" is ${cell.value} to YAML, but a string to KM.`;
    throw new SpecError(cell.start, message, `Write '${cell.value}'. If the string is meant, write '"${cell.value}"'.`);
  }
  const km = scalarToKm(cell, source, { mayBeString: true });
  const [problem] = formsOf(km, source.file).problems;
  if (problem) {
    const message = `The cell ${squeeze(km.text)} is not complete KM text: ${problem.message}`;
    throw new SpecError(cell.start, message, problem.fix ?? 'Balance its parentheses and quotes.');
  }
  const hasComment = km.text.includes(';') && km.text.match(OPAQUE)?.some((part) => part[0] === ';');
  return hasComment ? `${km.text}\n` : km.text;
}

function itemsOf(cell: Exclude<YamlNode, YamlScalar>): YamlScalar[] {
  return (cell.kind === 'list' ? cell.items : [cell]).map((item) => {
    if (item.kind === 'scalar' && item.style !== 'empty') return item;
    throw new SpecError(item.start, 'A cell must be KM text, or a list of values.', 'Put this one in single quotes.');
  });
}
