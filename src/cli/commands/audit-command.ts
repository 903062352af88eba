import { defineCommand } from '../command.ts';
import {
  jobsOption,
  kbPositional,
  listOption,
  maxStepsOption,
  reporterOption,
  shardOption,
  strictOption,
  valueOption,
} from '../options.ts';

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
        only: listOption('Ask only about this class or slot; repeatable'),
        save: valueOption('Add the witnesses to this spec, as tests with the new answers', String),
        'exit-zero': { type: 'boolean', describe: 'Exit with 0 whatever the audit finds' },
        strict: strictOption,
        watch: { type: 'boolean', describe: 'Audit again on every save', conflicts: 'save' },
        reporter: reporterOption,
        jobs: jobsOption,
        shard: shardOption,
        'max-steps': maxStepsOption('The evaluation steps that one question may take'),
      })
      .example('$0 audit kb --base HEAD', 'What the uncommitted edits change')
      .example('$0 audit kb --base main', 'What this branch changes, since its merge base with main')
      .example('$0 audit kb --base ../old/kb', 'Compare with another folder')
      .example('$0 audit kb --base HEAD --save specs/new.spec.yaml', 'Keep the new answers as tests'),

  async run({
    kb = [],
    base,
    only,
    save,
    reporter,
    strict,
    watch,
    jobs,
    shard,
    'max-steps': maxSteps,
    'exit-zero': exitZero,
  }) {
    const { auditAndReport, watchAudits } = await import('../jobs/audit-and-report.ts');
    const options = { base, only, strict, jobs, shard, maxSteps };
    if (watch) return watchAudits(kb, options, { reporters: reporter });
    const { exitCode } = await auditAndReport(kb, options, { reporters: reporter, save });
    return exitZero && exitCode === 1 ? 0 : exitCode;
  },
});
