import { single } from '../syntax/arithmetic.ts';
import type { Span } from '../syntax/source.ts';
import { NIL, type Rule, type Sym, sym, type Term } from '../syntax/term.ts';
import type { Filler } from '../terms/descriptions.ts';
import { NONE, type Values } from '../terms/term-lists.ts';
import { syms, W } from '../terms/words.ts';
import type { Stack } from './frame.ts';

/** Everything that can change and belongs to no frame. Written through the store, so that changes are logged. */
export class State {
  // Settings.
  recursiveClassification = true;
  indirectClassification = true;
  classifies = true;
  classifiesByPrototype = true;
  inherits = true;
  usesPrototypes = true;
  recursivePrototypes = false;
  unifiesPrototypesEagerly = true;
  overridesInPrototypes = true;
  runsSanityChecks = false;
  checksSlots = false;
  checksKb = false;
  coercesSlots = false;
  instanceOfIsFluent = false;
  saysInstanceOfIsFluent = false;
  linearPaths = false;
  projectsCachedOnly = false;
  recordsSources = true;
  commentsNames = true;
  keepsContextActive = false;
  justifiesLeaves = false;
  justifiesWithRules = false;
  justifiesWithBecause = true;
  tagsForceUnification = true;
  obeysNoInheritance = false;
  skipsHeuristics = false;
  checksStoredValuesOnly = false;
  removesViolators = false;
  installsInverses = true;
  failsNoisily = false;
  maxPadding: Term = 0;
  tolerance: Term = single(0.0001);
  outputPrecision: Term = 3;
  depthLimit: Term = NIL;
  /** `T`, NIL, or the slots to record for. */
  recordsReasons: Term = W.T;
  defaultFluentStatus: Term = W.Fluent;
  defaultCardinality: Sym = sym('N-to-N');
  /** How far `(slot *)` goes. */
  searchDepth: Term = 5;
  onError: Term = sym('ABORT');
  /** The top-level form that last changed `onError`. */
  onErrorOrigin: { readonly span?: Span } = {};
  mostSpecificSlots: Values = syms('instance-of classes superclasses member-type');
  mostGeneralSlots: Values = syms('subclasses prototype-of domain range');
  unclonableSlots: Values = syms(`prototype-participant-of prototype-participants prototype-of prototypes
    prototype-scope locked-instance-of has-clones has-built-clones`);
  infixOperators: Values = NONE;

  // The KB's own state.
  nameCounter = 0;
  situation: Sym = W.Global;
  inSituationsMode = false;
  visibleTheories: Values = NONE;
  /** The prototype being built, or NIL outside prototype mode. */
  prototype: Term = NIL;
  classesWithAssertions: Values = NONE;
  hasDefinitions = false;
  /** The `nameBit` of each name that has been unified. A term that has none of these needs no resolving. */
  boundBits = 0;
  /** The frames that `(the Class)` chooses from. */
  context: Stack<Sym> | undefined = undefined;
  contextNumber = 1;
  marksClearedAt = 0;
  /** Some slot has been marked as done since then. */
  hasMarks = false;
  rules: Stack<Rule> | undefined = undefined;
  /** What was written about anonymous frames, any of which may turn out to be part of a prototype. */
  writtenFillers: Stack<{ readonly frame: Sym; readonly fillers: readonly Filler[] }> | undefined = undefined;
  /** What `has` and its kin have said, for explanations. */
  writtenFacts:
    | Stack<{
        readonly frame: Sym;
        readonly fillers: readonly Filler[];
        readonly effect: 'add' | 'replace' | 'retract';
        readonly situation: Sym;
      }>
    | undefined = undefined;

  // The prompt's state.
  /** A loop leaves slots incomplete, so the next top-level form starts without done marks. */
  metLoop = false;
  lastQuestion: Term = NIL;
  lastAnswer: Values = NONE;
  isTracing = false;
  spyPoints: Values = NONE;
  /** A goal that fits one of these is logged for Lisp. */
  silentSpyPoints: Values = NONE;
  /** The name counter at the creations checkpoint, and the time of it. Undefined while creations are not logged. */
  creationsStop: { readonly nameCounter: number; readonly at: number } | undefined = undefined;
}

/** The part of the state that `reset-kb` puts back. It keeps the other settings. */
export const RESET_KEYS = [
  'nameCounter',
  'situation',
  'inSituationsMode',
  'visibleTheories',
  'prototype',
  'classesWithAssertions',
  'hasDefinitions',
  'boundBits',
  'context',
  'rules',
  'writtenFillers',
  'writtenFacts',
  'creationsStop',
  'instanceOfIsFluent',
  'saysInstanceOfIsFluent',
  'defaultFluentStatus',
  'maxPadding',
  'classifies',
  'classifiesByPrototype',
] as const satisfies readonly (keyof State)[];
