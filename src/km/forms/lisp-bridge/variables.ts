import { CARDINALITIES } from '../../store/built-ins.ts';
import { Aspect } from '../../store/reads.ts';
import type { State } from '../../store/state.ts';
import { KmError } from '../../syntax/problem.ts';
import { List, list, NIL, type Sym, sym, type Term } from '../../syntax/term.ts';
import { isFrame } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import type { Values } from '../../terms/term-lists.ts';
import { syms, W } from '../../terms/words.ts';
import type { Machine } from '../machine.ts';
import { lispBoolean } from './interface-row.ts';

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
const flag = (key: KeyOf<boolean>): Variable => variable<boolean>(key, lispBoolean, (term) => term !== NIL);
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
  '*INSTANCE-OF-IS-FLUENT*': flag('instanceOfIsFluent'),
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
  '*DEVELOPER-MODE*': flag('justifiesWithRules'),
  '*OVERRIDING-IN-PROTOTYPES*': flag('overridesInPrototypes'),
  '*USE-NO-INHERITANCE-FLAG*': flag('obeysNoInheritance'),
  '*NO-HEURISTIC-UNIFICATION*': flag('skipsHeuristics'),
  '*LESS-AGGRESSIVE-CONSTRAINT-CHECKING*': flag('checksStoredValuesOnly'),
  '*REMOVE-VIOLATING-INSTANCES*': flag('removesViolators'),
  '*INSTALLING-INVERSES-ENABLED*': flag('installsInverses'),
  '*USER-DEFINED-INFIX-OPERATORS*': terms('infixOperators'),
  '*SILENT-SPYPOINTS*': terms('silentSpyPoints'),
  '*LAST-QUESTION*': anyTerm('lastQuestion'),
  '*LAST-ANSWER*': terms('lastAnswer'),
  '*LOGGING*': {
    get: (km) => lispBoolean(km.store.journal.isKeepingHistory),
    set(km, value) {
      km.store.journal.keepHistory(value !== NIL);
      return true;
    },
  },
};

const BY_NAME = new Map(Object.entries({ ...SAVED, ...UNSAVED }).map(([name, entry]) => [sym(name), entry]));

/** The goals that matched a pattern of `*SILENT-SPYPOINTS*`, newest first. */
export const SPY_LOG = sym('*SILENT-SPYPOINTS-LOG*');

const CONSTRAINT_WORDS = `must-be-a mustnt-be-a <> possible-values excluded-values constraint no-inheritance retain-expr
  at-least at-most exactly set-constraint sometimes set-filter`;

/** Variables of the original that KBs read and set, and that steer nothing here. */
const INERT = new Map<Sym, Term>([
  ...syms(`*CLASSIFY-SLOTLESS-INSTANCES* *RECORD-EXPLANATIONS-FOR-CLONES* *ARE-SOME-DEFINITIONS* *ARE-SOME-PROTOTYPES*
    *ARE-SOME-PROTOTYPE-DEFINITIONS* *ARE-SOME-SUBSLOTS* *ARE-SOME-CONSTRAINTS* *ARE-SOME-TAGS* *ARE-SOME-DEFAULTS*`).map(
    (name): [Sym, Term] => [name, W.T],
  ),
  ...syms('*SHOW-COMMENTS* *PRINT-PRETTY* *PRINT-RIGHT-MARGIN* *USING-KM-PACKAGE*').map((name): [Sym, Term] => [
    name,
    NIL,
  ]),
  [SPY_LOG, NIL],
  [sym('*CONSTRAINT-KEYWORDS*'), list(syms(CONSTRAINT_WORDS))],
  [sym('*GLOBAL-SITUATION*'), W.Global],
  [sym('*KM-VERSION-STR*'), '2.5.45'],
]);

export function kmVariables(): Sym[] {
  return [...BY_NAME.keys(), ...INERT.keys()];
}

export function isKmVariable(name: Sym): boolean {
  return BY_NAME.has(name) || INERT.has(name);
}

export function readVariable(km: Machine, name: Sym): Term | undefined {
  km.store.reads?.note(name, Aspect.lisp);
  return BY_NAME.get(name)?.get(km) ?? km.variables.get(name) ?? INERT.get(name);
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
