import { findName } from '../../features/where/find-name.ts';
import { isError } from '../../km/index.ts';
import { writeBlocks } from '../../report/output.ts';
import { prettyProblems } from '../../report/problem-text.ts';
import { writeJsonWhere, writePrettyWhere } from '../../report/where-renderers.ts';
import type { ExitStatus } from '../command.ts';
import { chooseKb, openProject, requireKb } from '../kb-argument.ts';
import type { ReporterChoice } from '../options.ts';
import { openOutputsFor, streamOutput } from '../reporters.ts';

type Name = 'pretty' | 'json';

interface Request {
  readonly name: string;
  readonly kb: readonly string[];
  readonly reporters?: readonly ReporterChoice<Name>[];
}

export async function whereAndReport({ name, kb, reporters }: Request): Promise<ExitStatus> {
  const project = await openProject();
  requireKb(kb, project, 'where');
  const { files, warnings } = chooseKb(kb, project);
  const outputs = await openOutputsFor<Name>({ names: ['pretty', 'json'], piped: 'pretty' }, reporters, { kb });
  const found = findName(name, files, process.cwd());
  const problems = [...warnings, ...found.problems];
  for (const { name: reporter, output } of outputs) {
    if (reporter === 'pretty') writePrettyWhere(found, output);
    if (reporter === 'json') writeJsonWhere({ ...found, problems }, output);
  }
  const stderr = streamOutput(process.stderr);
  writeBlocks(stderr, prettyProblems(problems, stderr.style));
  return problems.some(isError) ? 1 : 0;
}
