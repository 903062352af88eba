import { defineCommand } from '../command.ts';
import { listOption, reporterOptionFor } from '../options.ts';

export const whereCommand = defineCommand({
  usage: 'where <name>',
  summary: 'List where a name is declared, has rules, and is used',

  options: (parser) =>
    parser
      .positional('name', { type: 'string', demandOption: true, describe: 'A class, slot, instance or Lisp function' })
      .options({
        kb: listOption('A file, folder or glob to search, in place of the kb of km-test.yaml; repeatable'),
        reporter: reporterOptionFor(['pretty', 'json'] as const),
      })
      .example([
        ['$0 where parts --kb kb', 'The rules that set a slot, and those that read it'],
        ["$0 where '*MyCar' --reporter json", 'Where an instance stands, for a script'],
      ]),

  async run({ name, kb = [], reporter }) {
    const { whereAndReport } = await import('../jobs/where-and-report.ts');
    return whereAndReport({ name, kb, reporters: reporter });
  },
});
