import type { Bindings, Labels } from '../../../compare/index.ts';
import {
  type Engine,
  isAnonymous,
  isLimit,
  KmError,
  List,
  namesIn,
  type Problem,
  printTerm,
  type Rule,
  Sym,
  type Term,
} from '../../../km/index.ts';
import type { TestHead } from '../../../spec/suite.ts';
import { observing } from '../../../workspace/observing.ts';
import {
  brief,
  explainLast,
  graphOfLast,
  MOST_REASONS_ON_A_PAGE,
  reasonsIn,
  Trace,
  type WhyNode,
  wantedIn,
} from '../../explain/index.ts';
import type { Ground, RuleSource, StepFailure, StepResult } from '../results.ts';
import { type Session, StackOverflow } from '../sessions/session.ts';
import { groundsOf, ruleText } from './grounds.ts';

const MAX_SOURCES = 12;
/** With their heading, they take eight lines. If some are cut, the last line says so. */
const MAX_REASONS = 7;

/** A failure, and the values of the answer that should not be there. */
export interface Mismatch extends StepFailure {
  readonly unexpected?: readonly Term[];
  /** What the labels of the diff stand for, if they are not the canonical ones. */
  readonly bindings?: Bindings;
}

export interface Sides {
  readonly left: readonly Term[];
  readonly right: readonly Term[];
}

/** Watches a failed test as it runs again, so that each failure can give its reason and name the rules behind it. */
export class Blame extends Trace {
  /** For each rule, the last step that used it. An answer may come from what an earlier step left in the cache. */
  private readonly used = new Map<Rule, number>();
  private readonly ruleValues: { rule: Rule; values: readonly Term[]; step: number }[] = [];
  /** The test's own forms, so far. */
  private readonly forms: List[] = [];
  private step = 0;
  /** If the present step is `(left = right)`, the values on each side. */
  sides: Sides | undefined = undefined;

  constructor(
    readonly engine: Engine,
    /** Whether a failure keeps the reasons that are cut and its instances, for a page. */
    readonly keepsWhole = false,
  ) {
    super(engine.kb);
  }

  ruleUsed(rule: Rule): void {
    if (!this.isAside) this.used.set(rule, this.step);
  }

  override goalEntered(expression: List, depth: number): void {
    super.goalEntered(expression, depth);
    if (depth === 0 && !this.isAside) this.forms.push(expression);
  }

  override ruleGave(rule: Rule, values: readonly Term[]): void {
    super.ruleGave(rule, values);
    if (!this.isAside) this.ruleValues.push({ rule, values, step: this.step });
  }

  override compared(left: readonly Term[], right: readonly Term[], depth: number): void {
    super.compared(left, right, depth);
    if (depth === 0 && !this.isAside) this.sides = { left, right };
  }

  nextStep(): void {
    this.step++;
    this.sides = undefined;
    this.nextForm();
  }

  /** Forgets the steps so far. */
  reset(): void {
    this.clear();
    this.used.clear();
    this.ruleValues.length = 0;
    this.forms.length = 0;
  }

  /** The whole reason for what was wrong with the last form's answer. Wrong output has none. */
  reasons(forms: readonly Term[], { unexpected, diff, error }: Mismatch): WhyNode[] {
    const isAboutOutput = diff !== undefined && unexpected === undefined;
    if (isAboutOutput || !(error || forms.at(-1) instanceof List)) return [];
    const missing = (diff ?? []).flatMap(({ kind, text }) => (kind === 'missing' ? wantedIn(text) : []));
    try {
      return explainLast(this.engine, this, { missing, unexpected, error });
    } catch (thrown) {
      const isOverflow = thrown instanceof KmError && thrown.code === 'stack-overflow';
      throw isOverflow ? new StackOverflow(thrown.toProblem()) : thrown;
    }
  }

  grounds(why: readonly WhyNode[]): Ground[] | undefined {
    return groundsOf(why, [...this.used.keys()], this.forms);
  }

  sources(forms: readonly Term[], { unexpected = [], diff = [] }: Mismatch): RuleSource[] {
    const slots = namesIn(forms);
    const gave = this.givers(unexpected, slots);
    const lacksValue = diff.some(({ kind }) => kind === 'missing');
    const tried = lacksValue || gave.length === 0 ? this.tried(slots) : [];
    const sources = new Map<string, RuleSource>();
    for (const rule of [...gave, ...tried]) {
      if (rule.span === undefined || sources.size === MAX_SOURCES) continue;
      const place = rule.span.source.locate(rule.span.offset);
      const key = `${place.file}:${place.line}`;
      if (!sources.has(key))
        sources.set(key, { ...place, role: gave.includes(rule) ? 'gave' : 'tried', rule: ruleText(rule) });
    }
    return [...sources.values()];
  }

  private givers(unexpected: readonly Term[], slots: ReadonlySet<Sym>): Rule[] {
    if (unexpected.length === 0) return [];
    const keyOf = (value: Term): string => printTerm(value instanceof Sym ? this.kb.resolve(value) : value);
    const keys = new Set(unexpected.map(keyOf));
    const ruleValues = this.ruleValues
      .filter(({ rule, values, step }) => step === this.step || slots.has(rule.slot) || values.some(isAnonymous))
      .filter(({ values }) => values.some((value) => keys.has(keyOf(value))));
    return nearestFirst([...new Set(ruleValues.map(({ rule }) => rule))], slots);
  }

  private tried(slots: ReadonlySet<Sym>): Rule[] {
    const now = [...this.used].filter(([, step]) => step === this.step).map(([rule]) => rule);
    const wasCached = !now.some(({ slot }) => slots.has(slot));
    const earlier = wasCached ? [...this.used.keys()].filter(({ slot }) => slots.has(slot)) : [];
    return nearestFirst([...earlier, ...now], slots);
  }
}

/** Takes the session back to where tests start, and does the work under a new `Blame`. */
export function underBlame<Result>(session: Session, work: (blame: Blame) => Result): Result {
  const blame = new Blame(session.engine, session.settings.gathersGraphs);
  session.reset();
  return observing(session.engine, [blame], () => work(blame));
}

/** A test that failed runs again, in the time that it has left. Gives that run if it fails too, and otherwise the first. */
export function explained<Run extends { readonly steps: readonly StepResult[] }>(
  session: Session,
  test: TestHead,
  first: Run,
  runAgain: (blame: Blame, seconds: number) => Run,
): Run {
  const seconds = session.secondsLeft;
  if (test.todo || session.settings.wantsOnlyStatus || seconds <= 0 || !needsBlame(first.steps)) return first;
  const second = underBlame(session, (blame) => runAgain(blame, seconds));
  return needsBlame(second.steps) && session.secondsLeft > 0 ? second : first;
}

/** The failure as it is reported. */
export function reported(
  finding: Mismatch,
  forms: readonly Term[],
  blame: Blame | undefined,
  labels?: Labels,
): StepFailure {
  const { unexpected: _unexpected, bindings: _bindings, ...failure } = finding;
  if (blame === undefined || !isTraceable(failure)) return failure;
  const why = blame.reasons(forms, finding);
  const saysMore = why.length > 0 && !onlyRepeats(why, failure.error);
  const graph = blame.keepsWhole && graphOfLast(blame.engine, blame, finding, labels);
  // With no diff, as for a wrong count, the reason tells only of the values that are there.
  const grounds = failure.diff && blame.grounds(why);
  return {
    ...failure,
    sources: blame.sources(forms, finding),
    ...(saysMore && fitted(why, blame)),
    ...(grounds && { grounds }),
    ...(graph && { graph }),
  };
}

function fitted(whole: readonly WhyNode[], { keepsWhole }: Blame): Pick<StepFailure, 'why' | 'wholeWhy'> {
  if (reasonsIn(whole).length <= MAX_REASONS) return { why: whole };
  return { why: brief(whole, MAX_REASONS - 1), ...(keepsWhole && { wholeWhy: brief(whole, MOST_REASONS_ON_A_PAGE) }) };
}

/** True for one line that ends as the error does, after its colon, and that points to no other place. */
function onlyRepeats(
  [{ text, file, line, children }, ...more]: readonly WhyNode[],
  error: Problem | undefined,
): boolean {
  if (error === undefined || children.length + more.length > 0) return false;
  const isElsewhere = file !== undefined && (file !== error.file || line !== error.line);
  return !isElsewhere && text.includes(': ') && error.message.endsWith(text.slice(text.indexOf(': ')));
}

/** True if running these steps again could say more, and would not run away. */
export function needsBlame(steps: readonly StepResult[]): boolean {
  const failures = steps.flatMap(({ failure }) => failure ?? []);
  return failures.some(isTraceable) && !failures.some(({ error }) => isLimit(error));
}

function isTraceable({ kind }: StepFailure): boolean {
  return kind === 'mismatch' || kind === 'error';
}

/** Rules for the slots that the query names come first, in the order in which it names them. */
function nearestFirst(rules: Rule[], slots: ReadonlySet<Sym>): Rule[] {
  const ranks = new Map([...slots].map((slot, rank) => [slot, rank]));
  return rules.sort((a, b) => (ranks.get(a.slot) ?? slots.size) - (ranks.get(b.slot) ?? slots.size));
}
