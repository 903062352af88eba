import { groupBy } from '../../common/collections.ts';
import { counted } from '../../common/text.ts';
import type { MutantResult, MutateResult } from '../../features/mutate/index.ts';
import {
  FILE_COLUMNS,
  FILE_LAYOUT,
  fileRows,
  HOW_TO_ALLOW,
  mutantHeading,
  mutantLine,
  mutateMood,
  mutateSummary,
  NO_WITNESS,
  nextStep,
  SurvivorText,
  sampleOf,
  slipText,
  survivorsOf,
} from '../mutate-text.ts';
import { plain } from '../terminal.ts';
import { type Annotation, problemAnnotation } from './annotations.ts';
import { markdownTable, markdownText, opening, type SummarySection } from './markdown.ts';
import { type GitHubReport, problemSections } from './publish.ts';

const FILES_SHOWN = 30;
const SURVIVORS_SHOWN = 50;
const SURVIVORS_OF_A_LINE = 3;

/** An annotation on each line that has a survivor: a warning, or a notice if none of them has a witness. */
export function githubMutate(result: MutateResult): GitHubReport {
  const text = new SurvivorText(result.sources, plain);
  const { witnessed, undecided } = survivorsOf(result);
  const lines = groupBy([...witnessed, ...undecided], ({ file, line }) => `${file}:${line}`);
  const isOnEdit = result.partial?.base !== undefined;
  const survivors = [...lines.values()].map((group) => ({ ...annotationOf(group, text), isOnEdit }));
  const paragraphs = [...mutateSummary(result), ...nextStep(result)].map(markdownText);
  return {
    annotations: [...result.problems.map(problemAnnotation), ...survivors],
    summary: [
      opening(mutateMood(result), 'km-test mutate', ...paragraphs),
      ...tableSections(result),
      ...problemSections(result.problems),
      ...survivorSections(witnessed, text),
      ...undecidedSections(undecided),
    ],
  };
}

function annotationOf(group: readonly MutantResult[], text: SurvivorText): Annotation {
  const [{ file, line, column, witness }] = group;
  const blocks = group.slice(0, SURVIVORS_OF_A_LINE).map((mutant) => {
    const verdict = mutant.witness ? 'No test notices' : 'Undecided:';
    return [`${verdict} ${slipText(mutant)}.`, ...text.linesOf(mutant)].join('\n');
  });
  if (group.length > blocks.length) blocks.push(`… and ${group.length - blocks.length} more on this line.`);
  if (group.some((mutant) => !mutant.witness)) blocks.push(HOW_TO_ALLOW);
  const title = `${counted(group.length, 'mutant')} survived`;
  return { level: witness ? 'warning' : 'notice', file, line, column, title, message: blocks.join('\n\n') };
}

function tableSections(result: MutateResult): SummarySection[] {
  const rows = fileRows(result, FILES_SHOWN).map((cells) => cells.map(markdownText));
  if (rows.length <= 1) return [];
  return [{ markdown: markdownTable(FILE_COLUMNS, rows, FILE_LAYOUT) }];
}

function survivorSections(survivors: readonly MutantResult[], text: SurvivorText): SummarySection[] {
  const shown = sampleOf(survivors, SURVIVORS_SHOWN);
  return shown.map((mutant, index) => ({
    markdown: index === 0 ? `### Survivors${extent(shown, survivors)}` : '',
    fold: mutantHeading(mutant),
    lines: text.linesOf(mutant),
  }));
}

function undecidedSections(survivors: readonly MutantResult[]): SummarySection[] {
  if (survivors.length === 0) return [];
  const shown = sampleOf(survivors, SURVIVORS_SHOWN);
  const lines = [...shown.map(mutantLine), '', HOW_TO_ALLOW];
  return [{ markdown: `### Undecided${extent(shown, survivors)}`, fold: NO_WITNESS, lines }];
}

function extent(shown: readonly MutantResult[], all: readonly MutantResult[]): string {
  return shown.length === all.length ? '' : ` (${shown.length} of ${all.length})`;
}
