import { type Problem, placeAt, type Source } from '../km/index.ts';
import { textOf } from './fields.ts';
import { maskKm } from './mask-km.ts';
import { YamlParser } from './parse-yaml.ts';
import { SpecError, type YamlNode, type YamlScalar } from './yaml-node.ts';

/** A top-level key that takes paths, with the lines of its value. */
const PATH_LIST = /^(?:kb|specs):.*(?:[\r\n]+[ \t#-].*)*/gm;
/** In such a value: a quoted path, a comment, or the `!` that starts a plain path. */
const PATH_TOKEN = /(?<=[\s,[])(?:'[^']*(?:''[^']*)*'|"[^"]*"|#.*|!(?=[^\s!]))/g;

/** Reads a spec or a project file. Throws `SpecError`. */
export function readYaml(original: string): YamlNode {
  return new YamlParser(original).parse(maskYaml(original));
}

/** Hides from YAML all that it would misread. `anchors` are those of the text before, and gains those of this. */
export function maskYaml(text: string, anchors = new Set<string>()): string {
  return maskExclusions(maskKm(text, anchors));
}

/** YAML would take `!kb/drafts` for a tag. As with KM text, the true path is read from the same offsets. */
function maskExclusions(text: string): string {
  return text.replace(PATH_LIST, (list) => list.replace(PATH_TOKEN, (token) => (token === '!' ? 'x' : token)));
}

/** A backslash in a path is a separator, even between double quotes. */
export function pathOf(scalar: YamlScalar, source: Source): string {
  const raw = source.text.slice(scalar.start, scalar.end);
  if (!raw.startsWith('"')) return textOf(scalar).trim();
  return raw
    .slice(1, -1)
    .replace(/\\u([\da-f]{4})|\\([\\"/])/gi, (_, code: string | undefined, escaped: string) =>
      code === undefined ? escaped : String.fromCharCode(Number.parseInt(code, 16)),
    );
}

/** A `SpecError` as a problem. Throws any other error again. `keys` are those that the file may have. */
export function specProblem(error: unknown, source: Source, keys: readonly string[]): Problem {
  if (!(error instanceof SpecError)) throw error;
  const { message, fix, offset } = blamePasting(error, source, keys);
  return { severity: 'error', code: 'invalid-spec', message, fix, ...placeAt({ source, offset }) };
}

/**
 * A code fence or a no-break space, as text from a web page has, or no space after one of the `keys`:
 * all cause errors that make no sense to the eye.
 */
function blamePasting(error: SpecError, source: Source, keys: readonly string[]): SpecError {
  const fence = source.text.search(/^```/m);
  if (fence >= 0)
    return new SpecError(fence, 'This is a Markdown code fence.', 'Remove the lines that start with ```.');
  const { text, caret } = source.excerpt(error.offset);
  const lineStart = error.offset - caret;
  const lead = /^[ -]*(?:[a-z-]+:)?(?=\u00a0)/.exec(text)?.[0];
  if (lead !== undefined) {
    return new SpecError(lineStart + lead.length, 'This is a no-break space.', 'Type a plain space instead.');
  }
  const [head = '', key] = /^[ -]*([a-z-]+):(?=\S)/.exec(text) ?? [];
  if (!keys.includes(key)) return error;
  return new SpecError(lineStart + head.length, `YAML needs a space after "${key}:".`, 'Add one here.');
}
