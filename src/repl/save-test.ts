import { counted } from '../common/counted.ts';
import { squeeze } from '../common/squeeze.ts';
import { tryDraft } from '../init/draft.ts';
import { readBytes, stat } from '../kb/disk/files.ts';
import { storeFile } from '../kb/disk/replace-file.ts';
import { decodeText, Source } from '../km/index.ts';
import { kbLines } from '../project/kb-lines.ts';
import { failuresOf } from '../report/failures.ts';
import { onlyAddsTests, parseSpec, withTests } from '../spec/index.ts';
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
    const title = name ?? squeeze(steps.at(-1)?.query ?? '');
    const { bytes, line } = withTests(oldBytes, [{ name: name || steps.length > 1 ? title : undefined, steps }]);
    const { text } = decodeText(bytes);
    const { result } = await tryDraft(path, text, { grep: title });
    const added = result.tests.find((test) => test.line === line && test.name === title);
    if (added?.status === 'passed') {
      if (!(await onlyAddsTests(spec, text, 1))) throw new Error(`A new test would change the others in ${path}.`);
      await storeFile(path, before, bytes);
      return `Saved a test of ${counted(steps.length, 'step')} at ${path}:${line}.`;
    }
    reason = added ? failuresOf(added)[0].message : 'Its "tests" must be a list with a dash before each test.';
  }
  throw new Error(`The test would not pass in ${path}, so it was not saved. ${reason}`);
}
