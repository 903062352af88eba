import { getOrMake, groupBy, interleaved } from '../common/collections.ts';
import { clip, counted, splitLines, squeeze } from '../common/text.ts';
import {
  type MutantResult,
  type MutateResult,
  type MutateSummary,
  OPERATORS,
  summarize,
} from '../features/mutate/index.ts';
import { testLines } from '../spec/index.ts';
import { regeneratedLines } from './regenerated-text.ts';
import { printable, printableLines, type Style } from './terminal.ts';
import { limitsText, type Mood, placeText } from './wording.ts';

const LINES_SHOWN = 6;
const LINE_WIDTH = 120;
/** How much of a long line is kept ahead of the change. */
const LEAD = 50;
const SLIPS: Readonly<Record<string, string | undefined>> = OPERATORS;

export const FILE_COLUMNS = ['File', 'Mutants', 'Killed', 'Survived', 'Score'];
export const FILE_LAYOUT = { figures: [1, 2, 3, 4] };

export const NO_WITNESS = 'No case was found on which these answer differently';
export const HOW_TO_ALLOW = 'To allow a harmless mutant, put this above its line: ; km-test allow mutant: the reason';

/** A survivor is `undecided` if no case was found that tells it from the KB. */
export function survivorsOf({ mutants }: MutateResult): Record<'witnessed' | 'undecided', MutantResult[]> {
  const survivors = mutants.filter(({ status }) => status === 'survived');
  return {
    witnessed: survivors.filter(({ witness }) => witness !== undefined),
    undecided: survivors.filter(({ witness }) => witness === undefined),
  };
}

/** It survived, and no test reads what it changes. */
export function isUncovered({ status, coveredBy }: MutantResult): boolean {
  return status === 'survived' && coveredBy.length === 0;
}

/** What else is known of a survivor, such as `no test reads it, and 40 cases reached it`. It may be empty. */
function evidenceOn(mutant: MutantResult): string {
  const { cases } = mutant;
  const reach = cases !== undefined && `${cases === 0 ? 'no case' : counted(cases, 'case')} reached it`;
  return [isUncovered(mutant) && 'no test reads it', reach].filter(Boolean).join(', and ');
}

/** The same as a line of its own, if there is any. */
export function evidenceLines(mutant: MutantResult): string[] {
  const text = evidenceOn(mutant);
  return text === '' ? [] : [`${text[0].toUpperCase()}${text.slice(1)}.`];
}

export function mutateMood({ exitCode, summary, partial }: MutateResult): Mood {
  if (exitCode !== 0) return 'failed';
  return summary.survived > 0 || summary.score === null || partial ? 'unsure' : 'clean';
}

/** The headline, and a line each for what else there is to know of the whole. */
export function mutateSummary(result: MutateResult): string[] {
  const { summary, exitCode } = result;
  if (exitCode === 2 && summary.mutants === 0) return ['No mutant was tried.'];
  const { mutants, partial } = result;
  const ranAway = mutants.filter((mutant) => mutant.ranAway).length;
  const uncovered = mutants.filter(isUncovered).length;
  const sentence = (start: string, parts: readonly (readonly [number, string])[]): string[] => {
    const counts = parts.flatMap(([count, words]) => (count > 0 ? `${count} ${words}` : []));
    return counts.length > 0 ? [`${start}: ${counts.join(', ')}.`] : [];
  };
  const { survived, undecided, ignored, invalid } = summary;
  return [
    headline(summary),
    ...sentence('Among the killed', [[ranAway, 'that ran away, stopped by a limit and not by a wrong answer']]),
    ...sentence('Survived', [
      [survived - undecided, 'that a test could kill'],
      [undecided, 'undecided'],
    ]).map((line) => (uncovered > 0 ? `${line} No test reads ${uncovered} of them.` : line)),
    ...sentence('Left out of the score', [
      [ignored, 'that the KB allows'],
      [invalid, 'that did not load'],
    ]),
    ...(partial ? [`This is partial (${limitsText(partial)}), and says nothing of the rest.`] : []),
  ];
}

function headline({ mutants, killed, survived, ignored, score }: MutateSummary): string {
  if (mutants === 0) return 'There was nothing to mutate, so there is no score.';
  if (score === null) return `No mutant ${ignored > 0 ? 'counts' : 'loaded'}, so there is no score.`;
  return `Mutation score ${scoreText(score)}: the tests killed ${killed} of ${counted(killed + survived, 'mutant')}.`;
}

function scoreText(score: number | null): string {
  return score === null ? '-' : `${score.toFixed(1)}%`;
}

/** What was saved, or else how to save. */
export function nextStep(result: MutateResult): string[] {
  return [...regeneratedLines(result.regenerated ?? []), ...savedLines(result)];
}

function savedLines(result: MutateResult): string[] {
  const { saved } = result;
  if (saved?.tests === 0) return [`There was no test to add to ${saved.file}.`];
  if (saved) {
    const unrun = result.problems.flatMap(({ code, message }) => (code === 'not-run' ? message : []));
    return [
      `Saved ${counted(saved.tests, 'test')} in ${saved.file}. They hold today's answers: review them.`,
      ...unrun,
    ];
  }
  if (survivorsOf(result).witnessed.length === 0) return [];
  return ['To write the tests that kill them, add --save specs/rules.spec.yaml'];
}

/** The cells of a table by file, those with most survivors first. The last row stands for all that there is no room for. */
export function fileRows({ mutants }: MutateResult, most: number): string[][] {
  const survived = (group: readonly MutantResult[]): number => summarize(group).survived;
  const files = [...groupBy(mutants, ({ file }) => file).values()].sort((a, b) => survived(b) - survived(a));
  const rest = files.length > most ? files.splice(most - 1) : [];
  const rows = files.map((group) => fileRow(group[0].file, group));
  return rest.length === 0 ? rows : [...rows, fileRow(`… ${counted(rest.length, 'more file')}`, rest.flat())];
}

function fileRow(name: string, group: readonly MutantResult[]): string[] {
  const { mutants, killed, survived, score } = summarize(group);
  return [name, String(mutants), String(killed), String(survived), scoreText(score)];
}

/** At most `most` of them, in their order. Each statement gets one before any gets a second. */
export function sampleOf(mutants: readonly MutantResult[], most: number): MutantResult[] {
  const groups = groupBy(mutants, ({ file, subject }) => `${file}\n${subject}`);
  const chosen = new Set(interleaved([...groups.values()]).slice(0, most));
  return mutants.filter((mutant) => chosen.has(mutant));
}

/** Such as `a bound moved, in the band of every Parcel`. */
export function slipText({ operator, subject }: MutantResult): string {
  return `${SLIPS[operator] ?? operator}, in ${subject}`;
}

export function mutantHeading(mutant: MutantResult): string {
  return `${placeText(mutant)}: ${slipText(mutant)}`;
}

/** The place, the change and what is known of a survivor, on one line. */
export function mutantLine(mutant: MutantResult): string {
  const brief = (text: string): string => clip(squeeze(text), 50);
  const { original, replacement, subject } = mutant;
  const change =
    replacement.trim() === '' ? `${brief(original)} dropped` : `${brief(original)} → ${brief(replacement)}`;
  const evidence = evidenceOn(mutant);
  return `${placeText(mutant)}: ${change}, in ${subject}${evidence && ` (${evidence})`}`;
}

/** The test that kills a survivor, as an item of a spec's `tests`, and what the mutant answers. None without a witness. */
export function killingTestLines({ witness, subject }: MutantResult): string[] {
  if (witness === undefined) return [];
  const { steps, query, answer, mutantAnswer } = witness;
  const error = /^error: (\S+)$/.exec(answer)?.[1];
  const last = error === undefined ? { query, expect: answer } : { query, error };
  const test = { name: subject, steps: [...steps.map((step) => ({ do: step })), last] };
  return [
    `This test would kill it, for the mutant answers ${clip(printable(mutantAnswer), LINE_WIDTH)}:`,
    ...printableLines(testLines(test, 2).join('\n')),
  ];
}

/** Shows survivors in full. Each file is split into lines once. */
export class SurvivorText {
  private readonly lines = new Map<string, readonly string[]>();

  constructor(
    private readonly sources: MutateResult['sources'],
    private readonly style: Style,
  ) {}

  /** The lines before and after the change, and the test that would kill it. */
  linesOf(mutant: MutantResult): string[] {
    return [...this.changeLines(mutant), ...evidenceLines(mutant), ...killingTestLines(mutant)];
  }

  private changeLines({ file, line, column, endLine, endColumn, original, replacement }: MutantResult): string[] {
    const lines = getOrMake(this.lines, file, () => splitLines(this.sources[file] ?? ''));
    const start = (lines[line - 1] ?? '').slice(0, column - 1);
    const before = start.length > LINE_WIDTH - LEAD ? `…${start.slice(-LEAD)}` : start;
    const after = (lines[endLine - 1] ?? '').slice(endColumn - 1);
    const width = String(endLine + 1).length;
    const side = (text: string, sign: string): string[] => {
      const all = text.trim() === '' ? [] : printableLines(text);
      const shown = all.length > LINES_SHOWN ? all.slice(0, LINES_SHOWN - 1) : all;
      const numbered = shown.map(
        (each, index) => `${sign} ${String(line + index).padStart(width)} | ${clip(each, LINE_WIDTH)}`,
      );
      if (shown.length === all.length) return numbered;
      return [...numbered, `${sign} ${' '.repeat(width)} | … ${counted(all.length - shown.length, 'more line')}`];
    };
    return [
      ...side(before + original + after, '-').map(this.style.red),
      ...side(before + replacement + after, '+').map(this.style.green),
    ];
  }
}
