import type { WhyNode } from '../features/explain/results.ts';
import { indent, printable, type Style } from './terminal.ts';
import { placeText } from './wording.ts';

/** A line for each node, with its place at the end and its reasons indented below it. */
export function whyLines(nodes: readonly WhyNode[], style: Style): string[] {
  return nodes.flatMap(({ text, file, line, children }) => {
    const place = file === undefined ? '' : ` ${style.dim(`(${printable(placeText({ file, line }))})`)}`;
    return [`${printable(text)}${place}`, ...indent(whyLines(children, style))];
  });
}
