import {
  type Alias,
  isAlias,
  isMap,
  isScalar,
  type ParsedNode,
  parseDocument,
  type Scalar,
  type YAMLError,
} from 'yaml';
import type { Offsets } from './edits.ts';
import { SpecError, type YamlEntry, type YamlMap, type YamlNode, type YamlScalar } from './yaml-node.ts';

/** How many keys and list items a spec may have. Each takes about a kilobyte of memory. */
export const MAX_PARTS = 400_000;
/** How much text aliases may repeat, in all. Tables may repeat as much. */
export const MAX_REPEATED = 16_000_000;
const MAX_DEPTH = 32;

const STYLES: Readonly<Record<Scalar.Type, YamlScalar['style']>> = {
  PLAIN: 'plain',
  QUOTE_SINGLE: 'single',
  QUOTE_DOUBLE: 'double',
  BLOCK_LITERAL: 'literal',
  BLOCK_FOLDED: 'folded',
};

const OPTIONS = { schema: 'failsafe', uniqueKeys: false, prettyErrors: false } as const;

/** Parses masked text, and takes each plain value from the same offsets of `original`. */
export class YamlParser {
  private readonly anchors = new Map<string, { node: YamlNode; size: number }>();
  private aliased = 0;
  /** Where the text at hand starts in the original. */
  private base = 0;

  constructor(private readonly original: string) {}

  /**
   * `masked` stands for all of the original, or for some lines from `base` on, which may use the anchors of those parsed
   * before. `isLenient` takes what YAML makes of a text with mistakes. Throws `SpecError`.
   */
  parse(masked: string, { base = 0, isLenient = false } = {}): YamlNode {
    refuseIfHuge(masked);
    const { errors, contents } = parseDocument(masked, OPTIONS);
    if (errors.length > 0 && !isLenient) throw explain(errors[0], base, this.original);
    this.base = base;
    return this.convert(contents, base, 0);
  }

  private rangeOf({ range }: ParsedNode): Offsets {
    return { start: this.base + range[0], end: this.base + range[1] };
  }

  private endOf(parsed: ParsedNode | null, node: YamlNode): number {
    return isAlias(parsed) ? this.rangeOf(parsed).end : node.end;
  }

  /** An absent value is placed at `fallback`. */
  private convert(parsed: ParsedNode | null, fallback: number, depth: number): YamlNode {
    if (parsed === null) return { kind: 'scalar', style: 'empty', start: fallback, end: fallback, value: '' };
    const { start, end } = this.rangeOf(parsed);
    if (depth > MAX_DEPTH) throw tooDeep(start);
    if (isAlias(parsed)) return this.alias(parsed.source, start, end);
    if (parsed.tag !== undefined && parsed.tag !== 'tag:yaml.org,2002:str') {
      throw new SpecError(start, `YAML takes ${parsed.tag} for a tag.`, 'Put the value in single quotes.');
    }
    const aliasedBefore = this.aliased;
    const node = this.content(parsed, fallback, depth);
    if (parsed.anchor === undefined) return node;
    const shared = { ...node, isShared: true };
    this.anchors.set(parsed.anchor, { node: shared, size: node.end - node.start + this.aliased - aliasedBefore });
    return shared;
  }

  private content(parsed: Exclude<ParsedNode, Alias>, at: number, depth: number): YamlNode {
    const { start, end: valueEnd } = this.rangeOf(parsed);
    if (isScalar(parsed)) {
      const raw = this.original.slice(start, valueEnd).trimEnd();
      if (raw === '') return this.convert(null, parsed.anchor === undefined ? at : start, depth);
      const style = STYLES[parsed.type ?? 'PLAIN'];
      return { kind: 'scalar', style, start, end: start + raw.length, value: style === 'plain' ? raw : parsed.source };
    }
    if (isMap(parsed)) {
      const entries = parsed.items.map(({ key, value }) => this.entry(key, value, start, depth + 1));
      const end = parsed.flow ? valueEnd : entries[entries.length - 1].end;
      return merged({ kind: 'map', start, end, entries, ...(parsed.flow && { isFlow: true }) });
    }
    const items = parsed.items.map((item) => this.convert(item, this.rangeOf(item).start, depth + 1));
    const end = parsed.flow ? valueEnd : this.endOf(parsed.items[items.length - 1], items[items.length - 1]);
    const aliases = parsed.items.flatMap((item, index) =>
      isAlias(item) ? [[index, this.rangeOf(item)] as const] : [],
    );
    return { kind: 'list', start, end, items, ...(aliases.length > 0 && { aliases: new Map(aliases) }) };
  }

  private entry(parsedKey: ParsedNode | null, parsedValue: ParsedNode | null, at: number, depth: number): YamlEntry {
    const key = this.convert(parsedKey, at, depth);
    if (key.kind !== 'scalar') throw new SpecError(key.start, 'A key must be a word.', 'Write it as key: value.');
    const colon = /^\s*:/.exec(this.original.slice(key.end, key.end + 100));
    const value = this.convert(parsedValue, key.end + (colon?.[0].length ?? 0), depth);
    return { key, value, end: this.endOf(parsedValue, value) };
  }

  /** With no such anchor, it is a KM name like `*Red`, or a glob. */
  private alias(name: string, start: number, end: number): YamlNode {
    const anchor = this.anchors.get(name);
    if (anchor === undefined) return { kind: 'scalar', style: 'plain', start, end, value: `*${name}` };
    this.aliased += anchor.size + 1;
    if (this.aliased <= MAX_REPEATED) return anchor.node;
    const message = `Aliases repeat more than ${MAX_REPEATED / 1e6} MB of text.`;
    throw new SpecError(start, message, 'Use fewer aliases, or move what they share to setup.');
  }
}

/** Puts the keys of the maps under `<<` in its place. The map's own keys win, and then the earlier map's. */
function merged(map: YamlMap): YamlMap {
  const isMerge = ({ key }: YamlEntry): boolean => key.style === 'plain' && key.value === '<<';
  if (!map.entries.some(isMerge)) return map;
  const entries = map.entries.filter((entry) => !isMerge(entry));
  const taken = new Set(entries.map(({ key }) => key.value));
  for (const { key, value } of map.entries.filter(isMerge)) {
    for (const source of value.kind === 'list' ? value.items : [value]) {
      if (source.kind !== 'map') {
        throw new SpecError(key.start, '"<<" takes keys from a map.', 'Give it the alias of one, as in <<: *base.');
      }
      const added = source.entries.filter((entry) => !taken.has(entry.key.value));
      for (const entry of added) taken.add(entry.key.value);
      entries.push(...added.map((entry) => ({ ...entry, value: { ...entry.value, isShared: true } })));
    }
  }
  return { ...map, entries, isShared: true };
}

function refuseIfHuge(masked: string): void {
  let parts = 0;
  let depth = 0;
  for (const { 0: mark, index } of masked.matchAll(/[[\]{},]|[-:?](?=\s)/g)) {
    if (mark === '[' || mark === '{') depth++;
    else if (mark === ']' || mark === '}') depth--;
    if (depth > 1000) throw tooDeep(index);
    parts++;
    if (parts > MAX_PARTS) {
      const message = `This spec has more than ${MAX_PARTS.toLocaleString('en')} YAML keys and items.`;
      throw new SpecError(index, message, 'Split it into several specs.');
    }
  }
}

function tooDeep(offset: number): SpecError {
  return new SpecError(offset, `The YAML is nested more than ${MAX_DEPTH} deep.`, 'Write KM text in parentheses.');
}

function explain({ code, message, pos }: YAMLError, base: number, original: string): SpecError {
  const offset = base + pos[0];
  const line = original.slice(original.lastIndexOf('\n', offset - 1) + 1, offset + 1);
  if (code === 'TAB_AS_INDENT' || /^[ -]*\t/.test(line)) {
    return new SpecError(offset, 'YAML does not allow tabs for indentation.', 'Indent with spaces.');
  }
  if (code === 'MULTIPLE_DOCS') {
    const fix = 'Remove this ---, or move the rest to its own file.';
    return new SpecError(offset, 'This file must be one YAML document.', fix);
  }
  if (code === 'RESOURCE_EXHAUSTION') return tooDeep(offset);
  return new SpecError(
    offset,
    `This is not valid YAML: ${message.replace(/\.$/, '')}.`,
    'Line up the keys of each test and step, and put text that holds ": " or starts with a symbol in single quotes.',
  );
}
