// KM takes a misspelt name for a new one, so it gives no error, and most often NIL.

import { type Problem, type Sym, sym, type Term } from '../../km/index.ts';
import { expectedOf, formsOf, type Step, type StepTest } from '../../spec/index.ts';
import type { Session } from '../sessions/session.ts';
import { mentionsByLook } from './speller.ts';
import { warning } from './warnings.ts';

const TRUE = sym('t');

/** A step that passed as it would have with a misspelt name. */
export interface EasyPass {
  /** Its position in the test. */
  readonly step: number;
  /** Where such a name would stand. */
  readonly part: 'query' | 'excludes';
}

/** True for what a question about nothing gives: NIL, a count of 0, or the truth of a negation. */
export function isBlank(values: readonly Term[]): boolean {
  return values.length === 0 || (values.length === 1 && (values[0] === 0 || values[0] === TRUE));
}

/** Looks for misspelt names in a test that has run. Each method takes the session back to where tests start. */
export class Misspellings {
  private stepsByWord: Map<string, number> | undefined;

  constructor(
    private readonly session: Session,
    private readonly file: string,
    private readonly test: StepTest,
  ) {}

  /** A name is the test's own if another step has it too, or if the query both writes and reads it. */
  inQuery(index: number): string | undefined {
    const speller = this.session.resetForSpelling();
    const mentions = speller.mentionsInForms(formsOf(this.test.steps[index].forms, this.file).forms);
    const written = new Set(mentions.filter(({ isWritten }) => isWritten).map(({ name }) => name));
    const own = new Set(
      mentions.filter(({ name, isWritten }) => !isWritten && written.has(name)).map(({ name }) => name),
    );
    return speller.hint(mentions.filter(({ name }) => !own.has(name) && this.stepsWith(name) < 2));
  }

  warnings(passes: readonly EasyPass[]): Problem[] {
    // A file that the test loads has names of its own.
    if (passes.length === 0 || this.session.filesRead({ inAll: false }).length > 0) return [];
    return passes.flatMap(({ step, part }) => {
      const fix = part === 'query' ? this.inPassedQuery(step) : this.inExcludes(this.test.steps[step]);
      const message = `This step may pass only because a name in its ${part} is misspelt.`;
      return fix ? warning('cannot-fail', { file: this.file, line: this.test.steps[step].line }, { message, fix }) : [];
    });
  }

  private inPassedQuery(index: number): string | undefined {
    const { forms } = formsOf(this.test.steps[index].forms, this.file);
    const strangers = this.session.strangersAmong(mentionsByLook(forms.map(({ term }) => term)));
    return strangers.some(({ name }) => this.stepsWith(name) < 2) ? this.inQuery(index) : undefined;
  }

  private inExcludes({ excludes }: Step): string | undefined {
    const values = excludes ? expectedOf(excludes, this.file).values : [];
    const strangers = this.session
      .strangersAmong(mentionsByLook(values))
      .filter(({ name }) => this.stepsWith(name) === 0);
    return strangers.length > 0 ? this.session.resetForSpelling().hint(strangers) : undefined;
  }

  private stepsWith({ name }: Sym): number {
    this.stepsByWord ??= countStepsByWord(this.test.steps);
    return this.stepsByWord.get(name) ?? 0;
  }
}

function countStepsByWord(steps: readonly Step[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { forms } of steps) {
    for (const word of new Set(forms.text.split(/[\s()']+/))) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return counts;
}
