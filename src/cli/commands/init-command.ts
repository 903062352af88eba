import { defineCommand } from '../command.ts';
import { kbPositional } from '../options.ts';

export const initCommand = defineCommand({
  usage: 'init [kb..]',
  summary: 'Write a project file, a first spec and a workflow for a KB',

  options: (parser) =>
    parser.positional('kb', kbPositional).example('$0 init kb', 'Write specs/kb.spec.yaml, with the answers of today'),

  async run({ kb = [] }) {
    const { initAndReport } = await import('../jobs/init-and-report.ts');
    return initAndReport(kb);
  },
});
