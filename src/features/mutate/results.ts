import { type Location, type Problem, textIn } from '../../km/index.ts';
import type { Shard } from '../../threads/shard.ts';
import type { Mutant } from './operators/index.ts';

// Everything here is plain data. Paths are relative to the working directory, with `/`.

/** A scenario on which the KB and a mutant answer differently. */
export interface MutantWitness {
  /** The forms to evaluate on the freshly loaded KB, ahead of the query. */
  readonly steps: readonly string[];
  readonly query: string;
  /** Today's answer, and the mutant's: as a spec would expect them, or `error: ` and the error's code. */
  readonly answer: string;
  readonly mutantAnswer: string;
}

/** The text from `line` and `column` up to `endLine` and `endColumn` is `original`, and the mutant has `replacement` there. */
export interface PlacedMutant extends Location {
  readonly endLine: number;
  /** Exclusive. */
  readonly endColumn: number;
  readonly operator: string;
  readonly original: string;
  readonly replacement: string;
  /** What it edits, such as `the parts of every Car`. */
  readonly subject: string;
}

export interface PlacedTest {
  readonly file: string;
  readonly line: number;
  readonly name: string;
}

export interface MutantResult extends PlacedMutant {
  /** `invalid`: the KB no longer loads. `ignored`: it survived, and a comment in the KB allows that. */
  readonly status: 'killed' | 'survived' | 'invalid' | 'ignored';
  /** The test that failed. */
  readonly killedBy?: PlacedTest;
  /** It was killed by a limit on steps or depth, and not by a wrong answer. */
  readonly ranAway?: true;
  /** The tests that read what it changes, as indexes into the result's `tests`. */
  readonly coveredBy: readonly number[];
  /** On a survivor, if one was found. A survivor without one is undecided. */
  readonly witness?: MutantWitness;
  /** On an undecided survivor: how many valid cases reached it. */
  readonly cases?: number;
  /** On an ignored one: the reason that the comment gives. */
  readonly reason?: string;
}

export interface MutateSummary {
  readonly mutants: number;
  readonly killed: number;
  readonly survived: number;
  readonly invalid: number;
  readonly ignored: number;
  /** Those of the survivors that have no witness. */
  readonly undecided: number;
  /** The percentage killed of those killed and survived, rounded down to a tenth. Null if there are none. */
  readonly score: number | null;
}

/** What became of the tests of a generated spec that no longer passed. */
export interface Regenerated {
  readonly file: string;
  /** How many have new answers, and how many are new. */
  readonly changed: number;
  readonly added: number;
  /** The names of those that are gone. */
  readonly dropped: readonly string[];
}

export interface MutateResult {
  /** Of the specs as they were before anything was saved. */
  readonly summary: MutateSummary;
  /** In the KB's order, under any number of jobs. */
  readonly mutants: readonly MutantResult[];
  /** All that could kill a mutant, in the order of the specs. */
  readonly tests: readonly PlacedTest[];
  /** With `save`: the spec, and how many tests were added to it. */
  readonly saved?: { readonly file: string; readonly tests: number };
  /** With `save`: the generated specs that were first brought up to date. */
  readonly regenerated?: readonly Regenerated[];
  /** Present if only some of the mutants were tried: those of a shard, of some files, or of the forms edited since a base. */
  readonly partial?: { readonly shard?: Shard; readonly only?: readonly string[]; readonly base?: string };
  /** The text of each file that has a mutant. */
  readonly sources: Readonly<Record<string, string>>;
  /** With status 1, that the score is too low. With status 2, why no mutant was tried. */
  readonly problems: readonly Problem[];
  readonly seconds: number;
  /** 0: done, whatever survived. 1: the score is below `minScore`. 2: it could not be done. */
  readonly exitCode: 0 | 1 | 2;
}

export function placeMutant(mutant: Mutant): PlacedMutant {
  const { source, offset, end, operator, replacement, statement } = mutant;
  const { line: endLine, column: endColumn } = source.locate(end);
  const original = textIn(mutant);
  return { ...source.locate(offset), endLine, endColumn, operator, original, replacement, subject: statement.subject };
}

export function summarize(mutants: readonly Pick<MutantResult, 'status' | 'witness'>[]): MutateSummary {
  const count = (status: MutantResult['status']): number => mutants.filter((each) => each.status === status).length;
  const killed = count('killed');
  const survived = count('survived');
  const score = killed + survived === 0 ? null : Math.floor((1000 * killed) / (killed + survived)) / 10;
  const undecided = mutants.filter(({ status, witness }) => status === 'survived' && witness === undefined).length;
  const [invalid, ignored] = [count('invalid'), count('ignored')];
  return { mutants: mutants.length, killed, survived, invalid, ignored, undecided, score };
}
