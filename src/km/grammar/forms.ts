// Every form of KM, by kind. Nothing else says what a list means: the evaluator and all features go by this table.
//
// In a pattern, `$` stands for each of the words, `<name>` is a part, and `[…]` may be left out. `<name...>` takes the
// rest of the list. So `forms('the', '$ [<className>] <slot> of <frames>')` fits `(the parts of *Car)` and
// `(the Wheel parts of *Car)`. Of two patterns that fit, the first counts.

/** What a form does with one of its parts, and so how a walk goes on into it. */
export type Role =
  | 'expression'
  /** An expression that is tested for having a value. */
  | 'condition'
  /** One of the expressions of a slot, or of a side of `&&`. */
  | 'value'
  /** A name there is a class. A list is an expression that gives one. */
  | 'class'
  | 'slot'
  /** A `(slot (values))`. */
  | 'filler'
  /** A side of `&&`: a list of values. */
  | 'set'
  | 'variable'
  | 'quoted'
  | 'lisp'
  /** Not evaluated. */
  | 'data'
  /** A name in a list that fits no pattern. */
  | 'unknown';

/** The role of each part, by its name. */
export const ROLES = {
  action: 'expression',
  args: 'data',
  body: 'expression',
  className: 'class',
  classes: 'expression',
  code: 'lisp',
  consequent: 'expression',
  alternative: 'expression',
  count: 'data',
  elements: 'expression',
  file: 'data',
  fillers: 'filler',
  filter: 'condition',
  frame: 'expression',
  frames: 'expression',
  left: 'expression',
  margin: 'expression',
  members: 'expression',
  operand: 'expression',
  operands: 'expression',
  position: 'expression',
  quoted: 'quoted',
  right: 'expression',
  sets: 'set',
  situation: 'expression',
  slot: 'slot',
  tag: 'data',
  test: 'condition',
  triples: 'expression',
  value: 'expression',
  variable: 'variable',
} as const satisfies Record<string, Role>;

export type PartName = keyof typeof ROLES;

/** The parts of which a form may have any number. */
const LIST_PARTS = ['args', 'code', 'elements', 'fillers', 'operands', 'sets'] as const;
export type ListPart = (typeof LIST_PARTS)[number];
export const IS_LIST: ReadonlySet<PartName> = new Set(LIST_PARTS);

export interface Production<Words extends string = string, Text extends string = string> {
  /** With white space between. */
  readonly words: Words;
  readonly pattern: Text;
  /** A command opens no goal, is known in upper case too, and may answer NIL in a suite. */
  readonly isCommand: boolean;
}

function forms<Words extends string, Text extends string>(words: Words, pattern: Text): Production<Words, Text> {
  return { words, pattern, isCommand: false };
}

function commands<Words extends string, Text extends string>(words: Words, pattern: Text): Production<Words, Text> {
  return { words, pattern, isCommand: true };
}

const PATH = '$ [<className>] <slot> of <frames>';
const DESCRIPTION = '$ <className> [with <fillers...>]';
const TAGGED_DESCRIPTION = '$ <className> [called <tag>] [with <fillers...>]';
const BINARY = '<left> $ <right>';
const UNARY = '$ <operand>';
/** `<chain...>` is the rest of `(x and y and z)`, which KM reads as one expression. */
const CHAIN = '<operands> $ <chain...>';

export const GRAMMAR = {
  path: [forms('the', PATH)],
  /** Makes a new instance. */
  instance: [
    forms('a', TAGGED_DESCRIPTION),
    forms('a', '$ <className> uniquely-called <tag> [with <fillers...>]'),
    forms('an', '$ instance of <classes> [with <fillers...>]'),
    forms('a-prototype', DESCRIPTION),
  ],
  /** Looks among the instances that have been mentioned. `the+` and `a+` make one if there is none. */
  search: [forms('the+ a+', PATH), forms('every the the+ a+', DESCRIPTION), forms('thelast', '$ <className>')],
  'class-description': [forms('the-class', TAGGED_DESCRIPTION)],
  /** Gives one frame slots. `verbNamed(word)` says how. */
  fact: [forms('has also-has now-has also-hasnt has-definition now-has-definition', '<frame> $ <fillers...>')],
  /** Gives them to every instance of a class. */
  rule: [forms('has also-has now-has has-definition now-has-definition', 'every <className> $ <fillers...>')],
  unification: [forms('& &!', CHAIN), forms('== &+ &+! /==', '<operands> $ <operands>')],
  'set-unification': [forms('&& &&! ===', '<sets> $ <chain...>')],
  /** Stands among the values of a slot, which enforces it. */
  constraint: [
    forms('must-be-a', TAGGED_DESCRIPTION),
    forms('mustnt-be-a', DESCRIPTION),
    forms('<> sometimes retain-expr', UNARY),
    forms('possible-values excluded-values', '$ <elements...>'),
    forms('constraint set-constraint', '$ <test>'),
    forms('at-least at-most exactly', '$ <count> <className>'),
    forms('set-filter', '$ <code>'),
    forms('no-inheritance', '$'),
  ],
  conditional: [forms('if', '$ <test> then <consequent> [else <alternative>]')],
  connective: [forms('and or', CHAIN)],
  comparison: [forms('= /= < <= > >=', BINARY), forms('=', '<left> $ <right> +/- <margin> [%]')],
  membership: [forms('isa is-covered-by', '<frame> $ <className>'), forms('covers', '<className> $ <frame>')],
  /** Any other form that answers only yes or no. */
  predicate: [
    forms('not has-value exists numberp anonymous-instancep', UNARY),
    forms('includes is-superset-of subsumes is-subsumed-by is &? &+?', BINARY),
    forms('is-true all-true some-true', '$ <triples>'),
  ],
  /** Binds `variable`, or else `It`, or `It2` if the word ends in 2. */
  quantifier: [
    forms('forall forall-seq forall-bag', '$ <variable> in <members> [where <filter>] <body>'),
    forms('forall forall-seq forall-bag forall2 forall-seq2 forall-bag2', '$ <members> [where <filter>] <body>'),
    forms('allof oneof theoneof', '$ <variable> in <members> where <filter>'),
    forms('allof oneof theoneof allof2 oneof2 theoneof2', '$ <members> where <filter>'),
    forms('allof', '$ <variable> in <members> [where <filter>] must <test>'),
    forms('allof allof2', '$ <members> [where <filter>] must <test>'),
  ],
  arithmetic: [forms('+ - * / ^', CHAIN)],
  collection: [forms(':set :seq :bag :args :function', '$ <elements...>'), forms(':pair', '$ <elements> <elements>')],
  triple: [forms(':triple', '$ <frame> <slot> <value>')],
  /** Gives some of what its operands give, or the same in another shape. */
  selection: [
    forms('called uniquely-called', '<frames> $ <tag>'),
    forms('the1 the2 the3', '$ [<slot>] of <frames>'),
    forms('theN theNth', '$ <position> of <frames>'),
    forms('append', '<operands> $ <operands>'),
    forms('reverse', UNARY),
  ],
  /** Says when or how its operand is evaluated. */
  wrapper: [forms(':default sanity-check evaluate ignore-result constraints-for rules-for', UNARY)],
  quote: [forms('QUOTE', '$ <quoted>')],
  /** Changes the current situation, or says which it is. */
  situation: [
    forms('in-situation in-theory', '$ <situation>'),
    forms('new-situation next-situation curr-situation global-situation end-situation end-theory', '$'),
  ],
  /** Evaluates its body elsewhere. */
  scoped: [
    forms('in-situation in-theory', '$ <situation> <body>'),
    forms('in-every-situation', '$ <className> <body>'),
  ],
  action: [
    forms('do do-and-next try-do try-do-and-next do-concurrently do-concurrently-and-next', '$ <action> [<tag>]'),
    forms('do-script do-plan', '$ <action>'),
    forms('assert', '$ <triples>'),
  ],
  text: [forms('make-sentence make-phrase andify pluralize', UNARY)],
  /** Prints what its parts give. */
  output: [forms('print', UNARY), forms('format km-format', '$ <args> <args> <elements...>')],
  /** Reports on the KB or on KM itself, and changes neither. */
  inspection: [
    forms('showme', '$ <operand> [<file>]'),
    forms('showme-here showme-all evaluate-all profile', UNARY),
    forms('taxonomy justify get-justification', '$ [<operand>]'),
    forms('taxonomy', '$ <operands> <operands>'),
    forms('why spy', '$ [<args>]'),
    forms('show-comment', '$ <tag>'),
    forms('explained-by', '$ <args> <args>'),
    forms('unspy visible-theories', '$'),
    forms('profile-report', '$ <args...>'),
    commands('explain-all show-context show-obj-stack show-bindings orphans scan-kb kb-size version license', '$'),
    commands('trace tracekm untrace untracekm comments nocomments', '$'),
    commands('trace-to-file-on trace-to-file-off t2f-on t2f-off write-kb', '$ <args...>'),
    commands('catch-explanations show-explanations show-explanations-xml', '$ <args...>'),
    commands('requires-km-version', '$ <args>'),
  ],
  /** Text about the KB, which no rule evaluates. */
  annotation: [
    forms('comment', '$ <tag> <args...>'),
    forms('explanation', '$ <args> <args>'),
    forms('ignore', '$ <args>'),
  ],
  load: [
    commands('load-kb reload-kb fastload-kb load-newest-kb', '$ <file> <args...>'),
    commands('load-triples', '$ <file>'),
  ],
  save: [commands('save-kb fastsave-kb faslsave-kb', '$ <file> <args...>')],
  /** Changes how later forms are evaluated. */
  setting: [
    forms('default-fluent-status', '$ <args...>'),
    forms('see-theory hide-theory', UNARY),
    commands('explanations', '$ [<args>]'),
    commands('no-explanations fail-noisily fail-quietly sanity-checks no-sanity-checks checkkbon checkkboff', '$'),
    commands('enable-classification enable-installing-inverses enable-slot-checking instance-of-is-fluent', '$'),
    commands('disable-classification disable-installing-inverses disable-slot-checking instance-of-is-nonfluent', '$'),
  ],
  /** Changes the KB otherwise than by asserting: it deletes, clears, clones, or goes back. */
  upkeep: [
    forms('delete clone', UNARY),
    forms('new-context end-prototype evaluate-paths', '$'),
    forms('checkpoint', '$ [<args>]'),
    commands('set-checkpoint', '$ [<args>]'),
    commands('reset-kb store-kb undo reset-done dereference-kb clean-taxonomy install-all-subclasses', '$'),
    commands('clear-evaluation-cache clear-obj-stack clear-situations clear-explanations', '$'),
    commands('restore-kb start-logging stop-logging start-creations-logging stop-creations-logging', '$ <args...>'),
    commands('set-creations-checkpoint undo-creations', '$ <args...>'),
  ],
  lisp: [forms('FUNCTION', '$ <code>'), commands('eval', '$ <code>'), commands('setq keeping-kb', '$ <code...>')],
} as const satisfies Record<string, readonly Production[]>;
