import { dirname, resolve } from 'node:path';
import { movePattern } from '../project/index.ts';
import type { RunOptions, RunResult } from '../run/index.ts';
import { runDraft } from '../run/run-specs.ts';
import { inlineYamlValue } from '../spec/index.ts';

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

/** The `kb` key of a spec or a project file at `path`, for a KB that is named from the working directory. */
export function kbLines(kb: readonly string[], path: string): string[] {
  const items = kb.map((pattern) => {
    const relative = movePattern(pattern, process.cwd(), dirname(resolve(path)));
    return /^[\w./-]+$/.test(relative) ? relative : inlineYamlValue(relative);
  });
  if (items.length === 0) return [];
  return items.length === 1 ? [`kb: ${items[0]}`] : ['kb:', ...items.map((item) => `  - ${item}`)];
}
