import { closureOf } from '../../../common/collections.ts';
import { anonymousNames, canonicalValues, ifComparable, Labels } from '../../../compare/index.ts';
import {
  descriptionOf,
  isNamedInstance,
  type KbView,
  kindOf,
  looksLikeInverse,
  namesIn,
  printTerm,
  Sym,
  stemOf,
  subterms,
  type Term,
  W,
} from '../../../km/index.ts';
import { type Fact, type Instance, type InstanceGraph, type Link, linkKey } from './graph.ts';

const MAX_DEPTH = 8;
const MOST_FACTS = 200;

/** A question that has just been asked. */
export interface Asked {
  readonly query: Term;
  readonly values: readonly Term[];
  /** The frames that have come to be since, oldest first. */
  readonly made: () => readonly Sym[];
}

export interface GatherOptions {
  /** The forms that led up to the question. */
  readonly steps?: readonly Term[];
  readonly labels?: Labels;
  /** Instances go by KM's own names, as at the prompt, and not by labels. */
  readonly keepsNames?: boolean;
}

interface Reached {
  readonly id: string;
  readonly depth: number;
  readonly parent?: string;
}

/** Walks from the instances that a question names, makes or gives. It only reads what is stored. */
export class Gathering {
  private readonly reached = new Map<Sym, Reached>();
  private readonly instances: Instance[] = [];
  private readonly links = new Map<string, Link>();
  private readonly idCounts = new Map<string, number>();
  private readonly labels: Labels;
  private readonly inQuery: ReadonlySet<Sym>;
  private readonly inAnswer: ReadonlySet<Sym>;
  private readonly printed: ReadonlyMap<Term, string>;
  private readonly keepsNames: boolean;

  constructor(
    private readonly kb: KbView,
    { query, values, made }: Asked,
    { steps = [], labels = new Labels(kb), keepsNames = false }: GatherOptions,
  ) {
    const anonymous = made().filter((name) => name.isAnonymous);
    this.labels = labels;
    this.inQuery = namesIn([query]);
    this.inAnswer = new Set(this.instancesAmong(namesIn(values)));
    this.printed = printedValues(values, labels);
    this.keepsNames = keepsNames;
    const subjects = anonymous.slice(0, subterms([query]).filter(makesInstance).length);
    this.walkFrom(this.instancesAmong([...this.inQuery, ...subjects]));
    this.walkFrom([...this.inAnswer]);
    this.walkFrom(this.instancesAmong(namesIn(steps)));
  }

  get graph(): InstanceGraph {
    return { instances: this.instances, links: [...this.links.values()], omitted: 0 };
  }

  /** Undefined unless the term is one of the graph's instances. */
  idOf(term: Term | undefined): string | undefined {
    const name = term instanceof Sym ? this.kb.resolve(term) : undefined;
    return name instanceof Sym ? this.reached.get(name)?.id : undefined;
  }

  private walkFrom(roots: readonly Sym[]): void {
    const queue = [...new Set(roots)].filter((root) => !this.reached.has(root));
    for (const root of queue) this.reached.set(root, { id: this.newId(root, ''), depth: 0 });
    closureOf(queue, (name) => this.visit(name));
  }

  /** Gives the instances that it is the first to reach. */
  private visit(name: Sym): Sym[] {
    const { id, depth, parent } = this.reached.get(name) as Reached;
    // A named instance that was only met on the way may be linked to half of the KB.
    const goesOn = depth === 0 || (name.isAnonymous && depth < MAX_DEPTH);
    const found: Sym[] = [];
    const facts = this.kb.classesOf(name).map((each) => fact(W.instanceOf, each));
    for (const { slot, inverse, values } of this.kb.factsOf(name)) {
      for (const value of values) {
        if (!this.isInstance(value)) {
          if (isWorkedOut(value)) facts.push(fact(slot, value));
          continue;
        }
        if (goesOn && !this.reached.has(value)) {
          const path = `${id} ${slot.name}`;
          this.reached.set(value, { id: this.newId(value, path), depth: depth + 1, parent: id });
          found.push(value);
        }
        const other = this.idOf(value);
        if (other !== undefined) this.link(id, slot, inverse, other);
      }
    }
    const isInAnswer = this.inAnswer.has(name);
    const title = this.titleOf(name);
    this.instances.push({ id, title, facts: facts.slice(0, MOST_FACTS), isInAnswer, parent, mark: 'same' });
    return found;
  }

  private link(holder: string, slot: Sym, inverse: Sym, value: string): void {
    const [from, to] = slot === inverse ? [holder, value].sort() : [holder, value];
    const link: Link = this.readsBetter(inverse, slot)
      ? { from: to, slot: printTerm(inverse), to: from, mark: 'same' }
      : { from, slot: printTerm(slot), to, mark: 'same' };
    this.links.set(linkKey(link), link);
  }

  /** Of a slot and its inverse, the one that the question names, or else the one that does not end in `-of`. */
  private readsBetter(slot: Sym, other: Sym): boolean {
    const rank = (each: Sym): number => (this.inQuery.has(each) ? 0 : 1 + Number(looksLikeInverse(each)));
    return rank(slot) === rank(other) ? slot.name < other.name : rank(slot) < rank(other);
  }

  private newId(name: Sym, path: string): string {
    if (!this.kb.isGenerated(name)) return printTerm(name);
    const stem = `${path} ${stemOf(name)}`;
    const count = (this.idCounts.get(stem) ?? 0) + 1;
    this.idCounts.set(stem, count);
    return `${stem} ${count}`;
  }

  private titleOf(name: Sym): string {
    if (this.keepsNames || !this.kb.isGenerated(name)) return printTerm(name);
    const label = this.labels.labelOf(name)?.name ?? this.printed.get(name);
    return label ? labelIn(label) : `a ${printTerm(this.kb.classesOf(name)[0] ?? W.Thing)}`;
  }

  private instancesAmong(names: Iterable<Sym>): Sym[] {
    return [...names].map((name) => this.kb.resolve(name)).filter((term) => this.isInstance(term));
  }

  /** A name such as `*Red`, of which the KB gives no class, reads better as a plain value. */
  private isInstance(term: Term): term is Sym {
    const { kb } = this;
    if (!(term instanceof Sym) || !kb.knows(term) || kb.isBuiltIn(term)) return false;
    if (term.isAnonymous) return true;
    if (kb.isClass(term) || kb.isSlot(term)) return false;
    const isAskedAbout = this.inQuery.has(term) && isNamedInstance(term);
    return isAskedAbout || kb.classesOf(term).some((each) => each !== W.Thing);
  }
}

/** The text under which a report prints each value. Empty for an answer that is too large to print. */
export function printedValues(values: readonly Term[], labels: Labels): Map<Term, string> {
  const canonical = ifComparable(() => canonicalValues(values, labels));
  return new Map(canonical?.map(({ position, text }) => [values[position], text]));
}

/** An instance's printed text, without the comment that may follow it. */
export function labelIn(text: string): string {
  return text.replace(/ #\|.*/s, '');
}

function fact(slot: Sym, value: Term): Fact {
  return { slot: printTerm(slot), value: printTerm(value), mark: 'same' };
}

export function makesInstance(term: Term): boolean {
  const word = descriptionOf(term)?.word;
  return word === 'a' || word === 'a+' || word === 'the+' || word === 'a-prototype';
}

/** Not an expression that still waits to be evaluated, nor one that holds a generated name. */
function isWorkedOut(value: Term): boolean {
  const kind = kindOf(value);
  return (kind === 'atom' || kind === 'collection' || kind === 'triple') && anonymousNames([value]).size === 0;
}
