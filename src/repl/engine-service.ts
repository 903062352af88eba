import { stemOf } from '../compare/index.ts';
import { DiskFiles } from '../kb/files/disk-files.ts';
import { loadKb } from '../kb/load-kb.ts';
import {
  createEngine,
  type Engine,
  type KbView,
  list,
  type Problem,
  printTerm,
  readForms,
  Source,
  type Sym,
  type Term,
} from '../km/index.ts';
import { findName, type Whereabouts } from '../where/find-name.ts';
import { PromptHost } from './prompt-host.ts';
import { INPUT, type Reply, type SavedStep, type Service, type Setup } from './protocol.ts';
import { Transcript } from './transcript.ts';

/** The engine behind `eval` and `repl`, the only commands under which a KB can write real files. */
export class EngineService implements Service {
  private engine!: Engine;
  private host!: PromptHost;
  private transcript: Transcript | undefined;

  constructor(private readonly setup: Setup) {}

  load(): Problem[] {
    const { cwd, files, isRecorded } = this.setup;
    const disk = new DiskFiles(cwd);
    this.host = new PromptHost(disk);
    this.engine = createEngine(this.host);
    this.transcript = isRecorded ? new Transcript(this.engine) : undefined;
    return loadKb(this.engine, disk, files);
  }

  evaluate(form: string): Reply {
    const { seconds, maxSteps, interrupt } = this.setup;
    const [{ term, span }] = readForms(new Source(INPUT, form), () => {});
    this.engine.setBudget({ seconds, maxSteps, interrupted: () => Atomics.load(interrupt, 0) !== 0 });
    this.host.typed = term;
    const outcome = this.engine.evaluate(term, { span });
    const { values, output, error } = outcome;
    // The engine's state is unknown now, so the thread must end.
    if (error?.code === 'stack-overflow') throw new Error(error.message);
    this.transcript?.add(form, term, outcome);
    return error ? { output, error } : { output, answer: printAnswer(values, this.engine.kb) };
  }

  complete(prefix: string): string[] {
    const { kb } = this.engine;
    const frames = kb.frames();
    const slots = [...kb.rules().map(({ slot }) => slot), ...frames.flatMap((frame) => kb.ownSlots(frame))];
    const names = new Set([...frames, ...slots].map(({ name }) => name));
    return [...names].filter((name) => name.startsWith(prefix)).sort();
  }

  where(name: string): Whereabouts {
    return findName(name, this.setup.files, this.setup.cwd);
  }

  tests(): SavedStep[][] {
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
  const stem = stemOf(instance);
  return classes === stem || classes === stem.replace(/^(Proto|Some)/, '') ? undefined : `"a ${classes}"`;
}
