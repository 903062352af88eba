import { Source } from '../km/index.ts';
import { type Extent, extentOf } from './extents.ts';
import { textOf } from './fields.ts';
import { KM_KEYS } from './mask-km.ts';
import { pathOf, readYaml } from './read-yaml.ts';
import type { Spec } from './suite.ts';
import { entryOf, SpecError, type YamlNode, type YamlScalar } from './yaml-node.ts';

/** One piece of KM text in a file. */
export interface Passage {
  /** As long as it is in the file, and placed there. YAML's own escapes are blanked out. */
  readonly source: Source;
  /** The offset in the file of its first character. */
  readonly start: number;
  /**
   * - `forms`: they are evaluated, as under `setup`, `do` and `query`.
   * - `values`: an answer, or a cell of a table.
   * - `class`: the name of one, as under `after`.
   * - `frame`: the name of any frame, as a key of `for-all`.
   */
  readonly role: 'forms' | 'values' | 'class' | 'frame';
  /** Its step expects an error, so a mistake in it may be meant. */
  readonly expectsError?: boolean;
}

/** A test as it is written. A table is one. */
export interface WrittenTest {
  readonly name: string;
  readonly extent: Extent;
}

/** What the text of a spec shows. Unlike a `Spec`, there is one for a text that is half typed. */
export interface SpecText extends Pick<Spec, 'kb'> {
  /** In the order of the text, each once. */
  readonly passages: readonly Passage[];
  readonly tests: readonly WrittenTest[];
}

/** Never throws. What a mistake hides is left out. */
export function specTextOf(source: Source): SpecText {
  let root: YamlNode;
  try {
    root = readYaml(source.text);
  } catch (error) {
    if (error instanceof SpecError) return { passages: [], tests: [] };
    throw error;
  }
  const under = (node: YamlNode, key: string): YamlNode | undefined =>
    node.kind === 'map' ? entryOf(node, key)?.value : undefined;
  const itemsOf = (node: YamlNode | undefined): readonly YamlNode[] =>
    node?.kind === 'list' ? node.items : node ? [node] : [];
  const passages: Passage[] = [];
  const gather = (node: YamlNode, key: string): void => {
    if (node.kind === 'map') for (const entry of node.entries) gather(entry.value, entry.key.value);
    else if (node.kind === 'list') for (const item of node.items) gather(item, key);
    else if (KM_KEYS.has(key)) passages.push(passageOf(node, source, /^(ex|in)/.test(key) ? 'values' : 'forms'));
  };
  gather(root, '');
  const kb = under(root, 'kb');
  return {
    kb:
      kb &&
      itemsOf(kb).flatMap((path) =>
        path.kind === 'scalar' ? { pattern: pathOf(path, source), line: source.locate(path.start).line } : [],
      ),
    passages,
    tests: itemsOf(under(root, 'tests')).map((test) => {
      const name = under(test, 'name') ?? under(test, 'query');
      const extent = extentOf({ source, offset: test.start, end: test.end });
      return { name: name?.kind === 'scalar' ? textOf(name) : '', extent };
    }),
  };
}

function passageOf(scalar: YamlScalar, { file, text }: Source, role: Passage['role']): Passage {
  const margin = scalar.style === 'plain' ? 0 : 1;
  const start = scalar.start + margin;
  const { line, column } = new Source(file, text).locate(start);
  return { source: new Source(file, text.slice(start, scalar.end), line, column), start, role };
}
