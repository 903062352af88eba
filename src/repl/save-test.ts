import { counted } from '../common/counted.ts';
import { squeeze } from '../common/squeeze.ts';
import { tryDraft } from '../features/init/draft.ts';
import type { TestResult } from '../features/run/index.ts';
import { withAllowances } from '../features/run/updates/with-allowances.ts';
import { decodeText } from '../kb/disk/encoding.ts';
import { readBytes, stat, textOf } from '../kb/disk/files.ts';
import { storeFile } from '../kb/disk/replace-file.ts';
import { Source } from '../km/index.ts';
import { kbLines } from '../project/kb-lines.ts';
import { failuresOf } from '../report/failures.ts';
import { type NewStep, onlyAddsTests, parseSpec, withTests } from '../spec/index.ts';
import type { SavedStep } from './protocol.ts';

export interface SaveRequest {
  readonly path: string;
  readonly name?: string;
  /** The KB that a new spec names. */
  readonly kb: readonly string[];
  /** The first of these that passes in the spec is saved. */
  readonly candidates: readonly (readonly SavedStep[])[];
}

/** A spec with one more test, and how that went. */
interface Attempt {
  readonly bytes: Uint8Array;
  readonly added: TestResult | undefined;
}

/** Appends a test to a spec, which it makes if need be. Says what it did, or throws the reason why it did not. */
export async function saveTest({ path, name, kb, candidates }: SaveRequest): Promise<string> {
  if (!/\.ya?ml$/.test(path)) throw new Error(`${path} is not a spec. Give a name such as specs/car.spec.yaml.`);
  if (candidates.length === 0) throw new Error('There is no answer to save. Ask a query first.');
  const before = stat(path) && readBytes(path, process.cwd());
  const oldBytes = before ?? Buffer.from([...kbLines(kb, path), 'tests:', ''].join('\n'));
  const { spec, problems } = await parseSpec(new Source(path, textOf(oldBytes, path, process.cwd())));
  if (spec === undefined) throw new Error(`${path}:${problems[0].line}: ${problems[0].message}`);

  async function attempt(steps: readonly NewStep[]): Promise<Attempt> {
    const title = name ?? squeeze(steps.at(-1)?.query ?? '');
    const { bytes, line } = withTests(oldBytes, [{ name: name || steps.length > 1 ? title : undefined, steps }]);
    const { result } = await tryDraft(path, decodeText(bytes).text, { grep: title });
    return { bytes, added: result.tests.find((test) => test.line === line && test.name === title) };
  }

  let reason = '';
  for (const steps of candidates) {
    let { bytes, added } = await attempt(steps);
    // Earlier questions only lead up to the query. That gets no allowance, so a misspelt one is refused.
    const leadUp = { steps: steps.slice(0, -1) };
    const allowing = added ? withAllowances(leadUp, added) : leadUp;
    if (allowing !== leadUp) ({ bytes, added } = await attempt([...allowing.steps, ...steps.slice(-1)]));
    if (added?.status === 'passed') {
      const isHarmless = await onlyAddsTests(spec, decodeText(bytes).text, 1);
      if (!isHarmless) throw new Error(`A new test would change the others in ${path}.`);
      await storeFile(path, before, bytes);
      return `Saved a test of ${counted(steps.length, 'step')} at ${path}:${added.line}.`;
    }
    reason = added ? failuresOf(added)[0].message : 'Its "tests" must be a list with a dash before each test.';
  }
  throw new Error(`The test would not pass in ${path}, so it was not saved. ${reason}`);
}
