import { init, withNeededLisp } from '../../features/init/index.ts';
import { initLines } from '../../report/init-text.ts';
import { writeBlocks } from '../../report/output.ts';
import { printable } from '../../report/terminal.ts';
import { defineCommand } from '../command.ts';
import { chooseKb, openProject, requireKb } from '../kb-argument.ts';
import { kbPositional } from '../options.ts';
import { showProblems, showProgress, streamOutput } from '../standard-streams.ts';

export const initCommand = defineCommand({
  usage: 'init [kb..]',
  summary: 'Write a project file, a first spec and a workflow for a KB',

  options: (parser) =>
    parser.positional('kb', kbPositional).example('$0 init kb', 'Write specs/kb.spec.yaml, with the answers of today'),

  async run({ kb: given = [] }) {
    const project = openProject();
    requireKb(given, project, 'init');
    showProgress('Loading…');
    const { named, lines } = withNeededLisp(given, project, process.cwd());
    const kb = chooseKb(named, project);
    const done = await init({ named, kb, project, onTest: ({ name }) => showProgress(`Asking ${name}`) });
    if ('files' in done) {
      writeBlocks(streamOutput(process.stdout), [[...lines, ...initLines(done)].map(printable)]);
      return 0;
    }
    if (done.problems.some(({ code }) => code === 'no-tests')) {
      showProblems([], ['Nothing was written: the KB has no frame to ask about.']);
      return 2;
    }
    showProblems(done.problems, ['Nothing was written: mend the KB first.']);
    return 1;
  },
});
