import type { DiffLine } from '../../compare/index.ts';
import type { Location, Problem } from '../../km/index.ts';
import type { InstanceGraph, WhyNode } from '../explain/index.ts';
import type { ShardFindings } from './shard-findings.ts';

export type { DiffLine };

// Everything here is plain data. Paths are relative to the working directory, with `/`.

/** A rule behind a failed step. */
export interface RuleSource extends Location {
  /** `gave`: it gave an unexpected value. `tried`: it was tried for an answer that lacks a value. */
  readonly role: 'gave' | 'tried';
  /** Such as `the parts of every Car: (a Engine)`, on one line. */
  readonly rule: string;
}

/** A rule or a fact of the KB that a wrong answer rests on. */
export interface Ground extends Omit<Location, 'column'> {
  /** The rule, or what the reason says of the fact. */
  readonly text: string;
  /** It rests on no other line of the KB. */
  readonly isLast: boolean;
}

/** One side of a comparison in a claim, and its answer. */
export interface ComparedValue {
  readonly expression: string;
  readonly value: string;
}

/** A case that meets a claim's assumptions, and of which `holds` is not true. */
export interface Counterexample {
  /** The forms that make it, after the spec's `kb` and `setup`. */
  readonly steps: readonly string[];
  readonly values: readonly ComparedValue[];
}

export interface StepFailure {
  /**
   * - `mismatch`: the answer or the output is wrong, or an expected error did not come.
   * - `unrecorded`: the query has nothing to check yet.
   * - `error`: evaluation failed, or ran past a limit.
   * - `needs-lisp`: no verdict on the KB, which calls a Lisp function that nothing defines (`error.lispName`).
   * - `unchecked`: the step went as the spec says, but cannot have checked what was meant. `error` says why.
   */
  readonly kind: 'mismatch' | 'unrecorded' | 'error' | 'needs-lisp' | 'unchecked';
  /** One line that says what is wrong. */
  readonly message: string;
  /** Whole answers (or outputs) in canonical text. For `(left = right)` in a `.km` suite, the right and left sides. */
  readonly expected?: string;
  readonly actual?: string;
  /** The same, value by value. It may be long: reports for people should fold runs of `same`. */
  readonly diff?: readonly DiffLine[];
  readonly error?: Problem;
  readonly sources?: readonly RuleSource[];
  readonly counterexample?: Counterexample;
  /** @internal Under the option `gathersGraphs`. */
  readonly graph?: InstanceGraph;
  /** The reason for the wrong answer or the error, in a few nodes. */
  readonly why?: readonly WhyNode[];
  /** @internal Under the option `gathersGraphs`, if `why` was cut: the same, up to a few hundred nodes. */
  readonly wholeWhy?: readonly WhyNode[];
  /** @internal All the lines that the whole reason names. Absent if what the KB lacks may be to blame. */
  readonly grounds?: readonly Ground[];
}

export interface StepResult {
  readonly line: number;
  /** As typed; it may span lines. */
  readonly query: string;
  readonly status: 'passed' | 'failed';
  /** On a step that passed: its expected and actual answers, under the option `recordAnswers`. */
  readonly expected?: string;
  readonly actual?: string;
  /** Present exactly when the step failed. */
  readonly failure?: StepFailure;
}

export interface TestResult {
  /** The spec or suite; for one of the `test-cases`, the KB file that holds its forms. */
  readonly file: string;
  /** For one of the `test-cases`: the spec that asked for it. */
  readonly spec?: string;
  readonly line: number;
  readonly name: string;
  /** A `todo` test is `todo` whether it passed or not: see `todoPassed`. */
  readonly status: 'passed' | 'failed' | 'skipped' | 'todo';
  /** Why it is skipped or todo. */
  readonly reason?: string;
  /** It is marked `todo` but passed, so the mark can go. */
  readonly todoPassed?: true;
  /** The steps that ran. */
  readonly steps: readonly StepResult[];
  /** A fault that is no one step's: its KB or `setup` did not load, its worker died, or it checks nothing. */
  readonly error?: Problem;
  /** For a claim that ran: how many distinct cases met its assumptions. */
  readonly cases?: number;
  readonly seconds: number;
}

/** An answer that `update` wrote, or proposes to write. */
export interface Update {
  readonly file: string;
  readonly line: number;
  readonly test: string;
  readonly query: string;
  /** `todo`: the mark of a test that passes is taken off, so `after` is empty. */
  readonly key: 'expect' | 'output' | 'todo';
  /** Absent if there was nothing. */
  readonly before?: string;
  readonly after: string;
  readonly diff: readonly DiffLine[];
}

/** How often the tests took the `then` or the `else` of an `if`. An `else` that is not written has the place of its `if`. */
export interface BranchHits extends Omit<Location, 'file'> {
  readonly kind: 'then' | 'else';
  /** Where its `if` starts. */
  readonly conditional: Omit<Location, 'file'>;
  /** The number of tests that took it. */
  readonly hits: number;
}

/** How often the tests evaluated or enforced one rule. */
export interface RuleHits extends Location {
  /** The number of tests that used it. */
  readonly hits: number;
  /** Present if it has an `if`. */
  readonly branches?: readonly BranchHits[];
  /** @internal The text of a rule that is a name or a number. Several may share the place of the list that holds them. */
  readonly atom?: string;
}

/** A test that was found, whether or not `grep` and `shard` chose it. */
export interface RosterEntry {
  readonly file: string;
  readonly name: string;
  readonly isChosen: boolean;
}

export interface Summary {
  readonly tests: number;
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
  readonly todo: number;
  /** Under `--watch`: how many did not run again, because nothing that they read has changed. */
  readonly reused?: number;
}

export interface RunResult {
  readonly summary: Summary;
  /** In the order of the suites and their tests, under any number of jobs. */
  readonly tests: readonly TestResult[];
  /** @internal In the same order. With it, a report can name a test as every other shard would. */
  readonly roster?: readonly RosterEntry[];
  /** Faults of specs, KBs and the command line, each once. */
  readonly problems: readonly Problem[];
  /** What was written. A test that the updates mended counts as passed. */
  readonly updates: readonly Update[];
  /** With `coverage`: every rule of the suites' KBs and of their project's, by file, line and column. */
  readonly coverage?: readonly RuleHits[];
  /** @internal With the option `shard`. */
  readonly shard?: ShardFindings;
  /** For each suite, the absolute paths of the files and folders that its results depend on, itself first. */
  readonly dependencies: Readonly<Record<string, readonly string[]>>;
  /** `bail` ended the run before its last test. */
  readonly bailed: boolean;
  readonly seconds: number;
  /** 0: all passed. 1: a test failed, or there is an error. 2: the run could not be done as asked. */
  readonly exitCode: 0 | 1 | 2;
}
