import { getOrMake, indexBy } from '../../../common/collections.ts';
import { anonymousNames } from '../../../compare/index.ts';
import {
  type Engine,
  isLimit,
  isNamedInstance,
  type KbView,
  kindOf,
  list,
  looksLikeInverse,
  namesIn,
  type Outcome,
  type Problem,
  SLOTS,
  Sym,
  sameTerm,
  slotQuery,
  type Term,
  W,
} from '../../../km/index.ts';
import { runScript } from '../../../workspace/script.ts';
import type { Goal, Trace } from '../trace.ts';
import { type AskedSlot, answerGoal, askedSlots, goalsOfQuery } from './question.ts';

/** What a slot holds. An error is an answer too. */
export interface Content {
  readonly values: readonly Term[];
  readonly error?: Problem;
  /** KM was asked for it, so it has no other values. What is only stored may be a part of them. */
  readonly isWorkedOut?: boolean;
}

/** What the trace does not tell of its last form: the error that it ended in, and the forms that led up to it. */
export interface Asked {
  readonly error?: Problem;
  readonly steps?: readonly Term[];
}

/** The instances of one engine after a query. It is of use only within `withScene`. */
export class Scene {
  readonly kb: KbView;
  readonly goals: ReadonlyMap<number, Goal>;
  readonly asked: readonly AskedSlot[];
  private readonly answers = new Map<Sym, Map<Sym, Content>>();
  /** These two hold until KM is next asked, which may unify frames. */
  private readonly contents = new Map<Sym, Map<Sym, Content>>();
  private askedByHolder: Map<Sym, AskedSlot[]> | undefined;

  constructor(
    private readonly engine: Engine,
    root: Goal | undefined,
    private readonly outcome: Asked,
  ) {
    this.kb = engine.kb;
    this.goals = goalsOfQuery(root);
    this.asked = askedSlots([...this.goals.values()]);
    const situation = root && answerGoal(root).situation;
    if (situation !== undefined && situation !== root?.situation) this.evaluate(list([W.inSituation, situation]));
  }

  /** The answer's instances, those inside its values too. */
  get inAnswer(): Sym[] {
    const root = this.goals.get(0);
    // A `(left = right)` that is false has no values, so those of its left side stand in for them.
    const values = root ? [root, answerGoal(root)].flatMap((goal) => goal.values ?? []) : [];
    return this.framesAmong(namesIn(values)).filter((name) => this.hasBox(name));
  }

  /** Where a drawing starts: what the query asks about, names or makes, then its answer, and what the steps name. */
  get roots(): Sym[] {
    const given = [...this.goals.values()].toReversed().flatMap(({ values = [] }) => values);
    const named = namesIn([this.goals.get(0)?.expression ?? [], given].flat());
    const all = [
      ...this.framesAmong(this.asked.toReversed().flatMap(({ holders }) => holders)),
      ...this.framesAmong(named),
      ...this.inAnswer,
      ...this.framesAmong(namesIn(this.outcome.steps ?? [])),
    ];
    return [...new Set(all)].filter((name) => this.hasBox(name));
  }

  /** A name such as `*Red`, which is only ever a value, reads better as a plain one. */
  hasBox(name: Sym): boolean {
    const { kb } = this;
    if (this.askedOf(name).length > 0) return true;
    if (!kb.knows(name) || kb.isBuiltIn(name) || kb.isClass(name)) return false;
    if (kb.classesOf(name).some((each) => kb.isSubclass(each, W.Situation))) return false;
    if (name.isAnonymous) return true;
    return isNamedInstance(name) && [...this.slotsOf(name).keys()].some((slot) => !looksLikeInverse(slot));
  }

  askedOf(frame: Sym): AskedSlot[] {
    this.askedByHolder ??= indexBy(this.asked, ({ holders }) => new Set(this.framesAmong(holders)));
    return this.askedByHolder.get(frame) ?? [];
  }

  /** Those that the query asks for come first, and are there even if they are empty. */
  slotsOf(frame: Sym): ReadonlyMap<Sym, Content> {
    return getOrMake(this.contents, frame, () => this.read(frame));
  }

  /** The slots that had a value in another situation, which may have carried over unasked. */
  carriedSlots(frame: Sym): Sym[] {
    return this.kb.slotsInOtherSituations(frame).filter((slot) => this.kb.slotManner(slot).isInertial);
  }

  hasTried(frame: Sym, slot: Sym): boolean {
    return this.answers.get(frame)?.has(slot) === true || this.slotsOf(frame).get(slot)?.isWorkedOut === true;
  }

  /** Asks KM for the slot. One that meets a limit stays as it was. */
  workOut(frame: Sym, slot: Sym): void {
    const { values, error } = this.evaluate(slotQuery(slot, frame));
    const content = isLimit(error) ? { values: [] } : { values, error, isWorkedOut: true };
    getOrMake(this.answers, frame, () => new Map()).set(slot, content);
    this.contents.clear();
    this.askedByHolder = undefined;
  }

  /** A form that fails leaves nothing half done. */
  private evaluate(form: Term): Pick<Outcome, 'values' | 'error'> {
    const checkpoint = this.engine.checkpoint();
    const outcome = runScript(this.engine, [form]);
    if (outcome.error) this.engine.rollback(checkpoint);
    return outcome;
  }

  private read(frame: Sym): Map<Sym, Content> {
    const asked = this.askedOf(frame);
    const slots = new Map<Sym, Content>(asked.map(({ slot }) => [slot, { values: [] }]));
    const add = (slot: Sym, content: Content): void => {
      const values = content.values.map((value) => (value instanceof Sym ? this.kb.resolve(value) : value));
      const given = new Set(values);
      const isGiven = (old: Term): boolean => given.has(old) || values.some((value) => sameTerm(value, old));
      const others = (slots.get(slot)?.values ?? []).filter((old) => !isGiven(old));
      slots.set(slot, { ...content, values: content.error ? [] : [...values, ...others] });
    };
    const isInstance = !this.kb.isClass(frame);
    for (const { slot, values } of this.kb.factsOf(frame)) {
      const isDrawn = slots.has(slot) || (isInstance && (slot === W.name || !SLOTS.builtIn.has(slot)));
      if (isDrawn && values.some(isValue)) add(slot, { values: values.filter(isValue) });
    }
    for (const [slot, content] of this.answers.get(frame) ?? []) add(slot, content);
    for (const { slot, values } of asked.filter(({ isWhole }) => isWhole).toReversed()) {
      const error = values ? undefined : this.outcome.error;
      slots.set(slot, { values: [] });
      add(slot, { values: values ?? [], error, isWorkedOut: true });
    }
    // The classes are always drawn, from the taxonomy.
    if (isInstance) slots.delete(W.instanceOf);
    return slots;
  }

  /** The generated instances in the values, at any depth. */
  generatedIn(values: readonly Term[]): Sym[] {
    return this.framesAmong(anonymousNames(values)).filter((name) => this.kb.isGenerated(name));
  }

  private framesAmong(names: Iterable<Sym>): Sym[] {
    return [...names].map((name) => this.kb.resolve(name)).filter((term) => term instanceof Sym);
  }
}

/** Whatever the work asks of the scene is taken back, and the trace forgets it. */
export function withScene<Result>(engine: Engine, trace: Trace, asked: Asked, work: (scene: Scene) => Result): Result {
  const { root } = trace;
  return trace.aside(() => engine.tentatively(() => work(new Scene(engine, root, asked))));
}

/** Not an expression that still waits to be evaluated. */
function isValue(term: Term): boolean {
  const kind = kindOf(term);
  return kind === 'atom' || kind === 'collection' || kind === 'triple';
}
