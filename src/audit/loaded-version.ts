import { CompareError, Labels, recordAnswer } from '../compare/index.ts';
import { openFiles } from '../kb/files/open-files.ts';
import { GitError } from '../kb/git/index.ts';
import { kbHost, type Lookup, loadKb } from '../kb/load-kb.ts';
import {
  type Checkpoint,
  createEngine,
  type Engine,
  type KbView,
  type Outcome,
  type Problem,
  readTerm,
  Source,
  Sym,
  type Term,
} from '../km/index.ts';
import { type Answer, ownLabel } from './answer.ts';
import { INSTANCE_OF, newInstanceOf, type Probe, queryOf } from './probe.ts';
import { type Version } from './version.ts';

const NEW_SITUATION = readTerm('(new-situation)');

/** The instance that a question about a class makes first, and the classes that it turns out to have. */
export interface Sample {
  readonly instance?: Sym;
  readonly classes: readonly Sym[];
}

/** A version in an engine of its own. Each question starts from the same state: the KB, and a new situation. */
export class LoadedVersion {
  readonly engine: Engine;
  /** Every file that was read, those that `load-kb` asked for included, in order. */
  readonly sources: Source[] = [];
  readonly problems: Problem[];
  /** The classes and named instances that the KB says something about. */
  readonly frames: ReadonlySet<Sym>;
  /** What `load-kb` has read for the present question. */
  lateSources: Source[] = [];
  /** Counts the times that `load-kb` has looked for a file. */
  fileRequests = 0;
  /** Why a file that `load-kb` asked for is not to be had. Then this is not the whole version. */
  unavailable: GitError | undefined;
  private start: { readonly checkpoint: Checkpoint; readonly error: Problem | undefined } | undefined;

  constructor(
    { origin, paths }: Version,
    cwd: string,
    private readonly maxSteps: number,
  ) {
    const files = openFiles(origin, cwd);
    this.engine = createEngine(kbHost(files, { onLookup: (lookup) => this.note(lookup) }));
    this.problems = loadKb(this.engine, files, paths, { onRead: (source) => this.sources.push(source) });
    this.frames = new Set(this.engine.kb.frames().filter((name) => !name.isAnonymous && !name.isTag));
  }

  /** 0: the version does not have the frame. 1: it has, but as neither a class nor an instance of one. 2: as either. */
  standing(frame: Sym): 0 | 1 | 2 {
    const kb = this.view();
    if (kb.isBuiltIn(frame) || kb.isClass(frame) || kb.storedValues(frame, INSTANCE_OF).length > 0) return 2;
    return this.frames.has(frame) ? 1 : 0;
  }

  private note({ source, error }: Lookup): void {
    this.fileRequests++;
    if (error instanceof GitError) this.unavailable ??= error;
    if (source) (this.start ? this.lateSources : this.sources).push(source);
  }

  /** Goes back to where questions start, and gives the error if there is no getting there. */
  reset(): Problem | undefined {
    if (this.start) this.engine.rollback(this.start.checkpoint);
    this.lateSources = [];
    this.engine.setBudget({ maxSteps: this.maxSteps });
    this.start ??= { error: this.engine.evaluate(NEW_SITUATION).error, checkpoint: this.engine.checkpoint() };
    return this.start.error;
  }

  /** The KB as it is where questions start. */
  view(): KbView {
    this.reset();
    return this.engine.kb;
  }

  evaluate(form: Term): Pick<Outcome, 'values' | 'error'> {
    const error = this.reset();
    return error ? { values: [], error } : this.engine.evaluate(form);
  }

  sample(className: Sym): Sample {
    const [instance] = this.evaluate(newInstanceOf(className)).values;
    if (!(instance instanceof Sym)) return { classes: [] };
    return { instance, classes: this.engine.kb.classesOf(instance) };
  }

  /** `instance` is the sample's. */
  ask(probe: Probe, instance: Sym | undefined): Answer {
    const { values, error } = this.evaluate(queryOf(probe));
    if (error || values.length === 0) return { values: [], error };
    const { kb } = this.engine;
    const labels = new Labels(kb);
    if (probe.onInstance && instance?.isAnonymous) labels.bind([[ownLabel(probe.frame), instance]]);
    try {
      return { values: recordAnswer(values, kb, labels) };
    } catch (thrown) {
      if (!(thrown instanceof CompareError)) throw thrown;
      return { values: [], error: { severity: 'error', code: 'size-limit', message: thrown.message } };
    }
  }
}
