import { explainLast, graphOfLast, Trace, type WhyResult } from '../features/explain/index.ts';
import { findName, type Whereabouts } from '../features/where/index.ts';
import { DiskFiles } from '../kb/files/disk-files.ts';
import { loadKb } from '../kb/load-kb.ts';
import { Refusal } from '../kb/refusal.ts';
import {
  type Budget,
  classesInName,
  createEngine,
  type Engine,
  isError,
  type KbView,
  list,
  type Problem,
  printTerm,
  readScript,
  type Sym,
  type Term,
  textIn,
} from '../km/index.ts';
import type { NewStep } from '../spec/index.ts';
import { runScript } from '../workspace/script.ts';
import { PromptHost } from './prompt-host.ts';
import { INPUT, type Reply, type Setup, type WhyRequest } from './protocol.ts';
import { Transcript } from './transcript.ts';

/** The engine behind `eval`, `why` and `repl`. `load` must be its first call. */
export class EngineService {
  private engine!: Engine;
  private host!: PromptHost;
  private transcript: Transcript | undefined;
  private trace!: Trace;
  private last: { readonly form: string; readonly reply: Reply } | undefined;

  constructor(private readonly setup: Setup) {}

  /** Starts again, from the KB's files as they are now. */
  load(): Problem[] {
    const { cwd, files, isRecorded } = this.setup;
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

  /** `form` is the text of exactly one form. Throws `Refusal` if the engine is of no further use. */
  evaluate(form: string): Reply {
    const [read] = readScript(form, INPUT).forms;
    const { term } = read;
    this.trace.nextForm();
    this.host.typed = term;
    const outcome = runScript(this.engine, [read], { budget: this.budget });
    const { values, output, error } = outcome;
    if (error?.code === 'stack-overflow') throw new Refusal([error]);
    this.transcript?.add(form, term, outcome);
    const answer = printAnswer(values, this.engine.kb);
    const reply = error ? { output, error, ...(error.code === 'short-path' && { answer }) } : { output, answer };
    this.last = { form, reply };
    return reply;
  }

  why({ forms, missing, gathersGraph }: WhyRequest): WhyResult {
    const scripts = forms.map((text) => readScript(text, INPUT));
    const texts = scripts.flatMap((script) => script.forms.map(({ span }) => textIn(span)));
    const value = readScript(missing ?? '', INPUT);
    const wanted = value.forms.map(({ term }) => term);
    const problems = [...scripts, value].flatMap((script) => script.problems);
    const reject = (message: string): number => problems.push({ severity: 'error', code: 'usage', message });
    if (missing !== undefined && wanted.length !== 1 && problems.length === 0) reject('--missing takes one value.');
    if (texts.length === 0 && this.last === undefined && problems.length === 0) reject('There is no form to explain.');
    if (problems.some(isError)) return { forms, missing, why: [], problems, exitCode: 2 };
    this.engine.observe(this.trace);
    for (const text of texts) if (this.evaluate(text).error) break;
    const { form = '', reply = { output: '', answer: 'NIL' } } = this.last ?? {};
    this.engine.setBudget(this.budget);
    const steps = scripts.flatMap((script) => script.forms.map(({ term }) => term));
    const graph = gathersGraph ? graphOfLast(this.engine, this.trace, { steps, error: reply.error }) : undefined;
    const asked = { forms: texts.length > 0 ? texts : [form], missing, ...(graph && { graph }) };
    const why = explainLast(this.engine, this.trace, { missing: wanted, error: reply.error });
    if (reply.error) return { ...asked, why, problems: [...problems, reply.error], exitCode: 1 };
    return { ...asked, answer: reply.answer, why, problems, exitCode: 0 };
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
    return findName(name, this.setup.files, this.setup.cwd);
  }

  /** Tests that end in the last query and its answer, the shortest first. None, if there is no such answer. */
  tests(): NewStep[][] {
    return this.transcript?.tests() ?? [];
  }
}

/** An answer as KM's prompt prints it: in KM's order, under KM's names, with a comment where a name says too little. */
function printAnswer(values: readonly Term[], kb: KbView): string {
  const name = (each: Sym): string | undefined => {
    const remark = each.isAnonymous && kb.commentsNames() && remarkOn(each, kb);
    return remark ? `${printTerm(each)} #|${remark}|#` : undefined;
  };
  return printTerm(list(values), { name });
}

function remarkOn(instance: Sym, kb: KbView): string | undefined {
  const tags = kb.tagsOf(instance);
  if (tags.length > 0) return tags.map((tag) => printTerm(tag)).join(' ');
  const classes = kb
    .classesOf(instance)
    .map(({ name }) => name)
    .join('&');
  return classesInName(instance).includes(classes) ? undefined : `"a ${classes}"`;
}
