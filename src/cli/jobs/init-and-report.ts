import { init, withNeededLisp } from '../../features/init/index.ts';
import { initLines } from '../../report/init-text.ts';
import { writeBlocks } from '../../report/output.ts';
import { prettyProblems } from '../../report/problem-text.ts';
import { printable } from '../../report/terminal.ts';
import type { ExitStatus } from '../command.ts';
import { chooseKb, openProject, requireKb } from '../kb-argument.ts';
import { streamOutput } from '../reporters.ts';
import { showProgress } from '../standard-streams.ts';

export async function initAndReport(given: readonly string[]): Promise<ExitStatus> {
  const project = await openProject();
  requireKb(given, project, 'init');
  showProgress('Loading…');
  const { named, lines } = withNeededLisp(given, project, process.cwd());
  const kb = chooseKb(named, project);
  const done = await init({ named, kb, project, onTest: ({ name }) => showProgress(`Asking ${name}`) });
  if ('files' in done) {
    writeBlocks(streamOutput(process.stdout), [[...lines, ...initLines(done)].map(printable)]);
    return 0;
  }
  const stderr = streamOutput(process.stderr);
  if (done.problems.some(({ code }) => code === 'no-tests')) {
    writeBlocks(stderr, [['Nothing was written: the KB has no frame to ask about.']]);
    return 2;
  }
  writeBlocks(stderr, [...prettyProblems(done.problems, stderr.style), ['Nothing was written: mend the KB first.']]);
  return 1;
}
