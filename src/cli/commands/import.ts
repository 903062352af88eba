import { importTranscript } from '../../features/import/index.ts';
import { readRun, SpecDraft } from '../../features/run/index.ts';
import { importBlocks } from '../../report/import-text.ts';
import { writeBlocks } from '../../report/output.ts';
import { defineCommand, UsageError } from '../command.ts';
import { chooseKb, openProject } from '../kb-argument.ts';
import { kbOption, limitOptions, valueOption } from '../options.ts';
import { showProblems, streamOutput } from '../standard-streams.ts';

export const importCommand = defineCommand({
  usage: 'import <transcript>',
  summary: 'Turn a transcript of work at the KM> prompt into a spec',

  options: (parser) =>
    parser
      .positional('transcript', { type: 'string', demandOption: true, describe: 'A text file' })
      .options({
        save: { ...valueOption('The spec to make, or to add the tests to', String), demandOption: true },
        kb: kbOption('What was loaded before the transcript starts'),
        ...limitOptions('test'),
      })
      .example('$0 import session.txt --save specs/session.spec.yaml', 'Keep the answers of a session as a test'),

  async run({ transcript, save, kb = [], timeout, 'max-steps': maxSteps }) {
    const named = chooseKb(kb, openProject());
    const spec = SpecDraft.open(save, { kb });
    if (spec.stored && kb.length > 0) refuseOtherKb(save, named.files);
    const imported = await importTranscript(transcript, spec, { timeout, maxSteps });
    const { tests, known, differences, omissions } = imported;
    const isEmpty = tests.length + known === 0;
    const output = streamOutput(isEmpty ? process.stderr : process.stdout);
    writeBlocks(output, importBlocks(imported, transcript, save, output.style));
    showProblems(spec.warnings());
    if (isEmpty) return 2;
    return differences.length > 0 || omissions.some(({ isLoss }) => isLoss) ? 1 : 0;
  },
});

/** `--kb` is written only into a new spec. */
function refuseOtherKb(spec: string, files: readonly string[]): void {
  const { suites } = readRun([spec], {}, process.cwd());
  if (suites.every(({ kb }) => files.every((path) => kb.includes(path)))) return;
  throw new UsageError(`${spec} does not load the KB of --kb. List it under "kb" there, or save to a new spec.`);
}
