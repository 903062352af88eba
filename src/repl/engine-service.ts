import { explainLast, graphOfLast, reworded, Trace } from '../features/explain/index.ts';
import { Bookmarks, type StepQuestion, StepVisit, type StepWhy, type VisitedStep } from '../features/run/index.ts';
import { findName, type Whereabouts } from '../features/where/index.ts';
import { DiskFiles } from '../kb/files/disk-files.ts';
import { loadKb } from '../kb/load-kb.ts';
import { asRefusal, Refusal } from '../kb/refusal.ts';
import {
  type Budget,
  createEngine,
  type Engine,
  isError,
  type Problem,
  printTerm,
  readScript,
  textIn,
} from '../km/index.ts';
import type { NewStep } from '../spec/index.ts';
import { runScript } from '../workspace/script.ts';
import { printAnswer } from './print-answer.ts';
import { PromptHost } from './prompt-host.ts';
import { INPUT, type Reply, type Setup, type WhyRequest } from './protocol.ts';
import { TestState } from './test-state.ts';
import { Transcript } from './transcript.ts';

/** The engine behind `eval`, `why` and `repl`. `load` must be its first call. */
export class EngineService {
  private engine!: Engine;
  /** Absent under `at`. */
  private host: PromptHost | undefined;
  private transcript: Transcript | undefined;
  private trace!: Trace;
  private last: { readonly form: string; readonly reply: Reply } | undefined;
  private readonly bookmark: Bookmarks;
  private visit: StepVisit | undefined;
  /** Present at a prompt that has a `visit`. */
  private state: TestState | undefined;

  constructor(private readonly setup: Setup) {
    this.bookmark = new Bookmarks(setup.at ? [setup.at.place] : [], setup.cwd);
  }

  /** Starts again, from the KB's files as they are now. Throws `Refusal`, and changes nothing, if `at` has no test. */
  load(): Problem[] {
    const { cwd, files, isRecorded, at } = this.setup;
    if (at) {
      this.visit = new StepVisit(this.bookmark.paths()[0], at, cwd);
      if (isRecorded) this.enter(this.visit);
      return [...this.visit.problems];
    }
    const disk = new DiskFiles(cwd);
    this.host = new PromptHost(disk, files);
    this.engine = createEngine(this.host);
    this.transcript = isRecorded ? new Transcript(this.engine) : undefined;
    this.trace = new Trace(this.engine.kb);
    this.last = undefined;
    const problems = loadKb(this.engine, disk, files);
    if (isRecorded) this.engine.observe(this.trace);
    return problems;
  }

  private enter(visit: StepVisit): void {
    this.state = new TestState(visit);
    this.engine = visit.session.engine;
    this.trace = this.state.trace;
    this.transcript = this.state.transcript;
    this.last = undefined;
  }

  /** The step of `at`. `blocked`: its test cannot be started. */
  step(): VisitedStep | 'blocked' | undefined {
    return this.visit && (this.visit.step ?? 'blocked');
  }

  /** `form` is the text of exactly one form. Throws `Refusal` if the engine is of no further use. */
  evaluate(form: string): Reply {
    const [read] = readScript(form, INPUT).forms;
    this.trace.nextForm();
    const { term, error: obstacle } = this.state?.read(read.term) ?? { term: read.term };
    if (obstacle) {
      this.transcript?.forgetLastQuery();
      return this.keep(form, { output: '', error: obstacle });
    }
    if (this.host) this.host.typed = term;
    const outcome = runScript(this.engine, [{ ...read, term }], { budget: this.budget });
    if (outcome.error?.code === 'stack-overflow') throw new Refusal([outcome.error]);
    this.transcript?.add(term === read.term ? form : printTerm(term), term, outcome);
    this.state?.names?.meet(outcome.values);
    const [answer, output] = [printAnswer(outcome.values, this.engine.kb), outcome.output].map(this.shown);
    if (outcome.error === undefined) return this.keep(form, { output, answer });
    const error = { ...outcome.error, message: this.shown(outcome.error.message) };
    return this.keep(form, { output, error, ...(error.code === 'short-path' && { answer }) });
  }

  private keep(form: string, reply: Reply): Reply {
    this.last = { form, reply };
    return reply;
  }

  private readonly shown = (text: string): string => this.state?.names?.shown(text) ?? text;

  why({ forms, missing, gathersGraph }: WhyRequest): StepWhy {
    const scripts = forms.map((text) => readScript(text, INPUT));
    const texts = scripts.flatMap((script) => script.forms.map(({ span }) => textIn(span)));
    const value = readScript(missing ?? '', INPUT);
    const wanted = value.forms.map(({ term }) => term);
    const problems = [...scripts, value].flatMap((script) => script.problems);
    const reject = (message: string): number => problems.push({ severity: 'error', code: 'usage', message });
    if (missing !== undefined && wanted.length !== 1 && problems.length === 0) reject('--missing takes one value.');
    const hasNoForm = texts.length === 0 && this.last === undefined;
    if (hasNoForm && !this.visit?.step && problems.length === 0) reject('There is no form to explain.');
    if (problems.some(isError)) return { forms, missing, why: [], problems, exitCode: 2 };
    if (hasNoForm && this.visit)
      return { ...this.whyStep(this.visit, { missing: wanted.at(0), gathersGraph }), missing };
    this.engine.observe(this.trace);
    for (const text of texts) if (this.evaluate(text).error) break;
    const { form = '', reply = { output: '', answer: 'NIL' } } = this.last ?? {};
    this.engine.setBudget(this.budget);
    const steps = scripts.flatMap((script) => script.forms.map(({ term }) => term));
    const graph = gathersGraph ? graphOfLast(this.engine, this.trace, { steps, error: reply.error }) : undefined;
    const asked = { forms: texts.length > 0 ? texts : [form], missing, ...(graph && { graph }) };
    const { term, error } = (wanted.length > 0 && this.state?.read(wanted[0])) || { term: wanted.at(0) };
    if (error) return { ...asked, why: [], problems: [error], exitCode: 2 };
    const question = { missing: term === undefined ? [] : [term], error: reply.error };
    const why = reworded(explainLast(this.engine, this.trace, question), this.shown);
    if (reply.error) return { ...asked, why, problems: [...problems, reply.error], exitCode: 1 };
    return { ...asked, answer: reply.answer, why, problems, exitCode: 0 };
  }

  /** A prompt is left in the state before the step. */
  private whyStep(visit: StepVisit, question: StepQuestion): StepWhy {
    try {
      return visit.explain(question);
    } catch (error) {
      return { forms: [], why: [], problems: asRefusal(error).problems, exitCode: 2 };
    } finally {
      if (this.state) this.enter(visit);
    }
  }

  /** For one form, or for one explanation. */
  private get budget(): Budget {
    const { seconds, maxSteps, interrupt } = this.setup;
    return { seconds, maxSteps, interrupted: () => Atomics.load(interrupt, 0) !== 0 };
  }

  /** The names of the KB's frames and slots that start with `prefix`. */
  complete(prefix: string): string[] {
    const { kb } = this.engine;
    const frames = kb.frames();
    const slots = [...kb.rules().map(({ slot }) => slot), ...frames.flatMap((frame) => kb.ownSlots(frame))];
    const names = new Set([...frames, ...slots].map(({ name }) => name));
    return [...names].filter((name) => name.startsWith(prefix)).sort();
  }

  /** Where the KB's files, as they are now, have the name. */
  where(name: string): Whereabouts {
    return findName(name, this.visit?.suite.kb ?? this.setup.files, this.setup.cwd);
  }

  /**
   * Tests that end in the last query and its answer, the shortest first. None, if there is no such answer.
   * `kb` is the one that the spec of `at` names.
   */
  tests(): { candidates: NewStep[][]; kb?: string[] } {
    return { candidates: (this.state ?? this.transcript)?.tests() ?? [], kb: this.state?.namedKb(this.setup.cwd) };
  }
}
