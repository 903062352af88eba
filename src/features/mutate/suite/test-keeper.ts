import { getOrMake } from '../../../common/collections.ts';
import { showAnswer } from '../../../compare/index.ts';
import type { SlotTypes } from '../../../index/index.ts';
import { type Changes, descriptionOf, formOf, printTerm, type Reads, type Term } from '../../../km/index.ts';
import type { Entry } from '../../../search/archive/case-archive.ts';
import { type Departure, departureFrom, type Example, exampleOf, planOf } from '../../../search/archive/example.ts';
import type { Witness } from '../../../search/pair-runner.ts';
import type { MutantSandbox } from '../execution/mutant-sandbox.ts';
import { type Pinned, pinnedOf } from './pinned.ts';

/** A test that is still open to further questions. */
interface OpenTest {
  example: Example;
  readonly pinned: Pinned;
  /** Its steps before the first question, and what that is asked of. */
  readonly setting: string;
}

/** The tests that kill a mutant, and how one of them does. */
export interface Kept {
  readonly witness: Witness;
  readonly tests: readonly Pinned[];
}

const MOST_QUESTIONS = 12;
/** So many of the latest tests are tried on a survivor before it is searched. */
const MOST_RETRIED = 16;

/** Gives survivors the tests that are to be saved, and as few different ones as it cheaply can. The sandbox must hold the mutant. */
export class TestKeeper {
  private open: OpenTest[] = [];
  private readonly reads = new WeakMap<Example, { readonly reads: Reads | undefined }>();
  private pins = new Map<Entry, readonly Pinned[]>();

  constructor(
    private readonly sandbox: MutantSandbox,
    private readonly types: SlotTypes,
  ) {}

  /** The tests that follow then depend on no earlier mutant. */
  forget(): void {
    this.open = [];
    this.pins = new Map();
  }

  /** The first of the archive's entries that kills it, or else a test that was made for an earlier mutant. */
  known(entries: readonly Entry[], changes: Changes): Kept | undefined {
    for (const entry of entries) {
      for (const [index, example] of entry.entries()) {
        const departure = this.departure(example, changes);
        if (departure === undefined) continue;
        const tests = getOrMake(this.pins, entry, () =>
          entry.map((each) => pinnedOf(each, this.sandbox.original, this.types)),
        );
        return { ...this.kept(example, tests[index], departure), tests };
      }
    }
    for (const { example, pinned } of this.open.slice(0, MOST_RETRIED)) {
      const departure = this.departure(example, changes);
      if (departure) return this.kept(example, pinned, departure);
    }
    return undefined;
  }

  /** Adds the witness's question to a test that starts alike, if it still kills there, or else makes a test of it. */
  keep(witness: Witness): Kept {
    const { original, mutated } = this.sandbox;
    const { steps, query, before } = witness;
    const setting = [...steps, this.topicOf(query)].map((form) => printTerm(form)).join('\n');
    const host = this.open.find(
      (test) => test.setting === setting && test.example.length < steps.length + MOST_QUESTIONS,
    );
    const longer = host && exampleOf([...host.example, ...planOf([], [query])], original);
    const departure = longer && departureFrom(longer, mutated);
    // An error may leave the case in a state that no question should build on.
    const isAlike = longer?.at(-1)?.answer?.error?.code === before.error?.code && !host?.example.at(-1)?.answer?.error;
    if (host && longer && departure && isAlike) {
      const pinned = pinnedOf(longer, original, this.types);
      host.pinned.steps.push(pinned.steps[longer.length - 1]);
      host.pinned.title = pinned.title;
      host.example = longer;
      this.open = [host, ...this.open.filter((test) => test !== host)];
      return { ...this.kept(longer, host.pinned, departure), witness };
    }
    const example = [...planOf(steps, []), { form: query, isAsked: true, answer: before }];
    const pinned = pinnedOf(example, original, this.types);
    this.open.unshift({ example, pinned, setting });
    return { ...this.kept(example, pinned, { index: steps.length, answer: witness.after }), witness };
  }

  /** The facts of the instances of one class go together, and so do the pairs of a partition. */
  private topicOf(query: Term): Term {
    const { vocabulary } = this.types;
    const subject = subjectOf(query);
    const className = formOf(query).word === '&?' ? descriptionOf(subject)?.className : undefined;
    return (className ? vocabulary.partitions.of(className) : vocabulary.classesOf(subject)).at(0) ?? subject;
  }

  private departure(example: Example, changes: Changes): Departure | undefined {
    const { original, mutated } = this.sandbox;
    const { reads } = getOrMake(this.reads, example, () => original.track(() => exampleOf(example, original)));
    return reads === undefined || changes.touch(reads) ? departureFrom(example, mutated) : undefined;
  }

  private kept(example: Example, pinned: Pinned, { index, answer: after }: Departure): Kept {
    const { form: query, answer: before = { values: [] } } = example[index];
    pinned.steps[index].unlike.push(showAnswer(after));
    return {
      witness: { steps: example.slice(0, index).map(({ form }) => form), query, before, after },
      tests: [pinned],
    };
  }
}

function subjectOf(query: Term): Term {
  const { frames, members, left } = formOf(query);
  const inner = frames ?? members ?? left;
  return inner === undefined ? query : subjectOf(inner);
}
