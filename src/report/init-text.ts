import { dirname, join } from 'node:path/posix';
import { groupBy, interleaved } from '../common/collections.ts';
import { clip, counted } from '../common/text.ts';
import { type Initialized, type OfferedFile, OWNER } from '../features/init/index.ts';
import { testTally } from './run-text.ts';
import { indent } from './terminal.ts';
import { atMost, lineText } from './wording.ts';

const QUESTIONS_NAMED = 3;
const LONGEST_MESSAGE = 160;

/** What `init` wrote and kept, and what to do next. */
export function initLines({ files, tests, leftOut, unaudited, needsOwner }: Initialized): string[] {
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
    ...leftOutLines(leftOut),
    '',
    'Next:',
    `  1. Read ${spec.path}. It records what the KB answers today, right or wrong.`,
    '  2. Run km-test after each edit, and km-test --update after one that is meant to change answers.',
    `     Write your own tests in another spec, such as ${join(dirname(spec.path), 'requirements.spec.yaml')}.`,
    needsOwner ? `  3. Replace ${OWNER} in ${workflow.path}, and commit.` : '  3. Commit.',
    `  4. To pin the rest of the rules, run km-test mutate --save ${join(dirname(spec.path), 'rules.spec.yaml')}`,
  ].filter((each) => typeof each === 'string');
}

/** One question for each place that errs comes ahead of any second one. */
function leftOutLines(leftOut: Initialized['leftOut']): string[] {
  if (leftOut.length === 0) return [];
  const byPlace = groupBy(leftOut, ({ error }) => lineText(error));
  const questions = interleaved([...byPlace.values()]).map(
    ({ question, error }) => `${question}: ${error.code}: ${clip(error.message, LONGEST_MESSAGE)}`,
  );
  return [
    '',
    `Left out ${counted(leftOut.length, 'question')} that always ${leftOut.length === 1 ? 'fails' : 'fail'}:`,
    ...indent([...atMost(questions, QUESTIONS_NAMED), 'Run km-test check to see what to mend.']),
  ];
}
