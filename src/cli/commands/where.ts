import { findName } from '../../features/where/index.ts';
import { isError } from '../../km/index.ts';
import { whereReporters } from '../../report/reporters.ts';
import { defineCommand } from '../command.ts';
import { chooseKb, openProject, requireKb } from '../kb-argument.ts';
import { openReporters } from '../open-reporters.ts';
import { kbOption, reporterOption } from '../options.ts';
import { showProblems } from '../standard-streams.ts';

export const whereCommand = defineCommand({
  usage: 'where <name>',
  summary: 'List where a name is declared, has rules, and is used',

  options: (parser) =>
    parser
      .positional('name', { type: 'string', demandOption: true, describe: 'A class, slot, instance or Lisp function' })
      .options({
        kb: kbOption('A file, folder or glob to search'),
        reporter: reporterOption(whereReporters),
      })
      .example([
        ['$0 where parts --kb kb', 'The rules that set a slot, and those that read it'],
        ["$0 where '*MyCar' --reporter json", 'Where an instance stands, for a script'],
      ]),

  async run({ name, kb = [], reporter }) {
    const project = openProject();
    requireKb(kb, project, 'where');
    const { files, warnings } = chooseKb(kb, project);
    const reporters = openReporters(whereReporters, reporter, { kb });
    const found = findName(name, files, process.cwd());
    const problems = [...warnings, ...found.problems];
    await reporters.end({ ...found, problems });
    showProblems(problems);
    return problems.some(isError) ? 1 : 0;
  },
});
