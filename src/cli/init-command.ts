import { defineCommand } from './command.ts';

export const initCommand = defineCommand({
  usage: 'init <kb..>',
  summary: 'Write a first spec and a workflow for a KB',

  options: (parser) =>
    parser
      .positional('kb', { type: 'string', array: true, demandOption: true, describe: 'Files, folders or globs' })
      .example('$0 init kb', 'Write specs/kb.spec.yaml, with the answers of today'),

  run: async ({ kb }) => (await import('./init-and-report.ts')).initAndReport(kb),
});
