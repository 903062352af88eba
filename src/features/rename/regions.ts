// What each part of a file's text is.

import { partitionPoint } from '../../common/collections.ts';
import { blockCommentEnd } from '../../km/index.ts';
import { type Offsets, OPAQUE } from '../../spec/index.ts';
import type { IndexedPassage } from '../project-index/index.ts';
import type { TextFile } from './text-file.ts';

export type Region = Offsets &
  (
    | { readonly kind: 'code' | 'string' | 'comment'; readonly passage: IndexedPassage }
    | { readonly kind: 'prose'; readonly key: string }
  );

export class Regions {
  /** In order. */
  private readonly all: Region[];

  constructor({ passages, suite }: Pick<TextFile, 'passages' | 'suite'>) {
    const prose = (suite?.prose ?? []).map((each): Region => ({ ...each, kind: 'prose' }));
    this.all = [...passages.flatMap(regionsOf), ...prose].sort((a, b) => a.start - b.start);
  }

  /** Undefined in a spec's keys, paths and YAML comments. */
  at(offset: number): Region | undefined {
    const region = this.all[partitionPoint(this.all, ({ start }) => start <= offset) - 1] as Region | undefined;
    return region && offset < region.end ? region : undefined;
  }
}

/** A string or a comment takes in the blanks after it, since in a spec its text may lie there. */
function regionsOf(passage: IndexedPassage): Region[] {
  const { text } = passage.source;
  const regions: Region[] = [];
  const add = (kind: 'code' | 'string' | 'comment', from: number, to: number): void => {
    if (from < to) regions.push({ kind, start: passage.start + from, end: passage.start + to, passage });
  };
  const opaque = new RegExp(OPAQUE);
  let done = 0;
  for (let match = opaque.exec(text); match; match = opaque.exec(text)) {
    const [first] = match[0];
    if (first === '|' || first === '\\') continue;
    if (first === '#') opaque.lastIndex = Math.max(blockCommentEnd(text, match.index), opaque.lastIndex);
    while (/\s/.test(text.charAt(opaque.lastIndex))) opaque.lastIndex++;
    add('code', done, match.index);
    add(first === '"' ? 'string' : 'comment', match.index, opaque.lastIndex);
    done = opaque.lastIndex;
  }
  add('code', done, text.length);
  return regions;
}
