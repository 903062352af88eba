import { resolve } from 'node:path';
import type { RunOptions, RunResult } from '../run/index.ts';
import { runDraft } from '../run/run-specs.ts';

/** Runs a text as if it were the spec at `path`, which is left alone. Gives the text as the run leaves it. */
export async function tryDraft(
  path: string,
  text: string,
  options: RunOptions,
): Promise<{ result: RunResult; text: string }> {
  const draft = { path: resolve(path), bytes: Buffer.from(text) };
  const result = await runDraft(draft, options);
  return { result, text: draft.bytes.toString() };
}
