// A spec that is half typed is cut into sections, so that a mistake in one hides nothing of the others.

import type { Offsets } from './edits.ts';
import { OPAQUE } from './mask-km.ts';
import { YamlParser } from './parse-yaml.ts';
import { maskYaml } from './read-yaml.ts';
import { SPEC_KEYS, STEP_KEYS, TEST_KEYS } from './suite.ts';
import {
  entriesIn,
  nodesIn,
  oneOrMore,
  unlessMistaken,
  type YamlEntry,
  type YamlMap,
  type YamlNode,
} from './yaml-node.ts';

const OWN_KEYS: ReadonlySet<string> = new Set(SPEC_KEYS.filter((key) => !TEST_KEYS.some((other) => other === key)));
const KEYS_OF_STEPS: ReadonlySet<string> = new Set(STEP_KEYS);
const KEY = `(${[...SPEC_KEYS, ...TEST_KEYS].join('|')}):(?!\\S)`;
/** A line that starts with a dash, a key, or both. */
const HEAD = new RegExp(String.raw`^([ \t]*)(?=-(?!\S)|${KEY})(-(?: +|(?!\S)))?(?:${KEY})?`, 'gm');
const KEY_ON_LATER_LINE = new RegExp(String.raw`\n[ \t]*(?:- +(?:\{ *)?)?${KEY}`);

interface Head {
  /** Of its line. */
  readonly start: number;
  readonly indent: number;
  readonly hasDash: boolean;
  readonly key?: string;
}

type Section = Head & Offsets;

/** What `readYaml` gives, or else as much of the spec as can be made out. Never throws. */
export function recoverYaml(text: string): YamlNode {
  const root = new Recovery(text).sound({ start: 0, end: text.length });
  const isSpec = root?.kind === 'map' && root.entries.every(({ key }) => SPEC_KEYS.some((each) => each === key.value));
  return isSpec ? root : new Recovery(text).spec();
}

class Recovery {
  private readonly parser: YamlParser;
  private readonly anchors = new Set<string>();

  constructor(private readonly text: string) {
    this.parser = new YamlParser(text);
  }

  /** Undefined if it has a mistake. Keys that are out of line can make one without YAML's seeing it, as part of a value. */
  sound(part: Offsets): YamlNode | undefined {
    const node = this.parse(part, { isLenient: false });
    return node && !nodesIn(node).some(hasSwallowedKey) ? node : undefined;
  }

  spec(): YamlMap {
    const whole = { start: 0, end: this.text.length };
    const entries: YamlEntry[] = [];
    const tests: YamlNode[] = [];
    /** Of the first test's dash. */
    let margin = 0;
    const sections = this.cut(whole, ({ indent, hasDash, key = '' }, last) => {
      if (!hasDash) return OWN_KEYS.has(key);
      if (last?.key === 'tests') margin = indent;
      return last?.key === 'tests' || (last?.hasDash === true && indent <= margin);
    });
    for (const section of sections) {
      if (section.hasDash) tests.push(...oneOrMore(this.sound(section) ?? this.test(section)));
      else entries.push(...entriesIn(this.sound(section) ?? this.test(section)));
    }
    const listed = (entry: YamlEntry): YamlEntry => (entry.key.value === 'tests' ? withItems(entry, tests) : entry);
    return { kind: 'map', ...whole, entries: entries.map(listed) };
  }

  /** Each key is read by itself. */
  private test(test: Offsets): YamlMap | undefined {
    const own: YamlEntry[] = [];
    const steps: YamlEntry[][] = [];
    const sections = this.cut(test, (head, last) => {
      const isInRow = last?.key === 'each' && columnOfKey(head) > columnOfKey(last);
      return head.key !== undefined && !isInRow;
    });
    for (const section of sections) {
      const hasSteps = own.some(({ key }) => key.value === 'steps');
      const isOfStep = hasSteps && KEYS_OF_STEPS.has(section.key ?? '');
      if (isOfStep && (section.hasDash || steps.length === 0)) steps.push([]);
      (isOfStep ? steps[steps.length - 1] : own).push(...entriesIn(this.parse(section, { isLenient: true })));
    }
    const items = steps.flatMap((step) => mapOf(step) ?? []);
    return mapOf(own.map((entry) => (entry.key.value === 'steps' ? withItems(entry, items) : entry)));
  }

  /** A section starts where the part does, and at each line that `startsSection`. */
  private cut({ start, end }: Offsets, startsSection: (head: Head, last?: Head) => boolean): Section[] {
    const heads: Head[] = [];
    for (const { 1: margin, 3: dash, 4: key, index } of this.text.slice(start, end).matchAll(HEAD)) {
      const head = { start: start + index, indent: margin.length, hasDash: dash !== undefined, key };
      if (startsSection(head, heads.at(-1))) heads.push(head);
    }
    if (heads[0]?.start !== start) heads.unshift({ start, indent: 0, hasDash: false });
    return heads.map((head, at) => ({ ...head, end: heads[at + 1]?.start ?? end }));
  }

  private parse({ start, end }: Offsets, { isLenient }: { isLenient: boolean }): YamlNode | undefined {
    const text = this.text.slice(start, end);
    const indented = isLenient ? text.replace(/^[ \t]+/gm, (margin) => ' '.repeat(margin.length)) : text;
    return unlessMistaken(() => this.parser.parse(maskYaml(indented, this.anchors), { base: start, isLenient }));
  }
}

function columnOfKey({ indent, hasDash }: Head): number {
  return indent + (hasDash ? 2 : 0);
}

function hasSwallowedKey(node: YamlNode): boolean {
  if (node.kind !== 'scalar' || node.style !== 'plain' || !KEY_ON_LATER_LINE.test(node.value)) return false;
  return KEY_ON_LATER_LINE.test(node.value.replace(OPAQUE, (part) => (/^(".*"|#\|.*\|#)$/s.test(part) ? '' : part)));
}

function mapOf(entries: readonly YamlEntry[]): YamlMap | undefined {
  if (entries.length === 0) return undefined;
  return { kind: 'map', start: entries[0].key.start, end: entries[entries.length - 1].end, entries };
}

/** The entry of a list, with these items after those that were read with its key. */
function withItems(entry: YamlEntry, more: readonly YamlNode[]): YamlEntry {
  const items = [...(entry.value.kind === 'list' ? entry.value.items : []), ...more];
  const end = Math.max(entry.end, more.at(-1)?.end ?? 0);
  return { ...entry, value: { kind: 'list', start: entry.value.start, end, items }, end };
}
