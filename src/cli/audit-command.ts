import { defineCommand } from './command.ts';
import {
  jobsOption,
  kbPositional,
  maxStepsOption,
  reporterOption,
  shardOption,
  strictOption,
  valueOption,
} from './options.ts';

export const auditCommand = defineCommand({
  usage: 'audit [kb..]',
  summary: 'Say which answers differ between two versions of a KB, and which edit did it',

  options: (parser) =>
    parser
      .positional('kb', kbPositional)
      .options({
        base: {
          ...valueOption('The git revision, range or folder to compare with', (text) => text),
          demandOption: true,
        },
        'exit-zero': { type: 'boolean', describe: 'Exit with 0 whatever the audit finds' },
        strict: strictOption,
        reporter: reporterOption,
        jobs: jobsOption,
        shard: shardOption,
        'max-steps': maxStepsOption('The evaluation steps that one question may take'),
      })
      .example('$0 audit kb --base HEAD', 'What the uncommitted edits change')
      .example('$0 audit kb --base main', 'What this branch changes, since its merge base with main')
      .example('$0 audit kb --base ../old/kb', 'Compare with another folder'),

  async run({ kb = [], base, reporter, strict, jobs, shard, 'max-steps': maxSteps, 'exit-zero': exitZero }) {
    const { auditAndReport } = await import('./audit-and-report.ts');
    const { exitCode } = await auditAndReport(kb, { base, strict, jobs, shard, maxSteps }, reporter);
    return exitZero && exitCode === 1 ? 0 : exitCode;
  },
});
