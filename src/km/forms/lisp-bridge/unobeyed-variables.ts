// The variables of KM and of SBCL that km-test does not implement. A KB may set one only where that cannot change an
// answer: `(SETQ *TRACE* T)` is accepted, and `(SETQ *PRINT-BASE* 16)` is refused.

import { LispError } from '../../lisp/errors.ts';
import { Unknown } from '../../lisp/values.ts';
import { cellsOf, FACETS } from '../../store/frame.ts';
import { sameTerm } from '../../syntax/equality.ts';
import { KmError } from '../../syntax/problem.ts';
import { readTerm } from '../../syntax/reader.ts';
import { itemsOf, List, NIL, Sym, startsWith, sym, type Term } from '../../syntax/term.ts';
import { isConstraint } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { syms, W } from '../../terms/words.ts';
import type { Machine } from '../machine.ts';

/** Throws if the original could answer otherwise once the variable has the value. `own` is what it starts as. */
type Check = (km: Machine, name: Sym, value: Term, own: Term) => void;

interface UnobeyedVariable {
  /** What it starts as. */
  readonly value: Term;
  readonly check?: Check;
}

type Row = [name: Sym, variable: UnobeyedVariable];

/** Each name in the text is followed by its value. */
function withValues(check: Check | undefined, text: string): Row[] {
  const items = itemsOf(readTerm(`(${text})`));
  return items.flatMap((name, i): Row[] =>
    name instanceof Sym && i % 2 === 0 ? [[name, { value: items[i + 1], check }]] : [],
  );
}

function refusal({ name }: Sym, value: Term, fix: string): KmError {
  const message = `Setting ${name} to ${show(value)} can change KM's answers, and km-test cannot follow it.`;
  return new KmError('unsupported', message, { fix });
}

const keepsValue: Check = (_, name, value, own) => {
  if (sameTerm(value, own)) return;
  const advice = own instanceof Unknown ? 'Leave it alone.' : `Leave it at ${show(own)}.`;
  throw refusal(name, value, `${advice} If the variable is meant to be your own, give it another name.`);
};

const isNeverSet: Check = (_, { name }) => {
  throw new LispError(`${name} is a constant of KM's.`);
};

function unknownValue({ name }: Sym): Unknown {
  return new Unknown(`the value of ${name}, which belongs to the original's own workings`);
}

/** They steer only messages, timing, or what km-test refuses by itself. */
const HARMLESS = withValues(
  undefined,
  `
  *ALLOW-UNUNIFY* NIL  *CLASSIFY-SLOTLESS-INSTANCES* T  *COMPILE-HANDLERS* T
  *COMPILED-HANDLERS-FILE* "compiled-handlers.lisp"  *FLUENT-INSTANCE-MARKER-STRING* "_Some"  *HTML-ACTION* "frame"
  *HTML-WINDOW* ""  *INDENT-LEVEL* 0  *INFERENCE-REPORT-FREQUENCY* NIL  *PRINT-EXPLANATIONS* NIL
  *PROTOTYPE-EXPLANATION-TYPES-TO-SAVE* NIL  *REPORT-EXPLANATION-CLONE-WARNINGS* NIL  *RESET-STATISTICS-ENABLED* T
  *SEE-UNIFICATIONS* NIL  *SHOW-INFERENCE-NUMBERS* NIL  *SILENT-SPYPOINTS-LOG* NIL  *SILENT-SPYPOINTS-STACK* NIL
  *STATS* NIL  *TMP-COUNTER* 0  *TRACE-FILE* "%trace.km"  *TRACE-GOAL-STACK* NIL  *TRACE-MERGE-PROTOTYPE-VALS* NIL
  *TRACE-PROTOTYPE-ASSERTIONS* NIL  *TRACE-RULES* NIL  *TRACE-UNIFY-IN-PROTOTYPE* NIL  *USER-HAS-BEEN-WARNED* NIL
  *USING-KM-PACKAGE* NIL  *YEAR* "2015"  *SHOW-COMMENTS* NIL  *PRINT-RIGHT-MARGIN* NIL  *PRINT-MISER-WIDTH* NIL
  *PRINT-LINES* NIL  *LOAD-VERBOSE* NIL  *LOAD-PRINT* NIL  *COMPILE-VERBOSE* T  *COMPILE-PRINT* NIL  *READ-EVAL* T`,
);

/** Tracing and statistics, which the original changes as it runs. */
const COUNTERS = syms(`
  *PROFILING* *SPOT-RUNTIME* *SPYPOINTS* *STATISTICS-CLASSIFICATION-INFERENCES* *STATISTICS-CLASSIFICATIONS-ATTEMPTED*
  *STATISTICS-CLASSIFICATIONS-SUCCEEDED* *STATISTICS-CPU-TIME* *STATISTICS-KB-ACCESS* *STATISTICS-MAX-DEPTH*
  *STATISTICS-QUERY-DIRECTED-INFERENCES* *STATISTICS-SKOLEMS* *STATISTICS-UNIFICATIONS* *SUSPENDED-TRACE* *TRACE*
  *TRACE-CLASSIFY* *TRACE-CONSTRAINTS* *TRACE-OTHER-SITUATIONS* *TRACE-SUBSUMES* *TRACE-UNIFY*`).map(
  (name): Row => [name, { value: unknownValue(name) }],
);

const FIXED = withValues(
  keepsValue,
  `
  *ADD-CLONED-FROM-LINKS* T  *APPEND-STREAM* T  *CLASSES-TO-NEVER-HEURISTICALLY-MERGE* NIL
  *CLONE-BUILT-FROM-SLOT* clone-built-from  *DEFAULT-IGNORE-ADDED-AT-EXPLANATIONS* NIL
  *DEFAULT-KM-BEHAVIOR-FOR-EXPAND-TEXT* T  *DEREFERENCE-EXPLANATIONS-DURING-CLONING* T  *DEREFERENCING-ON* T
  *EXCLUDE-EXPLANATIONS-FOR-PROTOTYPE-SLOTS* NIL  *EXPAND-ESSENTIALS* T  *FAST-DELETE-FRAME-STRUCTURE* NIL
  *FORCE-WITH-CLONED-FROM* NIL  *INFINITY* 999999  *INTERACTIVE-PRECONDITIONS* NIL  *INTERACTIVE-TRACE* NIL
  *INVERSE-SUFFIX* "-of"  *KM-VERSION-STR* "2.5.45"  *LENGTH-OF-INVERSE-SUFFIX* 3  *MAX-CONCAT-LENGTH* 100
  *MAXDEPTH* 9999  *NEW-TRIPLE-CLONED-FROM-ORIGINALLY* T  *NODES-CLONED-TO-CACHING* NIL  *NOSPACE-STRING* "nospace"
  *PROPOGATE-EXPLANATIONS-TO-CLONES* T  *PROTO-MARKER-STRING* "_Proto"  *RECORD-EXPLANATIONS-FOR-CLONES* T
  *REMOVE-TEMPORARY-VIA-BACKTRACKING* T  *SEE-STREAM* T  *SLOTS-TO-NEVER-HEURISTICALLY-MERGE* NIL
  *SUBSLOT-COMMENT-TAG* [subslot-reasoning]  *TELL-STREAM* T  *TRACE-TO-FILE?* NIL  *VAR-MARKER-STRING* "_"
  *VERBOSE-NUMBER-TO-TEXT* NIL  *PRINT-PRETTY* NIL  *PRINT-CASE* :UPCASE  *PRINT-BASE* 10  *PRINT-RADIX* NIL
  *PRINT-LENGTH* NIL  *PRINT-LEVEL* NIL  *PRINT-CIRCLE* NIL  *PRINT-ESCAPE* T  *PRINT-READABLY* NIL  *PRINT-ARRAY* T
  *PRINT-GENSYM* T  *READ-BASE* 10  *READ-SUPPRESS* NIL  *READ-DEFAULT-FLOAT-FORMAT* SINGLE-FLOAT
  *CONSTRAINT-KEYWORDS* (must-be-a mustnt-be-a <> possible-values excluded-values constraint no-inheritance retain-expr
    at-least at-most exactly set-constraint sometimes set-filter)`,
);

const CONSTANTS = withValues(
  isNeverSet,
  `
  *BUILT-IN-SEQ-AGGREGATION-SLOTS* NIL  *BUILT-IN-SUBSLOTS* NIL  *CHECKPOINT* CHECKPOINT
  *CLASSIFY-IN-LOCAL-SITUATIONS* T  *COMMENT-MARKER-CHAR* #\\[  *DEFAULT-DEFAULT-FLUENT-STATUS* *Fluent
  *DEFAULT-FAIL-MODE* FAIL  *GLOBAL-SITUATION* *Global  *IGNORE-ITEMS* NIL  *INDENT-INCREMENT* 3  *PRUNE-POINTS* NIL
  *VAR-MARKER-CHAR* #\\_`,
);

/** The original's tables and working state. */
const INTERNALS = syms(`
  *ADDITIONAL-KEYWORDS* *ALL-FACETS* *AM-CLASSIFYING* *AM-REASONING* *ANNOTATED-CONSTRAINTS* *BINDINGS*
  *BREAK-ON-SIGNALS* *BUILT-IN-AGGREGATION-SLOTS* *BUILT-IN-ATOMIC-VALS-ONLY-SLOTS* *BUILT-IN-BAG-AGGREGATION-SLOTS*
  *BUILT-IN-CLASSES* *BUILT-IN-CLASSES-WITH-NONFLUENT-INSTANCES-RELATION* *BUILT-IN-COMBINE-VALUES-BY-APPENDING-SLOTS*
  *BUILT-IN-FRAMES* *BUILT-IN-INERTIAL-FLUENT-SLOTS* *BUILT-IN-INSTANCE-OF-LINKS* *BUILT-IN-INSTANCES*
  *BUILT-IN-INVERSE2S* *BUILT-IN-INVERSES* *BUILT-IN-MULTIVALUED-SLOTS* *BUILT-IN-NON-FLUENT-SLOTS*
  *BUILT-IN-NON-INERTIAL-FLUENT-SLOTS* *BUILT-IN-NONFLUENT-LOOKUP-ONLY-SLOTS* *BUILT-IN-SET-AGGREGATION-SLOTS*
  *BUILT-IN-SINGLE-VALUED-SLOTS* *BUILT-IN-SLOTS* *BUILT-IN-SLOTS-WITH-CONSTRAINTS* *BUILT-IN-SUPERCLASS-LINKS*
  *CASE-PRESERVING-READTABLE* *CATCH-EXPLANATIONS* *CATCH-NEXT-EXPLANATIONS* *CLONED-HASH* *CONSTRAINT-SLOTS*
  *CREATIONS* *CURRENT-RENAMING-ALIST* *DECOMMENT-TOP-LEVEL-ONLY-HEADWORDS* *DEFAULT-BUILT-IN-INERTIAL-FLUENT-SLOTS*
  *DEFAULT-PATHNAME-DEFAULTS* *DEFERRED-UNIFICATIONS* *DELETED-FRAMES* *DEPTH* *DOWNCASE-KM-LISP-EXPRS*
  *END-OF-SENTENCE-CHARS* *EQUALITY-RELATIONS* *ERROR-STRUCTURES* *ERRORS* *EXPLANATIONS*
  *FAILED-UNIFICATION-ATTEMPTS* *FEATURES* *FILENAME-EXTENSIONS* *GENSYM-COUNTER* *GOAL-STACK* *HISTORY*
  *INEQUALITY-RELATIONS* *INSTANCES-BEING-UNIFIED* *INTERNAL-LOGGING* *KB-OBJECTS* *KM-BEHAVIOR-PARAMETERS*
  *KM-FIXED-PARAMETERS* *KM-HANDLER-ALIST* *KM-HANDLER-ALIST1* *KM-HANDLER-ALIST2* *KM-HANDLER-FUNCTION*
  *KM-LISP-EXPRS* *KM-PROFILE-START-CPU* *KM-PROFILE-TOTAL-CPU* *KM-PROFILE-TOTAL-ENTRIES* *KM-RUNTIME-VARIABLES*
  *KM-STATE-PARAMETERS* *LOAD-PATHNAME* *LOAD-TRUENAME* *LOADSAVE-COMMANDS-WITH-KEYWORDS* *LOGGING-CREATIONS*
  *LOOPING* *MACROEXPAND-HOOK* *MODULES* *NEQ-SLOTS* *NEWLINE-STR* *NEWLINE-STRING* *NO-DECOMMENT-HEADWORDS*
  *NODE-RESULT-HASH* *NODE-VISITED-HASH* *NODES-CLONED-TO-KEYS* *NON-INVERSE-RECORDING-CONCEPT*
  *NON-INVERSE-RECORDING-SLOT* *NOTED-DONE* *NULL-BINDING* *NULL-BINDINGS* *OBJ-STACK* *PARTIALLY-INCLUDED-PROTOTYPE*
  *POSTPONED-CLASSIFICATIONS* *PRINT-PPRINT-DISPATCH* *PROTOTYPE-SLOTS-NOT-TO-SAVE-TO-FILE* *RANDOM-STATE*
  *RESERVED-KEYWORDS* *SET-CONSTRAINT-KEYWORDS* *SLOTS-NOT-TO-CLONE-FOR* *SLOTS-SLOTS*
  *SLOTS-WITH-NONPARTICIPANT-SKOLEMS* *SPECIAL-SYMBOL-ALIST* *STORED-KB* *STRUCTURED-LIST-VAL-KEYWORDS*
  *SUBSLOT-COMMENT* *T-PACKAGE* *T-READTABLE* *UNSTACKABLE-KB-INSTANCES* *VAL-CONSTRAINT-KEYWORDS*
  *VALID-CARDINALITIES* *VALID-FLUENT-STATUSES* *WARNINGS* *WHITESPACE-CHARS*`).map(
  (name): Row => [name, { value: unknownValue(name), check: keepsValue }],
);

/** True if some frame has a value in a slot for which `test` holds. */
function kbHas({ store }: Machine, test: (value: Term, slot: Sym) => boolean): boolean {
  return store
    .everyRecord()
    .some((frame) =>
      [frame, ...(frame.layers?.values() ?? [])].some((layer) =>
        FACETS.some((facet) =>
          cellsOf(layer, facet).some((cell) => store.valuesIn(cell).some((value) => test(value, cell.slot))),
        ),
      ),
    );
}

function usesSlot(...slots: Sym[]): (km: Machine) => boolean {
  return (km) => kbHas(km, (_, slot) => slots.includes(slot));
}

function hasDefinitions({ store }: Machine): boolean {
  return store.everyRecord().some(({ extras }) => extras.definedClasses?.length || extras.definedInstances?.length);
}

/** The original skips work while one of these is NIL. Its `save-kb` writes them all, each as the KB has it. */
const ARE_SOME_FLAGS = Object.entries({
  DEFINITIONS: hasDefinitions,
  'PROTOTYPE-DEFINITIONS': (km) => kbHas(km, (value, slot) => slot === W.prototypeScope && value instanceof List),
  PROTOTYPES: usesSlot(W.prototypeOf),
  SUBSLOTS: usesSlot(W.subslots, W.superslots),
  TAGS: usesSlot(W.called, W.uniquelyCalled),
  CONSTRAINTS: (km) => kbHas(km, (value) => isConstraint(value)),
  DEFAULTS: (km) => kbHas(km, (value) => startsWith(value, W.default)),
} satisfies Record<string, (km: Machine) => boolean>).map(([kind, hasSome]): Row => {
  const name = sym(`*ARE-SOME-${kind}*`);
  const check: Check = (km, _, value) => {
    if (value === NIL && hasSome(km)) throw refusal(name, value, 'The KB has some, so leave it at T.');
  };
  return [name, { value: unknownValue(name), check }];
});

export const UNOBEYED_VARIABLES: ReadonlyMap<Sym, UnobeyedVariable> = new Map([
  ...HARMLESS,
  ...COUNTERS,
  ...FIXED,
  ...CONSTANTS,
  ...INTERNALS,
  ...ARE_SOME_FLAGS,
]);
