import type { InputType, Path } from '../../index/index.ts';
import { Sym, type Term } from '../../km/index.ts';
import { individualNamed, isMadeUp, SUBJECT } from '../scenario.ts';

/** What a case is for: a question about its subject, who is of this class. */
export interface Goal {
  readonly className: Sym;
  /** Absent if the question is no one slot, as a claim is not. `reads` then has all that it asks. */
  readonly slot?: Sym;
  /** Present if the slot is the very one that the search is about: what else its rule may read, from the subject on. */
  readonly reads?: readonly Path[];
  /** The subject is of that very class, and of none below it. */
  readonly isExact?: boolean;
  /** Its share of the fresh cases, beside other goals. */
  readonly weight: number;
  /** It is tried only once the others have had a good share of the budget. */
  readonly isLate?: boolean;
  /** It is tried only if the others leave the oracle unsatisfied. */
  readonly isFallback?: boolean;
  /** The further individuals that each case has, with the class that each is of or under. */
  readonly others?: ReadonlyMap<Sym, Sym>;
  /** Those of the individuals that the question does, as actions. */
  readonly performs?: readonly Sym[];
  /** What the question takes for granted. Cases are drawn to meet it, and need not succeed. */
  readonly premises?: readonly Premise[];
  /** The classes that a run's actions are drawn from. Default: those that can change what the question reads. */
  readonly actions?: readonly Sym[];
}

/** Narrows the inputs at the end of a path. */
export interface Premise {
  readonly path: Path;
  /** As a KB would write them: `(constraint (TheValue >= 17))`. */
  readonly constraints: readonly Term[];
  /** Values that it has, beside any others. */
  readonly members: readonly Term[];
  /** Another input, whose values it has, or whose number it exceeds by so much. */
  readonly sameAs?: { readonly path: Path; readonly plus: number };
  /** It is about a state that comes with others, as a loan does with a due date. So actions are to reach it. */
  readonly needsRun?: boolean;
}

export interface Individual {
  classes: readonly Sym[];
  /** The values that it is given. With none, the input is left out. A slot that is absent has yet to be decided. */
  readonly inputs: Map<Sym, readonly Term[]>;
}

/** One slot of one individual in a whole case. */
export interface StatedInput {
  readonly frame: Sym;
  readonly slot: Sym;
  readonly type: InputType;
  readonly values: readonly Term[];
}

/** Individuals and their inputs, which may still be changed. `Generator.complete` makes a whole case of them. */
export class Draft {
  readonly individuals = new Map<Sym, Individual>();
  /** The actions to do before the question, in order. */
  run: Sym[] = [];
  private made = 0;

  constructor(
    readonly goal: Goal,
    /** It may have what is valid and rare: an individual of two classes, a fraction, a state that no run led to. */
    readonly isUnusual = false,
  ) {}

  /** The first is the subject. */
  add(classes: readonly Sym[], name = individualNamed(this.made++)): Sym {
    this.individuals.set(name, { classes, inputs: new Map() });
    return name;
  }

  copy(isUnusual = this.isUnusual): Draft {
    const copy = new Draft(this.goal, isUnusual);
    copy.run = [...this.run];
    copy.made = this.made;
    for (const [name, { classes, inputs }] of this.individuals) {
      copy.individuals.set(name, { classes, inputs: new Map(inputs) });
    }
    return copy;
  }

  /** With no values, the input is to be decided anew. */
  set({ frame, slot }: Pick<StatedInput, 'frame' | 'slot'>, values?: readonly Term[]): this {
    const inputs = this.individuals.get(frame)?.inputs;
    if (values) inputs?.set(slot, values);
    else inputs?.delete(slot);
    return this;
  }

  reclass(name: Sym, classes: readonly Sym[]): this {
    const individual = this.individuals.get(name);
    if (individual) individual.classes = classes;
    return this;
  }

  /** Another individual takes the subject's place. If it is an action, the run ends before it. */
  promote(name: Sym): this {
    const other = this.individuals.get(name);
    if (other) this.individuals.set(SUBJECT, { classes: other.classes, inputs: new Map(other.inputs) });
    if (this.run.includes(name)) this.run.length = this.run.indexOf(name);
    return this;
  }

  /** Another like the value. It shares what the value shares with others, and has copies of the rest. */
  twinOf(value: Term, shares: (other: Sym) => boolean): Term {
    const original = isMadeUp(value) && value instanceof Sym ? this.individuals.get(value) : undefined;
    if (original === undefined) return value;
    const twin = this.add(original.classes);
    const copied = (each: Term): Term =>
      each instanceof Sym && !shares(each) ? this.twinOf(each, (other) => other === value || shares(other)) : each;
    for (const [slot, values] of original.inputs) this.set({ frame: twin, slot }, values.map(copied));
    return twin;
  }
}

/** The inputs of a scenario. It has all that its question may read, and nothing else. */
export interface Case {
  /** To be copied before any change. */
  readonly draft: Draft;
  readonly inputs: readonly StatedInput[];
  /** The classes that each made-up individual was chosen from. */
  readonly kinds: ReadonlyMap<Sym, readonly Sym[]>;
  /** The slots that doing the subject may change. Empty unless the goal is one of an action's lists. */
  readonly effects: readonly { readonly frame: Sym; readonly slot: Sym }[];
  /** The classes of the actions that its run may have. */
  readonly actions: readonly Sym[];
  /** It has actions, or reads what they change, and so needs a situation. */
  readonly hasTime: boolean;
  /** It reads a slot of which types do not tell all, so valid cases of other shapes may exist. */
  readonly isPartial: boolean;
}
