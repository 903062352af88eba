import { importTranscript, type Limits } from '../../features/import/index.ts';
import { SpecDraft } from '../../features/run/index.ts';
import { readRun } from '../../features/run/read-run.ts';
import { type ImportedFiles, importBlocks } from '../../report/import-text.ts';
import { writeBlocks } from '../../report/output.ts';
import { type ExitStatus, UsageError } from '../command.ts';
import { chooseKb, openProject } from '../kb-argument.ts';
import { streamOutput } from '../reporters.ts';

export async function importAndReport(
  files: ImportedFiles,
  kb: readonly string[],
  limits: Limits,
): Promise<ExitStatus> {
  const named = chooseKb(kb, await openProject());
  const spec = await SpecDraft.open(files.spec, { kb });
  if (spec.stored && kb.length > 0) await refuseOtherKb(files.spec, named.files);
  const imported = await importTranscript(files.transcript, spec, limits).catch((error: Error) => {
    throw new UsageError(error.message);
  });
  const { tests, known, differences, omissions } = imported;
  const isEmpty = tests.length + known === 0;
  const output = streamOutput(isEmpty ? process.stderr : process.stdout);
  writeBlocks(output, importBlocks(imported, files, output.style));
  if (isEmpty) return 2;
  return differences.length > 0 || omissions.some(({ isLoss }) => isLoss) ? 1 : 0;
}

/** `--kb` is written only into a new spec. */
async function refuseOtherKb(spec: string, files: readonly string[]): Promise<void> {
  const { suites } = await readRun([spec], {}, process.cwd());
  if (suites.every(({ kb }) => files.every((path) => kb.includes(path)))) return;
  throw new UsageError(`${spec} does not load the KB of --kb. List it under "kb" there, or save to a new spec.`);
}
