import { getOrMake } from '../../common/collections.ts';
import type { Sym } from '../syntax/term.ts';
import { NameTable } from '../terms/words.ts';

/**
 * - `hold`: it has the name as a value, or has an instance of that class.
 * - `ask`: it reads or writes that slot, on any frame that it holds.
 * - `compute`: it does so with a slot whose name it has worked out.
 * - `slotsFrom`: it takes the values of that slot for the names of slots.
 * - `list`: it lists all the instances of that class.
 * - `search`: it looks for instances of that class in the context.
 * - `askListed`: it takes all the instances of that class for the names of slots.
 */
export type Access = 'hold' | 'ask' | 'compute' | 'slotsFrom' | 'list' | 'search' | 'askListed';

/** Something that work may come to do. */
export class Node {
  // These belong to the closure.
  exits: Exits | undefined = undefined;
  isReached = false;
  /** The passages that lack only this node. */
  readonly waiting: Passage[] = [];

  constructor(readonly about?: { readonly kind: Access; readonly name: Sym }) {}
}

/** What follows from one thing that work may do. */
export class Exits {
  readonly links: Node[] = [];
  readonly passages: Passage[] = [];
  /** It looks at something that differs, or may look at anything. */
  meetsChange = false;

  link(node: Node): void {
    this.links.push(node);
  }

  /** What `fill` adds follows only if the work may come to `key` as well. It is not called until then. */
  linkIf(key: Node, fill: (exits: Exits) => void): void {
    this.passages.push(new Passage(key, fill));
  }

  meetChange(): void {
    this.meetsChange = true;
  }

  meetChangeIf(key: Node): void {
    this.linkIf(key, (exits) => exits.meetChange());
  }
}

export class Passage {
  private filled: Exits | undefined = undefined;

  constructor(
    readonly key: Node,
    private readonly fill: (exits: Exits) => void,
  ) {}

  get exits(): Exits {
    if (this.filled === undefined) {
      this.filled = new Exits();
      this.fill(this.filled);
    }
    return this.filled;
  }
}

/** Gives one node for each kind and name. */
export class Nodes {
  /** It does an action, or tests a triple. Until then a triple is only data. */
  readonly action = new Node();
  /** It takes the values of some slot for the names of slots. */
  readonly slotsFromAny = new Node();
  /** It writes to a slot whose name it has worked out. */
  readonly computedWrite = new Node();
  private readonly byKind: Record<Access, NameTable<Node>> = {
    hold: new NameTable(),
    ask: new NameTable(),
    compute: new NameTable(),
    slotsFrom: new NameTable(),
    list: new NameTable(),
    search: new NameTable(),
    askListed: new NameTable(),
  };

  of(kind: Access, name: Sym): Node {
    return getOrMake(this.byKind[kind], name, () => new Node({ kind, name }));
  }
}
