import { squeeze } from '../common/text.ts';
import { Source } from '../km/index.ts';
import { withoutLoneReturns } from './edits.ts';
import { type Extent, itemsUnder } from './extents.ts';
import { textOf } from './fields.ts';
import { type Contents, contentsOf, type Passage } from './passages.ts';
import { pathOf } from './read-yaml.ts';
import { recoverYaml } from './recover-yaml.ts';
import { uncheckedKm } from './scalar-to-km.ts';
import type { Spec } from './suite.ts';
import { oneOrMore, valueUnder, type YamlNode, type YamlScalar } from './yaml-node.ts';

/** A test as it is written. A table is one. */
export interface WrittenTest {
  readonly name: string;
  readonly extent: Extent;
}

/** What the text of a spec shows. Unlike a `Spec`, there is one for a text that is half typed. */
export interface SpecText extends Pick<Spec, 'kb'>, Partial<Contents> {
  /** In the order of the text, each once. */
  readonly passages: readonly Passage[];
  readonly tests: readonly WrittenTest[];
}

/** Never throws. What a mistake hides is left out. */
export function specTextOf({ file, text }: Source): SpecText {
  const source = new Source(file, withoutLoneReturns(text));
  const root = recoverYaml(source.text);
  const kb = valueUnder(root, 'kb');
  const lineOf = ({ start }: YamlNode): number => source.locate(start).line;
  return {
    kb: kb && scalarsIn(kb).map((path) => ({ pattern: pathOf(path, source), line: lineOf(path) })),
    ...contentsOf(root, source),
    tests: itemsUnder(root, 'tests', source).map(({ node, extent }) => ({ name: nameOf(node, source), extent })),
  };
}

/** Its `name`, or else its claim, its first query, or its first step. */
function nameOf(test: YamlNode, source: Source): string {
  const [name] = scalarsIn(valueUnder(test, 'name')).map((scalar) => textOf(scalar).trim());
  if (name) return name;
  const steps = [test, ...oneOrMore(valueUnder(test, 'steps'))];
  const first = (key: string): YamlNode | undefined => steps.map((step) => valueUnder(step, key)).find(Boolean);
  const query = first('holds') ?? first('query');
  const texts = scalarsIn(query ?? first('do')).map((scalar) =>
    uncheckedKm(scalar, source, { mayBeString: query !== undefined }),
  );
  return squeeze(texts.map(({ text }) => text).join(' '));
}

function scalarsIn(node: YamlNode | undefined): YamlScalar[] {
  return oneOrMore(node).flatMap((item) => (item.kind === 'scalar' && item.style !== 'empty' ? item : []));
}
