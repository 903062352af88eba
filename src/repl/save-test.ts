import { counted, squeeze } from '../common/text.ts';
import { SpecDraft } from '../features/run/index.ts';
import { refusal } from '../kb/refusal.ts';
import type { NewStep } from '../spec/index.ts';

export interface SaveRequest {
  readonly path: string;
  readonly name?: string;
  /** The KB that a new spec names. */
  readonly kb: readonly string[];
  /** The first of these that passes in the spec is saved. */
  readonly candidates: readonly (readonly NewStep[])[];
}

/** Appends a test to a spec, which it makes if need be. Says what it did, or throws the reason why it did not. */
export async function saveTest({ path, name, kb, candidates }: SaveRequest): Promise<string> {
  const draft = SpecDraft.open(path, { kb });
  if (candidates.length === 0) throw refusal('not-saved', 'There is no answer to save. Ask a query first.');
  let reason = '';
  for (const steps of candidates) {
    const title = name ?? squeeze(steps.at(-1)?.query ?? '');
    const test = { name: name || steps.length > 1 ? title : undefined, steps };
    const { added, known, refused } = await draft.add([test], { grep: title, isLastStepStrict: true });
    if (known > 0) return `Nothing was added: ${path} has this test already.`;
    if (added.length > 0) {
      await draft.store();
      const saved = `Saved a test of ${counted(steps.length, 'step')} at ${path}:${added[0].results[0].line}.`;
      return [saved, ...draft.warnings().map(({ message, fix }) => `${message} ${fix}`)].join('\n');
    }
    reason = refused[0].reason;
  }
  throw refusal('not-saved', `The test would not pass in ${path}, so it was not saved. ${reason}`);
}
