import { dirname } from 'node:path';
import { ProjectReader } from '../../features/project-index/index.ts';
import { planRename, writeRename } from '../../features/rename/index.ts';
import { findSuites } from '../../features/run/index.ts';
import { renameReporters } from '../../report/reporters.ts';
import { defineCommand } from '../command.ts';
import { chooseKb, openProject } from '../kb-argument.ts';
import { openReporters } from '../open-reporters.ts';
import { listOption, reporterOption } from '../options.ts';
import { showProblems } from '../standard-streams.ts';

export const renameCommand = defineCommand({
  usage: 'rename <old> <new>',
  summary: 'Rename a class, slot or instance in a KB and its tests',

  options: (parser) =>
    parser
      .positional('old', { type: 'string', demandOption: true, describe: 'The name that it has' })
      .positional('new', { type: 'string', demandOption: true, describe: 'The name that it is to have' })
      .options({
        kb: listOption('A file, folder or glob of the KB that is meant; repeatable'),
        'dry-run': { type: 'boolean', describe: 'Say what would change, and write nothing' },
        reporter: reporterOption(renameReporters),
      })
      .example([
        ['$0 rename Car Automobile', 'A class, and its labels in the specs'],
        ['$0 rename part component --dry-run', 'What renaming a slot and its inverse would change'],
      ]),

  async run({ old, new: wanted, kb = [], 'dry-run': isDryRun = false, reporter }) {
    const cwd = process.cwd();
    const project = openProject();
    const { files: paths, warnings } = chooseKb(kb, project);
    const reporters = openReporters(renameReporters, reporter, { kb, suites: [] });
    // Wherever the command is given, all of the project's suites must follow, each with the KB that it runs on.
    const suites = findSuites([], project.path === undefined ? cwd : dirname(project.path), project).files;
    const reader = new ProjectReader(cwd, { kb: project.kb ? [] : kb });
    const index = reader.read(undefined, suites);
    const plan = planRename(index, old, wanted, kb.length > 0 ? paths : undefined);
    await writeRename(plan, reader.files, { isDryRun });
    const problems = [...warnings, ...plan.problems];
    await reporters.end({ ...plan, problems, isWritten: !isDryRun });
    showProblems(problems);
    return 0;
  },
});
