import { dirname, join } from 'node:path/posix';
import { counted } from '../common/text.ts';
import { type Initialized, type OfferedFile, OWNER } from '../features/init/index.ts';
import { testTally } from './run-text.ts';

/** What `init` wrote and kept, and what to do next. */
export function initLines({ files, tests, unaudited, needsOwner }: Initialized): string[] {
  const line = ({ path, isWritten }: OfferedFile, remark: string): string =>
    isWritten ? `Wrote ${path} (${remark}).` : `Kept ${path}, which already exists.`;
  const { spec, specSchema, project, projectSchema, workflow } = files;
  const lacking = tests.filter(({ steps }) => steps.some(({ failure }) => failure?.kind === 'needs-lisp')).length;
  return [
    line(spec, testTally(tests)),
    lacking > 0 &&
      `  Lisp that the KB lacks is needed by ${counted(lacking, 'todo test')}: km-test lint lists the functions.`,
    line(specSchema, 'lets editors check specs'),
    line(project, 'names the KB for every command'),
    projectSchema && line(projectSchema, 'lets editors check it'),
    line(workflow, 'runs the specs on GitHub'),
    unaudited.length > 0 && `  It does not audit ${unaudited.join(', ')}: give it a step for that KB.`,
    '',
    'Next:',
    `  1. Read ${spec.path}. It records what the KB answers today, right or wrong.`,
    '  2. Run km-test after each edit. To add a test, add a query and run km-test --update.',
    needsOwner ? `  3. Replace ${OWNER} in ${workflow.path}, and commit.` : '  3. Commit.',
    `  4. To pin the rest of the rules, run km-test mutate --save ${join(dirname(spec.path), 'rules.spec.yaml')}`,
  ].filter((each) => typeof each === 'string');
}
