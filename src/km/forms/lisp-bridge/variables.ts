import { CARDINALITIES } from '../../grammar/built-in-frames.ts';
import { outsideSubset } from '../../lisp/errors.ts';
import { truth, Unknown } from '../../lisp/values.ts';
import { Aspect } from '../../store/reads.ts';
import type { State } from '../../store/state.ts';
import { KmError } from '../../syntax/problem.ts';
import { itemsOf, List, list, NIL, type Sym, sym, type Term } from '../../syntax/term.ts';
import { isFrame, isSlotQuery } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import type { Values } from '../../terms/term-lists.ts';
import type { Machine } from '../machine.ts';
import { UNOBEYED_VARIABLES } from './unobeyed-variables.ts';

// KM's settings and state, under the names by which `SETQ` and Lisp know them.

interface Variable {
  get(km: Machine): Term;
  /** False if the value is not of the right kind. */
  set(km: Machine, value: Term): boolean;
}

type KeyOf<T> = { [K in keyof State]: [State[K], T] extends [T, State[K]] ? K : never }[keyof State];

function variable<T>(key: KeyOf<T>, toTerm: (value: T) => Term, fromTerm: (term: Term) => T | undefined): Variable {
  return {
    get: (km) => toTerm(km.state[key] as T),
    set(km, term) {
      const value = fromTerm(term);
      if (value !== undefined) km.store.set<keyof State>(key, value as State[keyof State]);
      return value !== undefined;
    },
  };
}

const same = <T>(value: T): T => value;
const flag = (key: KeyOf<boolean>): Variable => variable<boolean>(key, truth, (term) => term !== NIL);
const anyTerm = (key: KeyOf<Term>): Variable => variable<Term>(key, same, same);
const terms = (key: KeyOf<Values>): Variable =>
  variable<Values>(key, list, (term) => (term instanceof List ? term.items : undefined));

/** What `save-kb` writes, so that a loaded KB behaves as it did. */
const SAVED: Record<string, Variable> = {
  '*RECURSIVE-CLASSIFICATION*': flag('recursiveClassification'),
  '*INDIRECT-CLASSIFICATION*': flag('indirectClassification'),
  '*CLASSIFICATION-ENABLED*': flag('classifies'),
  '*PROTOTYPE-CLASSIFICATION-ENABLED*': flag('classifiesByPrototype'),
  '*USE-INHERITANCE*': flag('inherits'),
  '*USE-PROTOTYPES*': flag('usesPrototypes'),
  '*RECURSIVE-PROTOTYPES*': flag('recursivePrototypes'),
  '*EAGERLY-UNIFY-PROTOTYPES*': flag('unifiesPrototypesEagerly'),
  '*UNCLONABLE-SLOTS*': terms('unclonableSlots'),
  '*SANITY-CHECKS*': flag('runsSanityChecks'),
  '*SLOT-CHECKING-ENABLED*': flag('checksSlots'),
  '*CHECK-KB*': flag('checksKb'),
  '*COERCE-UNDECLARED-SLOTS*': flag('coercesSlots'),
  '*MAX-PADDING-INSTANCES*': anyTerm('maxPadding'),
  '*TOLERANCE*': anyTerm('tolerance'),
  '*OUTPUT-PRECISION*': anyTerm('outputPrecision'),
  '*KM-DEPTH-LIMIT*': anyTerm('depthLimit'),
  '*LINEAR-PATHS*': flag('linearPaths'),
  // KM quirk: this only reports what the command of that name did. Setting it steers nothing.
  '*INSTANCE-OF-IS-FLUENT*': flag('saysInstanceOfIsFluent'),
  '*DEFAULT-FLUENT-STATUS*': anyTerm('defaultFluentStatus'),
  '*PROJECT-CACHED-VALUES-ONLY*': flag('projectsCachedOnly'),
  '*RECORD-EXPLANATIONS*': anyTerm('recordsReasons'),
  '*RECORD-SOURCES*': flag('recordsSources'),
  '*JUSTIFY-LEAVES*': flag('justifiesLeaves'),
  '*START-JUSTIFICATIONS-WITH-BECAUSE*': flag('justifiesWithBecause'),
  '*ADD-COMMENTS-TO-NAMES*': flag('commentsNames'),
  '*BUILT-IN-REMOVE-SUBSUMERS-SLOTS*': terms('mostSpecificSlots'),
  '*BUILT-IN-REMOVE-SUBSUMEES-SLOTS*': terms('mostGeneralSlots'),
  '*ACTIVE-OBJ-STACK*': flag('keepsContextActive'),
  '*CALLED-FORCES-UNIFICATION*': flag('tagsForceUnification'),
  '*KM-GENSYM-COUNTER*': variable<number>('nameCounter', same, (term) => (typeof term === 'number' ? term : undefined)),
  '*VISIBLE-THEORIES*': terms('visibleTheories'),
  '*CURR-PROTOTYPE*': anyTerm('prototype'),
  '*CURR-SITUATION*': variable<Sym>('situation', same, (term) => (isFrame(term) ? term : undefined)),
  '*CLASSES-USING-ASSERTIONS-SLOT*': terms('classesWithAssertions'),
  '*AM-IN-SITUATIONS-MODE*': flag('inSituationsMode'),
};

const UNSAVED: Record<string, Variable> = {
  '*ON-ERROR*': {
    get: (km) => km.state.onError,
    set(km, value) {
      if (value !== km.state.onError) km.store.set('onErrorOrigin', { span: km.place });
      km.store.set('onError', value);
      return true;
    },
  },
  '*DEFAULT-CARDINALITY*': variable<Sym>('defaultCardinality', same, (term) =>
    CARDINALITIES.members.find((name) => name === term),
  ),
  '*MULTIDEPTH-PATH-DEFAULT-SEARCHDEPTH*': anyTerm('searchDepth'),
  '*TOP-LEVEL-FAIL-MODE*': variable<boolean>(
    'failsNoisily',
    (isNoisy) => sym(isNoisy ? 'ERROR' : 'FAIL'),
    (term) => term === sym('ERROR'),
  ),
  '*DEVELOPER-MODE*': flag('justifiesWithRules'),
  '*OVERRIDING-IN-PROTOTYPES*': flag('overridesInPrototypes'),
  '*USE-NO-INHERITANCE-FLAG*': flag('obeysNoInheritance'),
  '*NO-HEURISTIC-UNIFICATION*': flag('skipsHeuristics'),
  '*LESS-AGGRESSIVE-CONSTRAINT-CHECKING*': flag('checksStoredValuesOnly'),
  '*REMOVE-VIOLATING-INSTANCES*': flag('removesViolators'),
  '*INSTALLING-INVERSES-ENABLED*': flag('installsInverses'),
  '*USER-DEFINED-INFIX-OPERATORS*': terms('infixOperators'),
  '*SILENT-SPYPOINTS*': variable<Values>('silentSpyPoints', list, (term) => {
    // Of other kinds of goal, km-test opens fewer than the original.
    if (!itemsOf(term).every(isSlotQuery))
      throw outsideSubset('silent spy points but those of the form (the slot of frame)');
    return term instanceof List ? term.items : undefined;
  }),
  '*LAST-QUESTION*': anyTerm('lastQuestion'),
  '*LAST-ANSWER*': terms('lastAnswer'),
  '*LOGGING*': {
    get: (km) => truth(km.store.journal.isKeepingHistory),
    set(km, value) {
      km.store.journal.keepHistory(value !== NIL);
      return true;
    },
  },
};

const BY_NAME = new Map(Object.entries({ ...SAVED, ...UNSAVED }).map(([name, entry]) => [sym(name), entry]));

/** The goals that matched a pattern of `*SILENT-SPYPOINTS*`, newest first. */
export const SPY_LOG = sym('*SILENT-SPYPOINTS-LOG*');

/** Those whose value Lisp can read. */
export function kmVariables(): Sym[] {
  const readable = [...UNOBEYED_VARIABLES].filter(([, { value }]) => !(value instanceof Unknown));
  return [...BY_NAME.keys(), ...readable.map(([name]) => name)];
}

export function isKmVariable(name: Sym): boolean {
  return BY_NAME.has(name) || UNOBEYED_VARIABLES.has(name);
}

export function readVariable(km: Machine, name: Sym): Term | undefined {
  km.store.reads?.note(name, Aspect.lisp);
  return BY_NAME.get(name)?.get(km) ?? km.variables.get(name) ?? UNOBEYED_VARIABLES.get(name)?.value;
}

/** `undo` takes back the change only if it is `undoable`, which a plain `SETQ` is not. */
export function writeVariable(
  km: Machine,
  name: Sym,
  value: Term | undefined,
  change: 'undoable' | 'lasting' = 'lasting',
): void {
  const { journal } = km.store;
  const setting = BY_NAME.get(name);
  const unobeyed = UNOBEYED_VARIABLES.get(name);
  if (value === undefined && (setting || unobeyed))
    throw new KmError('unsupported', `KM needs ${name.name} to have a value.`);
  if (unobeyed && value !== undefined && !(value instanceof Unknown)) unobeyed.check?.(km, name, value, unobeyed.value);
  // The original goes on changing such a variable, so its value stays unknown.
  if (unobeyed?.value instanceof Unknown) return;
  const set = (): boolean => {
    if (setting) return setting.set(km, value ?? NIL);
    journal.setEntry(km.variables, name, value);
    return true;
  };
  const isLogged = change === 'undoable' || name.name === '*LOGGING*';
  const isAccepted = isLogged ? set() : journal.withHistory(false, set);
  if (isAccepted) return;
  throw new KmError('wrong-type', `${name.name} cannot be ${show(value ?? NIL)}.`);
}

export function savedVariables(km: Machine): [Sym, Term][] {
  return Object.entries(SAVED).map(([name, entry]) => [sym(name), entry.get(km)]);
}

/** These say where a KB stands, and do not steer it. */
const STATE = /^\*(KM-GENSYM-COUNTER|CURR-.*|CLASSES-USING-.*|LAST-.*|USER-DEFINED-.*|AM-IN-.*)\*$/;

export function isSetting(name: Sym): boolean {
  return BY_NAME.has(name) && !STATE.test(name.name);
}

export function settingValues(km: Machine): Map<Sym, Term> {
  return new Map([...BY_NAME].filter(([name]) => isSetting(name)).map(([name, entry]) => [name, entry.get(km)]));
}
