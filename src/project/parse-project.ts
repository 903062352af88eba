import { Source } from '../km/index.ts';
import { withoutLoneReturns } from '../spec/edits.ts';
import { Fields } from '../spec/fields.ts';
import { pathOf, readYaml, specProblem } from '../spec/read-yaml.ts';
import { entryOf, isNull, SpecError, type YamlNode } from '../spec/yaml-node.ts';
import type { Entry, PathList, Project, Settings } from './project.ts';

/** schema/project.schema.json lists the same. */
export const PROJECT_KEYS = ['kb', 'specs', 'timeout', 'max-steps', 'min-coverage', 'ignore'] as const;

type ProjectKey = (typeof PROJECT_KEYS)[number];

/** Reports the first mistake. `path` is absolute. */
export function parseProject({ file, text }: Source, path: string): Omit<Project, 'dependencies'> {
  const source = new Source(file, withoutLoneReturns(text));
  try {
    const root = readYaml(source.text);
    if (isSpec(root)) {
      const message = 'This is a spec, but it has the name of the project file.';
      throw new SpecError(root.start, message, 'Rename it, for example to km-test.spec.yaml.');
    }
    return isNull(root) ? { problems: [] } : { ...settingsOf(root, source, path), problems: [] };
  } catch (error) {
    return { problems: [{ ...specProblem(error, source, PROJECT_KEYS), code: 'invalid-project' }] };
  }
}

/** `tests: specs` is a slip for `specs`, and is reported as that. */
function isSpec(root: YamlNode): boolean {
  if (root.kind !== 'map') return false;
  if (entryOf(root, 'test-cases')) return true;
  const tests = entryOf(root, 'tests')?.value;
  return tests?.kind === 'list' && tests.items.some(({ kind }) => kind === 'map');
}

function settingsOf(root: YamlNode, source: Source, path: string): Settings {
  const fields = new Fields(root, PROJECT_KEYS, 'the project file', 'kb: [kb]');

  function entries(key: ProjectKey, wanted: string): Entry[] | undefined {
    const scalars = fields.scalars(key, wanted);
    if (scalars === undefined || scalars.length === 0) return undefined;
    return scalars.map((scalar) => {
      const text = pathOf(scalar, source);
      if (text.trim() === '')
        throw new SpecError(scalar.start, `"${key}" has an empty item.`, 'Fill it in, or remove it.');
      return { text, file: source.file, line: source.locate(scalar.start).line };
    });
  }

  function paths(key: ProjectKey): PathList | undefined {
    const found = entries(key, 'a path');
    return found && { path, entries: found };
  }

  return {
    kb: paths('kb'),
    specs: paths('specs'),
    timeout: fields.number('timeout', 'a number of seconds above 0', (seconds) => seconds > 0),
    maxSteps: fields.number('max-steps', 'a whole number from 1', (steps) => Number.isSafeInteger(steps) && steps >= 1),
    minCoverage: fields.number('min-coverage', 'a percentage from 0 to 100', (percent) => percent <= 100),
    ignore: entries('ignore', 'a lint code'),
  };
}
