import { closureOf, getOrMake } from '../../common/collections.ts';
import type { Changes } from '../changes/changes.ts';
import type { CellContents, Contents, FrameContents } from '../changes/contents.ts';
import type { Evaluator } from '../forms/evaluator.ts';
import { BUILT_IN_SUPERCLASS, builtInClassOf } from '../grammar/built-in-frames.ts';
import { BUILT_IN_INVERSES, SLOTS } from '../grammar/built-in-slots.ts';
import { isPlaceholder, usualInverse } from '../grammar/names.ts';
import { Aspect } from '../store/reads.ts';
import { Sym, type Term } from '../syntax/term.ts';
import { constraintsIn } from '../terms/chains.ts';
import { headOf, isFrame } from '../terms/shapes.ts';
import { NONE, type Values } from '../terms/term-lists.ts';
import { NameTable, W, WordSet } from '../terms/words.ts';

const NO_FRAME: FrameContents = { standing: undefined, cells: NONE, listed: NONE };
const ANY_NUMBER = new WordSet('N-to-N 1-to-N');
const ANY_NUMBER_BACK = new WordSet('N-to-N N-to-1');

/** The frames that have one class, and all the classes that this gives them, unless it is an expression. */
interface Kin {
  readonly lineage: ReadonlySet<Sym> | undefined;
  readonly frames: Sym[];
}

/** A loaded KB as text to be read. It does not go by the engine's store, which questions write to meanwhile. */
export class KbText {
  /** The slots for which some class has a constraint, in either version. */
  private readonly constrainedSlots = new Set<Sym>();
  private readonly bySituation = new Map<Sym, Sym[]>();
  private readonly inverses = new NameTable<Sym>();
  private context: Map<Term, Kin> | undefined;
  private readonly operators: ReadonlySet<Term | undefined>;

  constructor(
    private readonly km: Evaluator,
    private readonly contents: Contents,
    private readonly changes: Changes,
  ) {
    this.operators = new Set(km.state.infixOperators.map(headOf));
    for (const [name, { cells }] of contents.frames) {
      for (const cell of cells) {
        if (isRule(cell) && constraintsIn(cell.values).length > 0) this.constrainedSlots.add(cell.slot);
        if (cell.situation !== W.Global) this.framesIn(cell.situation).push(name);
      }
    }
    for (const { cells } of changes.byName.values()) {
      for (const { slot } of cells) this.constrainedSlots.add(slot);
    }
  }

  /** In either version. */
  hasFrame(name: Sym): boolean {
    return this.contents.frames.has(name) || this.changes.byName.has(name);
  }

  frame(name: Sym): FrameContents {
    return this.contents.frames.get(name) ?? NO_FRAME;
  }

  /** What the frame itself stores in the global situation. */
  facts(name: Sym, slot: Sym): Values {
    return this.frame(name).cells.find((cell) => cell.slot === slot && cell.facet === 'own')?.values ?? NONE;
  }

  namedFrames(): Sym[] {
    return [...this.contents.frames.keys()].filter((name) => !name.isAnonymous);
  }

  /** Its superclasses and its classes. */
  parentsOf(name: Sym): Sym[] {
    const parents = [...this.facts(name, W.superclasses), ...this.facts(name, W.instanceOf)].filter(isFrame);
    return parents.length > 0 || name === W.Thing ? parents : [W.Thing];
  }

  subclassesOf(className: Sym): Sym[] {
    const builtIn = [...BUILT_IN_SUPERCLASS].flatMap(([name, parent]) => (parent === className ? [name] : []));
    return [...this.facts(className, W.subclasses).filter(isFrame), ...builtIn];
  }

  /** The frames in the context that are of the class, or whose classes have to be worked out. */
  candidatesInContext(className: Sym): Sym[] {
    this.context ??= this.contextByClass();
    return [...this.context.values()].flatMap(({ lineage, frames }) =>
      (lineage?.has(className) ?? true) ? frames : [],
    );
  }

  private contextByClass(): Map<Term, Kin> {
    const byClass = new Map<Term, Kin>();
    for (const name of this.contents.context.filter(isFrame)) {
      const stated = this.frame(name).cells.flatMap(({ slot, facet, values }) =>
        slot === W.instanceOf && facet.startsWith('own') ? values : NONE,
      );
      for (const each of stated.length > 0 ? stated : [builtInClassOf(name) ?? W.Thing]) {
        const lineage = (): Set<Sym> | undefined => (isFrame(each) ? this.lineageOf(each) : undefined);
        getOrMake(byClass, each, () => ({ lineage: lineage(), frames: [] })).frames.push(name);
      }
    }
    return byClass;
  }

  private lineageOf(className: Sym): Set<Sym> {
    const above = (name: Sym): Sym[] =>
      [...this.facts(name, W.superclasses), BUILT_IN_SUPERCLASS.get(name)].filter(isFrame);
    return closureOf([className, W.Thing], above);
  }

  /** Those that the class itself gives to its instances, by a rule or by a prototype. */
  ruledSlotsOf(className: Sym): Sym[] {
    const { cells, listed } = this.frame(className);
    const ofPrototypes = listed.filter(isFrame).flatMap((root) => (root.isAnonymous ? this.frame(root).cells : NONE));
    return [...cells.filter(isRule), ...ofPrototypes].map(({ slot }) => slot).filter((slot) => !SLOTS.plain.has(slot));
  }

  /** Those of which something holds there. */
  framesIn(situation: Sym): Sym[] {
    return getOrMake(this.bySituation, situation, () => []);
  }

  inverseOf(slot: Sym): Sym {
    return getOrMake(this.inverses, slot, () => {
      const [declared] = this.facts(slot, W.inverse);
      return BUILT_IN_INVERSES.get(slot) ?? (declared instanceof Sym ? declared : usualInverse(slot));
    });
  }

  /** Whether unifying two frames may evaluate the slot, although only one of them has values on it. */
  isCompared(slot: Sym): boolean {
    if (SLOTS.plain.has(slot)) return SLOTS.singleValued.has(slot);
    if (this.constrainedSlots.has(slot) || SLOTS.singleValued.has(slot)) return true;
    if (SLOTS.builtIn.has(slot)) return false;
    return (
      !ANY_NUMBER.has(this.km.state.defaultCardinality) ||
      this.facts(slot, W.cardinality).some((value) => !ANY_NUMBER.has(value)) ||
      this.facts(this.inverseOf(slot), W.cardinality).some((value) => !ANY_NUMBER_BACK.has(value))
    );
  }

  hasNewStanding(name: Sym): boolean {
    return ((this.changes.byName.get(name)?.aspects ?? 0) & Aspect.standing) !== 0;
  }

  isOperator(word: Term): boolean {
    return this.operators.has(word);
  }

  /** For a list of no form: its operator may be the KB's own, or a variable's value may be the word that it lacks. */
  mayGetForm(first: Term, second: Term): boolean {
    const isOpen = (item: Term): boolean => isPlaceholder(item) && item !== W.Self;
    return isOpen(first) || isOpen(second) || this.isOperator(second);
  }

  isLispFunction(name: Sym): boolean {
    return this.km.lisp.isDefined(name);
  }
}

function isRule({ facet }: CellContents): boolean {
  return facet === 'member' || facet === 'memberDefinition';
}
