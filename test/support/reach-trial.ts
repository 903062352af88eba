import { probesOf, queryOf } from '../../src/features/audit/sweep/probe.ts';
import { mutantsOf } from '../../src/features/mutate/operators/index.ts';
import { changesBetween, type Engine, printTerm, type Reach, readForms, Source } from '../../src/km/index.ts';
import { engineWith, transcript } from './transcript.ts';

/** Holds what `Reach` says against what the two versions do. */
export class ReachTrial {
  /** The work that was called clear of an edit, and went another way after it. */
  readonly escapes: string[] = [];
  readonly count = { clear: 0, changed: 0 };

  constructor(private readonly maxSteps: number) {}

  /** Tries the tests, and the questions of a sweep, on each edit of the KB. */
  run(kb: string, edited: readonly string[], tests: readonly string[]): void {
    const { maxSteps } = this;
    const base = engineWith(kb, { maxSteps });
    const contents = base.contents();
    const work = [...tests.map(testWork), ...sweepWork(base)];
    const before = this.transcripts(base, work);
    for (const text of edited) {
      const head = engineWith(text, { maxSteps });
      const reach = base.reachOf(contents, changesBetween(contents, head.contents()));
      for (const [index, after] of this.transcripts(head, work).entries()) {
        const isClear = !work[index].canMeet(reach);
        const isChanged = after !== before[index];
        if (isClear) this.count.clear++;
        if (isChanged) this.count.changed++;
        if (isClear && isChanged) this.escapes.push(`${work[index].text}\n;; on\n${kb}\n;; edited to\n${text}`);
      }
    }
  }

  /** At most `most` mutants of the KB, evenly spread, and the KB less each of as many forms. */
  editsOf(kb: string, most: number): string[] {
    const source = new Source('kb.km', kb);
    const spread = <Item>(items: readonly Item[]): Item[] =>
      items.filter((_, index) => index % Math.ceil(items.length / most) === 0);
    const mutants = spread(mutantsOf([source], engineWith(kb, { maxSteps: this.maxSteps }).kb));
    const cuts = spread([...readForms(source, () => {})]).map(({ span }) => ({ ...span, replacement: '' }));
    return [...mutants, ...cuts].map(
      ({ offset, end, replacement }) => kb.slice(0, offset) + replacement + kb.slice(end),
    );
  }

  private transcripts(engine: Engine, work: readonly Work[]): string[] {
    const start = engine.checkpoint();
    return work.map(({ text }) => {
      const seen = transcript(engine, text, { maxSteps: this.maxSteps });
      engine.rollback(start);
      return seen.join('\n');
    });
  }
}

interface Work {
  readonly text: string;
  readonly canMeet: (reach: Reach) => boolean;
}

function testWork(text: string): Work {
  const forms = [...readForms(new Source('test.km', text), () => {})].map(({ term }) => term);
  return { text, canMeet: (reach) => reach.canMeet(forms) };
}

function sweepWork({ kb }: Engine): Work[] {
  const named = kb.frames().filter((name) => !name.isAnonymous && !name.isTag);
  return named
    .flatMap((frame) => probesOf(frame, kb, { classes: [] }))
    .map((probe) => ({
      text: `(new-situation) ${printTerm(queryOf(probe))}`,
      canMeet: (reach) => reach.canMeetAt(probe.frame, probe.slot),
    }));
}
