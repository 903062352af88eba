import { getOrMake } from '../../common/collections.ts';
import { clip, series, squeeze, withArticle } from '../../common/text.ts';
import { LoadedSpeller } from '../../index/index.ts';
import {
  anInstance,
  type Engine,
  type KbView,
  KmError,
  List,
  list,
  type Span,
  Sym,
  sameTerm,
  showTerm,
  slotQuery,
  subterms,
  type Term,
  W,
  type WrittenFact,
  withoutNotes,
} from '../../km/index.ts';
import { describedBy, isEmpty, type SlotAt, subtree } from './goals.ts';
import type { WhyNode } from './results.ts';
import { type Computation, type Goal, isComputation, type Trace } from './trace.ts';

const MAX_TERM_TEXT = 90;
const MAX_LISTED = 4;
const MAX_PROBES = 1000;

/** One explanation in the making. Each kind of reason is a function of it, and they reach each other through the abstract methods. */
export abstract class Context {
  readonly kb: KbView;
  readonly speller: LoadedSpeller;
  private readonly root: Goal | undefined;
  private probes = 0;
  private readonly facts = new Map<Sym, readonly WrittenFact[]>();

  constructor(
    private readonly engine: Engine,
    readonly trace: Trace,
  ) {
    this.kb = engine.kb;
    this.root = trace.root;
    this.speller = new LoadedSpeller(engine.kb);
  }

  /** Why the goal has this value, or all its values. Nothing, if its text says it all. */
  abstract why(goal: Goal | undefined, value?: Term): WhyNode[];

  /** Why the goal lacks the wanted value, or has none at all. Nothing, if no part of it came near that value. */
  abstract whyNot(goal: Goal | undefined, wanted?: Term): WhyNode[];

  /** Why the goal lacks some values, and has some others. */
  abstract whyDifferent(goal: Goal | undefined, lacked: readonly Term[], extra: readonly Term[]): WhyNode[];

  /** Why the goal's answer is what it is, be that NIL. */
  account(goal: Goal | undefined): WhyNode[] {
    return isEmpty(goal) ? this.whyNot(goal) : this.why(goal);
  }

  /** True for a goal of a form before the one that is explained. */
  isEarlier(goal: Goal): boolean {
    return goal.order < (this.root?.order ?? 0);
  }

  /** Asks a question that the forms did not. Undefined if it ends in an error. `explainLast` undoes its effects. */
  probe(form: List, situation: Sym): Goal | undefined {
    this.probes++;
    if (this.probes > MAX_PROBES) return undefined;
    const isElsewhere = situation !== this.kb.situation();
    this.trace.nextForm();
    // Without the extra parentheses, KM may only look a slot up.
    const { error } = this.engine.evaluate(isElsewhere ? list([W.inSituation, situation, list([form])]) : form);
    if (error?.code === 'stack-overflow') throw new KmError('stack-overflow', error.message);
    const { root } = this.trace;
    if (error || root === undefined) return undefined;
    return [...subtree(root)].find(({ expression }) => sameTerm(expression, this.resolve(form)));
  }

  probeSlot(frame: Term, slot: Sym, situation: Sym): Goal | undefined {
    return this.probe(slotQuery(slot, frame), situation);
  }

  /** The computations of the slot that can be seen from its situation, newest first. */
  computationsOf({ frame, slot, situation }: SlotAt): Computation[] {
    const all = this.trace.computationsOf(frame, slot);
    return this.kb.slotManner(slot).isFluent ? all.filter((each) => each.situation === situation) : all;
  }

  /** The computation behind a goal that asks for a slot, which may have found it computed already. */
  computationOf(goal: Goal, at: SlotAt): Computation | undefined {
    if (isComputation(goal)) return goal;
    const all = this.computationsOf(at);
    return all.find(({ order }) => order < goal.order) ?? all.at(-1) ?? this.recompute(at);
  }

  /** What an inertial slot had in an earlier situation, as the later ones saw it. */
  slotBefore(at: SlotAt): Goal | undefined {
    return this.computationsOf(at)[0] ?? this.probeSlot(at.frame, at.slot, at.situation);
  }

  /** Computes a slot again that was computed before the trace began. After an assertion, KM takes no slot for done. */
  recompute({ frame, slot, situation }: SlotAt): Computation | undefined {
    this.probe(anInstance(W.Thing), situation);
    const goal = this.probeSlot(frame, slot, situation);
    return goal && isComputation(goal) ? goal : undefined;
  }

  /** Newest first. */
  factsOf(frame: Term, slot: Sym): WrittenFact[] {
    if (!(frame instanceof Sym)) return [];
    const all = getOrMake(this.facts, frame, () => this.kb.writtenFacts(frame));
    return all.filter((fact) => fact.slot === slot);
  }

  /** Those that are in force in the situation, or were until a later one took them back. */
  factsSeen({ frame, slot, situation }: SlotAt): WrittenFact[] {
    return this.factsOf(frame, slot).filter((fact) => this.kb.sees(slot, situation, fact.situation ?? situation));
  }

  /** Where an instance was given its most specific class. */
  madeAt(instance: Sym): Span | undefined {
    const facts = this.factsOf(instance, W.instanceOf);
    const classes: readonly Term[] = this.kb.classesOf(instance);
    return (facts.find(({ values }) => values.some((name) => classes.includes(name))) ?? facts[0])?.span;
  }

  /** Where a slot is given a property, such as its cardinality, or else where it is declared. */
  declaration(slot: Sym, property: Sym): Span | undefined {
    const mirrored =
      property === W.fluentStatus || property === W.cardinality ? this.kb.slotManner(slot).inverse : slot;
    return (this.factsOf(slot, property)[0] ?? this.factsOf(mirrored, property)[0] ?? this.kb.writtenFacts(slot).at(-1))
      ?.span;
  }

  /** With the names that its instances have now. */
  resolve(term: Term): Term {
    const bare = withoutNotes(term);
    if (bare instanceof Sym) return this.kb.resolve(bare);
    if (!(bare instanceof List)) return bare;
    const items = bare.items.map((item) => this.resolve(item));
    return list(items, bare);
  }

  /** Whether a value is the wanted one, which may be given as `(a Class …)`. */
  fits(value: Term, wanted: Term): boolean {
    const own = this.resolve(value);
    if (sameTerm(own, this.resolve(wanted))) return true;
    const description = describedBy(wanted);
    return description?.fillers.length === 0 && this.isa(own, description.className);
  }

  /** With none wanted, any value will do. */
  has(values: readonly Term[] | undefined, wanted: Term | undefined): boolean {
    return values?.some((value) => wanted === undefined || this.fits(value, wanted)) ?? false;
  }

  /** Whether two goals gave the same values. */
  agree({ values: a = [] }: Goal, { values: b = [] }: Goal): boolean {
    return a.every((value) => this.has(b, value)) && b.every((value) => this.has(a, value));
  }

  isa(instance: Term, className: Sym): boolean {
    return instance instanceof Sym && this.kb.classesOf(instance).some((own) => this.kb.isSubclass(own, className));
  }

  /** True if the text names the wanted value, or makes an instance of the wanted class. */
  mentions(expression: Term | undefined, wanted: Term | undefined): boolean {
    if (expression === undefined || wanted === undefined) return false;
    const className = describedBy(wanted)?.className;
    const resolved = this.resolve(wanted);
    return subterms([this.resolve(expression)]).some((term) => {
      const made = className && describedBy(term)?.className;
      return (className && made && this.kb.isSubclass(made, className)) || sameTerm(term, resolved);
    });
  }

  text(term: Term): string {
    return clip(squeeze(showTerm(this.resolve(term))), MAX_TERM_TEXT);
  }

  /** `a, b and c`, or `nothing`. */
  listed(terms: readonly Term[]): string {
    const texts = [...new Set(terms.slice(0, MAX_LISTED).map((term) => this.text(term)))];
    if (terms.length > MAX_LISTED) texts.push(`${terms.length - MAX_LISTED} more`);
    return texts.length === 0 ? 'nothing' : series(texts);
  }

  /** `a Cup`, `an Egg and a Gift` */
  kindOf(frame: Sym): string {
    return this.kb
      .classesOf(frame)
      .map(({ name }) => withArticle(name))
      .join(' and ');
  }

  /** `the cup of _Latte1`, with the situation if the slot depends on it. */
  subject({ frame, slot, situation }: SlotAt): string {
    const isLocal = situation !== W.Global && this.kb.slotManner(slot).isFluent;
    return `the ${slot.name} of ${this.text(frame)}${isLocal ? ` in ${this.text(situation)}` : ''}`;
  }
}
