import type { Offsets } from './edits.ts';
import { contentEnd, startOfLine } from './edits.ts';
import { isKmString, OPAQUE } from './mask-km.ts';
import { isAliased, nodesIn, type YamlEntry, type YamlScalar } from './yaml-node.ts';

/** A comment that a new value would displace, as one line of YAML. */
export interface Comment {
  readonly text: string;
  /** The item that it stood beside, if any. */
  readonly subject: string;
}

/** Ahead of `#|…|#`, this makes it a part of the answer: it gives the label's classes. */
const LABEL = /(?<![^\s(])_[^\s()]+\s*$/;
const LONGEST_LABEL = 200;

/** The YAML comments in a part of an entry, and with `isKm` those in its KM text too. */
export function commentsIn(text: string, entry: YamlEntry, { start, end }: Offsets, { isKm = false } = {}): Comment[] {
  const nodes = isAliased(entry) ? [] : nodesIn(entry.value).filter((node) => node.start > entry.key.start);
  const comments: Comment[][] = [];
  let from = start;
  for (const scalar of nodes.filter((node) => node.kind === 'scalar')) {
    const isBlock = scalar.style === 'literal' || scalar.style === 'folded';
    const bodyStart = isBlock ? contentEnd(text, scalar.start) : scalar.start;
    comments.push(yamlComments(text, { start: from, end: bodyStart }));
    if (isKm) comments.push(kmComments(text, scalar, bodyStart));
    from = Math.max(from, scalar.end);
  }
  return [...comments.flat(), ...yamlComments(text, { start: from, end })];
}

/** `gap` must hold no scalar. */
function yamlComments(text: string, gap: Offsets): Comment[] {
  return [...text.slice(gap.start, gap.end).matchAll(/#[^\r\n]*/g)].map(({ 0: comment, index }) => ({
    text: comment,
    subject: subjectAt(text, gap.start + index),
  }));
}

function kmComments(text: string, scalar: YamlScalar, bodyStart: number): Comment[] {
  const raw = text.slice(bodyStart, scalar.end);
  if (scalar.style === 'double' && !isKmString(raw)) {
    return kmCommentLines(scalar.value).map(({ line }) => ({ text: `# ${line}`, subject: '' }));
  }
  return kmCommentLines(scalar.style === 'single' ? raw.slice(0, -1) : raw).map(({ line, offset }) => ({
    text: `# ${line}`,
    subject: subjectAt(text, bodyStart + offset),
  }));
}

function kmCommentLines(km: string): { line: string; offset: number }[] {
  return [...km.matchAll(OPAQUE)].flatMap(({ 0: part, index }) => {
    const isFreeBlock = part[0] === '#' && !LABEL.test(km.slice(Math.max(0, index - LONGEST_LABEL), index));
    if (part[0] !== ';' && !isFreeBlock) return [];
    return [...part.matchAll(/[^ \t\r\n][^\r\n]*/g)].map((match) => ({ line: match[0], offset: index + match.index }));
  });
}

function subjectAt(text: string, offset: number): string {
  const before = text.slice(startOfLine(text, offset), offset).trim();
  return before.replace(/^- +|,$/g, '');
}
