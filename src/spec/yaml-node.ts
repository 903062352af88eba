import type { KmText } from './suite.ts';

/** A YAML document with the offsets of its parts, and with every scalar left as text. */
export type YamlNode = YamlScalar | YamlList | YamlMap;

interface Placed {
  readonly start: number;
  /** Just past the last character that is not white space or a comment. */
  readonly end: number;
  /** An anchor lets other places use this node, so it must not be rewritten for the sake of one. */
  readonly isShared?: boolean;
}

export interface YamlScalar extends Placed {
  readonly kind: 'scalar';
  readonly style: 'empty' | 'plain' | 'single' | 'double' | 'literal' | 'folded';
  /** A plain scalar keeps its line breaks. */
  readonly value: string;
  /** In a row of a table: its KM text, with the cells filled in. */
  readonly km?: KmText;
}

export interface YamlList extends Placed {
  readonly kind: 'list';
  readonly items: readonly YamlNode[];
  /** By position: where each item that is an alias stands. Its node has the place of the anchor. */
  readonly aliases?: ReadonlyMap<number, Placed>;
}

export interface YamlEntry {
  readonly key: YamlScalar;
  readonly value: YamlNode;
  /** Where the entry ends. For an alias, the value itself stands elsewhere. */
  readonly end: number;
}

export interface YamlMap extends Placed {
  readonly kind: 'map';
  readonly entries: readonly YamlEntry[];
  /** Written in braces. */
  readonly isFlow?: boolean;
}

export function entryOf({ entries }: YamlMap, key: string): YamlEntry | undefined {
  return entries.find((entry) => entry.key.value === key);
}

/** The value of a key, if the node is a map that has it. */
export function valueUnder(node: YamlNode, key: string): YamlNode | undefined {
  return node.kind === 'map' ? entryOf(node, key)?.value : undefined;
}

/** The items of a list, or else the node alone. */
export function oneOrMore(node: YamlNode | undefined): readonly YamlNode[] {
  return node?.kind === 'list' ? node.items : node ? [node] : [];
}

/** Those of a map, or of each map in a list. */
export function entriesIn(node: YamlNode | undefined): YamlEntry[] {
  return oneOrMore(node).flatMap((item) => (item.kind === 'map' ? item.entries : []));
}

/** The node and all the values inside it. */
export function nodesIn(node: YamlNode): YamlNode[] {
  if (node.kind === 'scalar') return [node];
  return [node, ...(node.kind === 'list' ? node.items : node.entries.map(({ value }) => value)).flatMap(nodesIn)];
}

/** True for what YAML takes for no value: nothing at all, `null` or `~`. */
export function isNull(node: YamlNode | undefined): boolean {
  if (node?.kind !== 'scalar') return false;
  return node.style === 'empty' || (node.style === 'plain' && /^(null|Null|NULL|~)$/.test(node.value));
}

/** The value is written elsewhere, under an anchor. */
export function isAliased({ key, value }: YamlEntry): boolean {
  return value.start < key.start;
}

/** A mistake in a spec, at an offset in its text. */
export class SpecError extends Error {
  constructor(
    readonly offset: number,
    message: string,
    readonly fix: string,
  ) {
    super(message);
  }
}

/** Undefined if `read` meets a mistake in the spec. */
export function unlessMistaken<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof SpecError) return undefined;
    throw error;
  }
}
