import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { displayPath, stat } from '../run/files.ts';
import { type RunOptions, type RunResult, runSpecs } from '../run/index.ts';
import { inlineYamlValue } from '../spec/index.ts';

/** Runs a text as if it were the spec at `path`, which is left alone. Gives the text as the run leaves it. */
export async function tryDraft(
  path: string,
  text: string,
  options: RunOptions,
): Promise<{ result: RunResult; text: string }> {
  const draft = join(dirname(path), `.draft-${process.pid}.spec.yaml`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, text);
  try {
    return { result: await runSpecs([draft], options), text: readFileSync(draft, 'utf8') };
  } finally {
    rmSync(draft, { force: true });
  }
}

/** The `kb` key of a spec at `path`, for a KB that is named from the working directory. */
export function kbLines(kb: readonly string[], path: string): string[] {
  const items = kb.map((pattern) => {
    const portable = stat(pattern) ? pattern : pattern.replaceAll('\\', '/');
    const relative = displayPath(resolve(portable), dirname(resolve(path)));
    return /^[\w./-]+$/.test(relative) ? relative : inlineYamlValue(relative, false);
  });
  if (items.length === 0) return [];
  return items.length === 1 ? [`kb: ${items[0]}`] : ['kb:', ...items.map((item) => `  - ${item}`)];
}
