import { lint } from '../../features/lint/index.ts';
import { defineCommand } from '../command.ts';
import { findingFlags, reportFindings } from '../kb-findings.ts';
import { kbPositional } from '../options.ts';

export const lintCommand = defineCommand({
  usage: 'lint [kb..]',
  summary: 'Find mistakes in a KB without running a query',

  options: (parser) =>
    parser
      .positional('kb', kbPositional)
      .options(findingFlags)
      .example('$0 lint kb --ignore undeclared-slot', 'Check a folder, and allow slots without a declaration'),

  run: (args) => reportFindings('lint', args, (files) => lint(files, process.cwd())),
});
