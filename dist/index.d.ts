interface RunOptions {
    /** What relative paths, given and reported, are relative to. Default: the process's working directory. */
    readonly cwd?: string;
    /** Files, folders or globs for the specs and `.km` suites that name no KB. They take the place of the project file's KB. */
    readonly kb?: readonly string[];
    /** Runs only the tests whose name contains this text. */
    readonly grep?: string;
    /** Stops after the first failed test. */
    readonly bail?: boolean;
    /** Makes an error of each warning. */
    readonly strict?: boolean;
    /** Threads to run tests on. Default: one, and more once the work has shown that it repays their start-up. */
    readonly jobs?: number;
    readonly shard?: Shard;
    /** Seconds for one test. Default: the project file's, or else 30. */
    readonly timeout?: number;
    /** Evaluation steps for one test. Default: the project file's. */
    readonly maxSteps?: number;
    /** Varies the cases that claims are put to. Default: 1. */
    readonly seed?: number;
    readonly coverage?: boolean;
    /** Fails the run if the tests use less than this percentage of the rules. Default, for all the tests: the project file's. */
    readonly minCoverage?: number;
    /** Gives `expected` and `actual` for steps that passed, too. */
    readonly recordAnswers?: boolean;
    /** Writes the actual answer over each wrong or missing one. A function is asked about each in turn. */
    readonly update?: boolean | ((proposal: Update) => Promise<UpdateChoice>);
    /** Called once, before any test runs. */
    readonly onStart?: (plan: {
        readonly files: number;
        readonly tests: number;
    }) => void;
    /** Called as soon as all earlier tests have been reported. */
    readonly onTest?: (test: TestResult) => void;
    /** Called ahead of the tests that the problem affects. */
    readonly onProblem?: (problem: Problem) => void;
}
/** One of `count` parts of some work, as in `--shard 2/3`. `index` counts from 1. */
interface Shard {
    readonly index: number;
    readonly count: number;
}
/** An answer that `update` wrote, or proposes to write. */
interface Update {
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
/** One value of an answer, or one line of printed output, in canonical text. */
interface DiffLine {
    /** `missing` was expected and did not come; `unexpected` came and was not expected. */
    readonly kind: 'same' | 'missing' | 'unexpected';
    readonly text: string;
}
type UpdateChoice = 'accept' | 'skip' | 'accept-all' | 'quit';
interface TestResult {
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
interface StepResult {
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
interface StepFailure {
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
    /** The reason for the wrong answer or the error, in a few nodes. */
    readonly why?: readonly WhyNode[];
}
/** Something wrong with a KB, a spec or a query, as plain data. */
interface Problem extends Partial<Location> {
    readonly severity: 'error' | 'warning';
    readonly code: ProblemCode;
    /** With `line` and `column`, the range of the text that it is about. The end is exclusive. */
    readonly endLine?: number;
    readonly endColumn?: number;
    readonly message: string;
    /** What to change, as a sentence. */
    readonly fix?: string;
    /** The fix as an edit, where it is one: the text to put in the place of the range. */
    readonly replacement?: string;
    /** The offending line, and the index in it that a caret should point at. */
    readonly excerpt?: {
        readonly text: string;
        readonly caret: number;
    };
    /** Other places that take part: each link of a cycle, or the goals of a runaway rule. */
    readonly related?: readonly (Partial<Location> & {
        readonly note: string;
    })[];
    /** Forms to evaluate on the freshly loaded KB, and then the query that shows it. */
    readonly witness?: {
        readonly steps: readonly string[];
        readonly query: string;
    };
    /** With the code `needs-lisp`: the function or operator that nothing defines. */
    readonly lispName?: string;
    /** With `needs-lisp` or `unsupported`: KM as it comes gives an error here too. */
    readonly isKmsError?: boolean;
}
/** A place in a file, as plain data. Lines and columns count from 1. */
interface Location {
    readonly file: string;
    readonly line: number;
    readonly column: number;
}
type ProblemCode = ErrorCode | (typeof LINT_CODES)[number] | CheckCode | 'skipped-lisp' | 'lisp-redefinition' | CommandCode;
/** Ends the evaluation of a form. */
type ErrorCode = 'syntax' | 'unknown-form' | 'malformed' | 'reserved-word'
/** The form still has its answer. */
 | 'short-path' | 'top-level-nil' | 'wrong-count' | 'wrong-type' | 'no-value' | 'unbound-variable' | 'unification' | 'constraint' | 'taxonomy-cycle' | 'situation' | 'prototype' | 'arithmetic' | 'file' | 'unsupported' | 'lisp' | 'needs-lisp' | 'size-limit' | 'step-limit' | 'depth-limit' | 'timeout' | 'interrupted'
/** The thread's own stack ran out. The engine's state is then unknown: discard it. */
 | 'stack-overflow'
/** A fault of km-test itself. */
 | 'internal';
/** Every code that lint reports. */
declare const LINT_CODES: readonly ['syntax', 'malformed', 'unknown-form', 'reserved-word', 'taxonomy-cycle', 'file', 'size-limit', 'undeclared-class', 'undeclared-slot', 'undeclared-instance', 'unfollowed-load', 'missing-every', 'instance-of-under-every', 'slot-as-class', 'unknown-operator', 'needs-lisp', 'top-level-nil', 'arithmetic-precedence', 'short-path', 'ignored-default', 'malformed-description', 'out-of-range', 'out-of-domain', 'missing-step', 'impossible-comparison', 'too-many-values', 'disjoint-superclasses', 'misspelt-constant', 'wrong-type', 'unused-allow'];
type CheckCode = (typeof CHECK_CODES)[number];
/** Every code that `check` reports beside those of lint and of loading. */
declare const CHECK_CODES: readonly ['no-instance', 'always-fails', 'can-fail', 'unmeetable-definition', 'impossible-action', 'dead-branch', 'untaken-branch'];
/** About specs, tests and what a command was asked to do. */
type CommandCode = 'usage' | 'invalid-spec' | 'invalid-project' | 'no-tests' | 'no-cases' | 'no-kb' | 'no-rules' | 'unused-kb' | 'unknown-name' | 'unknown-label' | 'match-limit' | 'cannot-fail' | 'unchecked-error' | 'errors-off' | 'empty-suite' | 'all-skipped' | 'stale-todo' | 'min-coverage' | 'min-score' | 'specs-fail' | 'base' | 'history' | 'shallow-clone' | 'uncommitted' | 'type-conflict' | 'update' | 'locked' | 'not-saved' | 'rename' | 'not-run' | 'not-loaded' | 'invalid-report' | 'missing-shard';
/** A rule behind a failed step. */
interface RuleSource extends Location {
    /** `gave`: it gave an unexpected value. `tried`: it was tried for an answer that lacks a value. */
    readonly role: 'gave' | 'tried';
    /** Such as `the parts of every Car: (a Engine)`, on one line. */
    readonly rule: string;
}
/** A case that meets a claim's assumptions, and of which `holds` is not true. */
interface Counterexample {
    /** The forms that make it, after the spec's `kb` and `setup`. */
    readonly steps: readonly string[];
    readonly values: readonly ComparedValue[];
}
/** One side of a comparison in a claim, and its answer. */
interface ComparedValue {
    readonly expression: string;
    readonly value: string;
}
/** One step of an explanation. Its children say why it holds, and a node with none is a deciding fact. */
interface WhyNode {
    /** A sentence on one line. */
    readonly text: string;
    /** Where the rule or fact is written, if it is written in a file. */
    readonly file?: string;
    readonly line?: number;
    readonly children: readonly WhyNode[];
    /** What decided is that the KB lacks something. The place is then only where that was missed. */
    readonly absent?: true;
    /** How many nodes were cut below this one. On the last root, it also counts the roots that were cut after it. */
    readonly omitted?: number;
}
interface RunResult {
    readonly summary: Summary;
    /** In the order of the suites and their tests, under any number of jobs. */
    readonly tests: readonly TestResult[];
    /** Faults of specs, KBs and the command line, each once. */
    readonly problems: readonly Problem[];
    /** What was written. A test that the updates mended counts as passed. */
    readonly updates: readonly Update[];
    /** With `coverage`: every rule of the suites' KBs and of their project's, by file, line and column. */
    readonly coverage?: readonly RuleHits[];
    /** For each suite, the absolute paths of the files and folders that its results depend on, itself first. */
    readonly dependencies: Readonly<Record<string, readonly string[]>>;
    /** `bail` ended the run before its last test. */
    readonly bailed: boolean;
    readonly seconds: number;
    /** 0: all passed. 1: a test failed, or there is an error. 2: the run could not be done as asked. */
    readonly exitCode: 0 | 1 | 2;
}
interface Summary {
    readonly tests: number;
    readonly passed: number;
    readonly failed: number;
    readonly skipped: number;
    readonly todo: number;
    /** Under `--watch`: how many did not run again, because nothing that they read has changed. */
    readonly reused?: number;
}
/** How often the tests evaluated or enforced one rule. */
interface RuleHits extends Location {
    /** The number of tests that used it. */
    readonly hits: number;
    /** Present if it has an `if`. */
    readonly branches?: readonly BranchHits[];
}
/** How often the tests took the `then` or the `else` of an `if`. An `else` that is not written has the place of its `if`. */
interface BranchHits extends Omit<Location, 'file'> {
    readonly kind: 'then' | 'else';
    /** Where its `if` starts. */
    readonly conditional: Omit<Location, 'file'>;
    /** The number of tests that took it. */
    readonly hits: number;
}
/**
 * Runs the specs and `.km` suites that the paths name; with none, the project file's, or else those in specs/ or the
 * working directory. A path such as `car.spec.yaml:12` runs only the test at that line.
 * Bad input never makes it throw: it shows in the result's `problems` and `exitCode`.
 */
declare function runSpecs(paths?: readonly string[], options?: RunOptions): Promise<RunResult>;
interface Answer {
    readonly values: readonly Value[];
    /** The answer as KM prints it: `(_Engine2 _Chassis3)`, or `NIL`. */
    readonly text: string;
    /** What the query printed. */
    readonly output: string;
}
/** A KM value as plain data. A ratio is rounded to a number, and `(:seq 1 2)` is `[{ name: ':seq' }, 1, 2]`. */
type Value = number | bigint | string | Name | readonly Value[];
/** A KM name, such as `*Red` or `_Car1`. A JavaScript string is a KM string. */
interface Name {
    readonly name: string;
}
/** A state that its engine can return to. */
interface Checkpoint {
    readonly depth: number;
}
declare function createEngine({ cwd, timeout, maxSteps }?: EngineOptions): Engine;
interface EngineOptions {
    /** What relative paths are relative to. Default: the process's working directory. */
    readonly cwd?: string;
    /** Seconds for one `ask`, or for loading one file. Default: 30. */
    readonly timeout?: number;
    /** Evaluation steps for one `ask`. */
    readonly maxSteps?: number;
}
/** One KM world. Engines share nothing, and none writes a file. */
interface Engine {
    /** Loads files, folders and globs. Throws `KmProblemsError` with every error; the forms without one stay loaded. */
    load(...paths: string[]): void;
    /** Like `load`, for KM text. `file` is the name that errors give it. */
    loadText(text: string, file?: string): void;
    /** Evaluates each form as the `KM>` prompt does, and gives the last answer. Throws `KmProblemsError` at an error. */
    ask(query: string): Answer;
    checkpoint(): Checkpoint;
    /** Undoes all that happened since, later checkpoints too. The checkpoint can be used again. */
    rollback(checkpoint: Checkpoint): void;
    /** Lets Lisp escapes call the procedure: after `define('double', …)`, `#'(LAMBDA () (DOUBLE 2))` does. */
    define(name: string, procedure: (...args: Value[]) => Result): void;
}
/** What a procedure may return: `true` is `t`, and `false` or nothing is no value. */
type Result = Value | boolean | undefined;
/** A query or a KB had mistakes. The message lists them with their places. */
declare class KmProblemsError extends Error {
    readonly problems: readonly Problem[];
    readonly name = "KmProblemsError";
    constructor(problems: readonly Problem[]);
}
export { RunOptions, RunResult, runSpecs, StepResult, Summary, TestResult, Problem, Answer, Checkpoint, createEngine, Engine, EngineOptions, KmProblemsError, Name, Result, Value };
