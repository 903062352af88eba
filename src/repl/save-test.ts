import { counted } from '../common/counted.ts';
import { kbLines, tryDraft } from '../init/draft.ts';
import { readBytes, reasonFor, stat } from '../kb/disk/files.ts';
import { createFile, replaceFile } from '../kb/disk/replace-file.ts';
import { decodeText, Source } from '../km/index.ts';
import { failuresOf } from '../report/failures.ts';
import {
  appendTest,
  encodePieces,
  escapedYamlValue,
  meaningOf,
  parseSpec,
  type Spec,
  yamlValue,
} from '../spec/index.ts';
import type { SavedStep } from './protocol.ts';

export interface SaveRequest {
  readonly path: string;
  readonly name?: string;
  /** The KB that a new spec names. */
  readonly kb: readonly string[];
  /** The first of these that passes in the spec is saved. */
  readonly candidates: readonly (readonly SavedStep[])[];
}

/** Appends a test to a spec, which it makes if need be. Says what it did, or throws the reason why it did not. */
export async function saveTest({ path, name, kb, candidates }: SaveRequest): Promise<string> {
  if (!/\.ya?ml$/.test(path)) throw new Error(`${path} is not a spec. Give a name such as specs/car.spec.yaml.`);
  if (candidates.length === 0) throw new Error('There is no answer to save. Ask a query first.');
  const before = stat(path) && readBytes(path, process.cwd());
  const oldBytes = before ?? Buffer.from([...kbLines(kb, path), 'tests:', ''].join('\n'));
  const { spec, problems } = await parseSpec(new Source(path, decodeText(oldBytes).text));
  if (spec === undefined) throw new Error(`${path}:${problems[0].line}: ${problems[0].message}`);

  let reason = '';
  for (const steps of candidates) {
    const title = name ?? steps.at(-1)?.query?.replace(/\s+/g, ' ') ?? '';
    const { bytes, line } = withTest(oldBytes, name || steps.length > 1 ? title : undefined, steps);
    const { text } = decodeText(bytes);
    const { result } = await tryDraft(path, text, { grep: title });
    const added = result.tests.find((test) => test.line === line && test.name === title);
    if (added?.status === 'passed') {
      if (!(await onlyAddsTest(spec, text))) throw new Error(`A new test would change the others in ${path}.`);
      await store(path, before, bytes);
      return `Saved a test of ${counted(steps.length, 'step')} at ${path}:${line}.`;
    }
    reason = added ? failuresOf(added)[0].message : 'Its "tests" must be a list with a dash before each test.';
  }
  throw new Error(`The test would not pass in ${path}, so it was not saved. ${reason}`);
}

type ValueWriter = (text: string, indent: number) => string;

/** Writes escapes only where the file's encoding needs them. */
function withTest(
  old: Uint8Array,
  name: string | undefined,
  steps: readonly SavedStep[],
): { bytes: Uint8Array; line: number } {
  const inAscii: ValueWriter = (text, indent) =>
    /\P{ASCII}/u.test(text) ? escapedYamlValue(text) : yamlValue(text, indent);
  for (const write of [yamlValue, inAscii]) {
    const { pieces, line } = appendTest(decodeText(old).text, (margin) => testLines(name, steps, margin, write));
    const bytes = encodePieces(old, pieces);
    if (bytes) return { bytes, line };
  }
  throw new Error('The encoding of the spec cannot hold this test.');
}

async function onlyAddsTest(old: Spec, text: string): Promise<boolean> {
  const { spec } = await parseSpec(new Source('', text));
  return spec !== undefined && meaningOf({ ...spec, tests: spec.tests.slice(0, -1) }) === meaningOf(old);
}

async function store(path: string, before: Uint8Array | undefined, bytes: Uint8Array): Promise<void> {
  let reason = 'it changed meanwhile';
  try {
    if (before === undefined) return await createFile(path, bytes);
    if (await replaceFile(path, before, bytes)) return;
  } catch (error) {
    reason = reasonFor(error);
  }
  throw new Error(`${path} was left alone: ${reason}.`);
}

function testLines(
  name: string | undefined,
  steps: readonly SavedStep[],
  margin: number,
  write: ValueWriter,
): string[] {
  const entries = (step: SavedStep | { name?: string }, column: number): string[] =>
    Object.entries(step).flatMap(([key, text]) => (text ? `${key}: ${write(text, column + 4)}` : []));
  const head = entries({ name }, margin);
  if (steps.length === 1) return item([...head, ...entries(steps[0], margin)], margin);
  return [
    ...item([...head, 'steps:'], margin),
    ...steps.flatMap((step) => item(entries(step, margin + 4), margin + 4)),
  ];
}

function item(entries: readonly string[], margin: number): string[] {
  return entries.map((entry, index) => `${' '.repeat(margin)}${index === 0 ? '-' : ' '} ${entry}`);
}
