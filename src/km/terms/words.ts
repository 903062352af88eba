import { Sym, sym, type Term } from '../syntax/term.ts';

/** The names that the engine itself gives a meaning. */
export const W = {
  a: sym('a'),
  an: sym('an'),
  some: sym('some'),
  the: sym('the'),
  of: sym('of'),
  with: sym('with'),
  every: sym('every'),
  has: sym('has'),
  alsoHas: sym('also-has'),
  hasDefinition: sym('has-definition'),
  theClass: sym('the-class'),
  is: sym('is'),
  isa: sym('isa'),
  not: sym('not'),
  and: sym('and'),
  clone: sym('clone'),
  evaluatePaths: sym('evaluate-paths'),
  inSituation: sym('in-situation'),
  comment: sym('comment'),
  comm: sym('comm'),
  at: sym('@'),
  star: sym('*'),
  nil: sym('nil'),
  t: sym('t'),
  T: sym('T'),
  f: sym('f'),

  Self: sym('Self'),
  SubSelf: sym('SubSelf'),
  It: sym('It'),
  It2: sym('It2'),
  TheValue: sym('TheValue'),
  TheValues: sym('TheValues'),
  TheSituation: sym('TheSituation'),

  set: sym(':set'),
  seq: sym(':seq'),
  bag: sym(':bag'),
  args: sym(':args'),
  pair: sym(':pair'),
  triple: sym(':triple'),
  function: sym(':function'),
  default: sym(':default'),
  incomplete: sym(':incomplete'),

  unify: sym('&'),
  unifyEagerly: sym('&!'),
  unifyRelated: sym('&+'),
  unifyRelatedEagerly: sym('&+!'),
  canUnify: sym('&?'),
  canUnifyRelated: sym('&+?'),
  unifySets: sym('&&'),
  unifySetsEagerly: sym('&&!'),
  equate: sym('=='),
  distinct: sym('/=='),
  equals: sym('='),
  differs: sym('/='),
  less: sym('<'),
  greater: sym('>'),
  plus: sym('+'),
  minus: sym('-'),
  divide: sym('/'),
  min: sym('min'),
  max: sym('max'),
  abs: sym('abs'),
  floor: sym('floor'),

  mustBeA: sym('must-be-a'),
  never: sym('<>'),
  constraint: sym('constraint'),
  possibleValues: sym('possible-values'),
  atMost: sym('at-most'),
  exactly: sym('exactly'),
  setConstraint: sym('set-constraint'),
  retainExpr: sym('retain-expr'),
  noInheritance: sym('no-inheritance'),

  instanceOf: sym('instance-of'),
  instances: sym('instances'),
  allInstances: sym('all-instances'),
  elements: sym('elements'),
  aggregationFunction: sym('aggregation-function'),
  lockedInstanceOf: sym('locked-instance-of'),
  superclasses: sym('superclasses'),
  subclasses: sym('subclasses'),
  subslots: sym('subslots'),
  superslots: sym('superslots'),
  members: sym('members'),
  memberOf: sym('member-of'),
  domain: sym('domain'),
  range: sym('range'),
  inverse: sym('inverse'),
  cardinality: sym('cardinality'),
  fluentStatus: sym('fluent-status'),
  called: sym('called'),
  uniquelyCalled: sym('uniquely-called'),
  name: sym('name'),
  assertions: sym('assertions'),
  eagerSlots: sym('slots-to-opportunistically-evaluate'),
  supersituations: sym('supersituations'),
  prevSituation: sym('prev-situation'),
  nextSituation: sym('next-situation'),
  beforeSituation: sym('before-situation'),
  addList: sym('add-list'),
  delList: sym('del-list'),
  pcsList: sym('pcs-list'),
  ncsList: sym('ncs-list'),
  prototypes: sym('prototypes'),
  prototypeOf: sym('prototype-of'),
  prototypeScope: sym('prototype-scope'),
  participants: sym('prototype-participants'),
  participantOf: sym('prototype-participant-of'),
  clonedFrom: sym('cloned-from'),
  cloneBuiltFrom: sym('clone-built-from'),
  projectedFrom: sym('projected-from'),

  Thing: sym('Thing'),
  Class: sym('Class'),
  Slot: sym('Slot'),
  Number: sym('Number'),
  Integer: sym('Integer'),
  String: sym('String'),
  Boolean: sym('Boolean'),
  Situation: sym('Situation'),
  Theory: sym('Theory'),
  Global: sym('*Global'),
  Fluent: sym('*Fluent'),
  NonFluent: sym('*Non-Fluent'),
  InertialFluent: sym('*Inertial-Fluent'),

  linearPaths: sym('*LINEAR-PATHS*'),
  infixOperators: sym('*USER-DEFINED-INFIX-OPERATORS*'),
} as const;

/** The names in a text, which white space separates. */
export function syms(names: string): Sym[] {
  return names.trim().split(/\s+/).map(sym);
}

/** A fixed set of names, with a membership test that costs one array read. */
export class WordSet {
  readonly members: readonly Sym[];
  private readonly flags: Uint8Array;

  constructor(names: string, ...others: WordSet[]) {
    this.members = [...new Set([...(names ? syms(names) : []), ...others.flatMap((other) => other.members)])];
    this.flags = new Uint8Array(Math.max(...this.members.map((member) => member.id)) + 1);
    for (const member of this.members) this.flags[member.id] = 1;
  }

  has(term: Term | undefined): boolean {
    return term instanceof Sym && term.id < this.flags.length && this.flags[term.id] === 1;
  }
}

/** A table keyed by name. It is an array by id, as V8 reads that several times faster than a `Map`. */
export class NameTable<T> {
  private entries: (T | undefined)[] = [];

  constructor(entries: Iterable<readonly [Sym, T]> = []) {
    for (const [name, value] of entries) this.set(name, value);
  }

  get(term: Term | undefined): T | undefined {
    return term instanceof Sym && term.id < this.entries.length ? this.entries[term.id] : undefined;
  }

  set({ id }: Sym, value: T): void {
    // Growing in one step keeps the array dense.
    if (id >= this.entries.length) this.entries = this.entries.concat(Array<undefined>(id + 64).fill(undefined));
    this.entries[id] = value;
  }
}

/** Words that may be neither a frame, an asserted slot nor a value. */
export const RESERVED = new WordSet(`
  a an some the every of with instance a+ the+ thelast the-class the1 the2 the3 theN theNth
  has now-has also-has also-hasnt has-definition now-has-definition delete clone a-prototype evaluate-paths
  must-be-a mustnt-be-a possible-values excluded-values at-least at-most exactly constraint set-constraint set-filter
  <> retain-expr no-inheritance sanity-check constraints-for rules-for
  forall forall2 forall-seq forall-seq2 forall-bag forall-bag2 allof allof2 oneof oneof2 theoneof theoneof2
  in where must It It2 if then else and or not has-value numberp anonymous-instancep fluent-instancep
  is isa are includes is-superset-of covers is-covered-by subsumes is-subsumed-by
  & && &? &+ &+? &+! &! &&! = === /= + - / ^ >= <= append reverse bag seq
  :set :seq :bag :args :triple :pair :function :default quote evaluate ignore-result
  in-situation in-every-situation end-situation curr-situation do do-and-next do-script do-plan new-context
  in-theory end-theory see-theory hide-theory visible-theories
  print format km-format andify make-sentence make-phrase get-justification comm @
  showme showme-here showme-all evaluate-all spy unspy trace untrace`);
