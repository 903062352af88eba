// KM text over a small vocabulary, so that random forms often meet one another.
import fc from 'fast-check';

type Text = fc.Arbitrary<string>;

const oneOf = (words: string): Text => fc.constantFrom(...words.split(' '));

/** A template whose gaps are filled at random. */
function km(pieces: TemplateStringsArray, ...gaps: Text[]): Text {
  return fc.tuple(...gaps).map((fillings) => String.raw({ raw: pieces }, ...fillings));
}

const className = oneOf('Car Van Part Wheel Trip');
const definedClass = oneOf('Big Red');
const anyClass = fc.oneof({ arbitrary: className, weight: 3 }, definedClass);
const slot = oneOf('size color parts owner');
const anySlot = fc.oneof({ arbitrary: slot, weight: 4 }, oneOf('parts-of owner-of instance-of'));
const named = oneOf('*A *B *C');
const constant = oneOf('1 2 3 *Red *A *B');
const place = oneOf('*S1 *S2');

const value = fc.oneof(
  { arbitrary: constant, weight: 4 },
  km`(a ${anyClass})`,
  km`(a ${className} with (${slot} (${constant})))`,
);

const ruleValue = fc.oneof(
  { arbitrary: value, weight: 4 },
  km`(the ${anySlot} of Self)`,
  km`(the ${slot} of (the ${anySlot} of Self))`,
  km`(the ${slot} of ${fc.oneof(named, className)})`,
  km`(if ((the ${slot} of Self) = ${constant}) then ${value} else ${constant})`,
  km`(if (Self isa ${anyClass}) then ${constant})`,
  km`(the number of (the all-instances of ${anyClass}))`,
  km`(must-be-a ${anyClass})`,
  km`(at-most 1 ${className})`,
  km`(<> ${constant})`,
  km`(:default ${constant})`,
  km`(#'(LAMBDA () (LIST (${oneOf('F G NEXT-COUNT')}))))`,
  km`(#'(LAMBDA () (LIST ${oneOf('*LEVEL* *TABLE-SIZE*')})))`,
  km`(#'(LAMBDA () (LET ((*CLASSIFICATION-ENABLED* ${oneOf('T NIL')})) NIL)))`,
);

const declaration = fc.oneof(
  km`(cardinality (${oneOf('N-to-1 N-to-N 1-to-1')}))`,
  km`(fluent-status (${oneOf('*Non-Fluent *Inertial-Fluent *Fluent')}))`,
  km`(subslots (${slot}))`,
  km`(inverse (holder))`,
  km`(${oneOf('inherit-with-overrides combine-values-by-appending dont-cache-values')} (t))`,
);

const setting = fc.oneof(
  fc.constantFrom('(disable-classification)', '(enable-classification)', '(instance-of-is-fluent)'),
  km`(default-fluent-status ${oneOf('*Non-Fluent *Inertial-Fluent')})`,
  km`(SETQ ${oneOf('*LEVEL* *MAX-PADDING-INSTANCES*')} ${oneOf('1 2')})`,
);

/** What a `.lisp` file may hold. */
export const lispStatement = fc.oneof(
  km`(DEFUN F () ${oneOf('1 2 (G) *LEVEL* (TWICE) (LOOKUP)')})`,
  km`(DEFUN G () ${oneOf('1 3')})`,
  km`(DEFMACRO TWICE () (* 2 (G)))`,
  km`(DEFPARAMETER *LEVEL* ${oneOf('1 2 (G)')})`,
  km`(LET ((COUNT ${oneOf('0 5')})) (DEFUN NEXT-COUNT () (INCF COUNT)))`,
  km`(PROGN (DEFVAR *TABLE* (MAKE-HASH-TABLE)) (SETF (GETHASH 1 *TABLE*) ${oneOf('1 2')}))`,
  km`(DEFUN LOOKUP () (GETHASH 1 *TABLE*))`,
  km`(SETF (GET 'F 'MARK) ${oneOf('1 2')})`,
  km`(DEFUN G () (GET 'F 'MARK))`,
);

/** What a KB file may hold. */
export const statement = fc.oneof(
  { arbitrary: km`(every ${anyClass} has (${slot} (${ruleValue})))`, weight: 8 },
  { arbitrary: km`(${named} has (${slot} (${value})))`, weight: 3 },
  { arbitrary: km`(${named} has (instance-of (${anyClass})))`, weight: 3 },
  { arbitrary: km`(${anyClass} has (superclasses (${className})))`, weight: 3 },
  { arbitrary: km`(${slot} has (instance-of (Slot)) ${declaration})`, weight: 3 },
  {
    arbitrary: km`(every ${definedClass} has-definition (instance-of (${className})) (${slot} (${value})))`,
    weight: 2,
  },
  km`(${className} has (${slot} (${constant})))`,
  km`(*C has-definition (instance-of (${className})) (${slot} (${constant})))`,
  km`(a Partition with (members (${className} ${anyClass})))`,
  km`(a-prototype ${className}) ((thelast Thing) has (${slot} (${value}))) (end-prototype)`,
  km`(${place} has (instance-of (Situation))) (in-situation *S1 (every ${className} has (${slot} (${constant}))))`,
  km`(${place} has (instance-of (Situation))) (in-situation *S1 (${named} has (${slot} (${constant}))))`,
  km`(*T has (instance-of (Theory))) (in-theory *T (every ${className} has (${slot} (${constant}))))`,
  km`(every Trip has (${oneOf('add-list pcs-list del-list')} ((:triple ${named} ${slot} ${constant}))))`,
  km`(EVAL '${lispStatement})`,
  setting,
);

const subject = fc.oneof(named, km`(a ${anyClass})`, km`(a ${className} with (${slot} (${constant})))`);

const question = fc.oneof(
  { arbitrary: km`(the ${anySlot} of ${subject})`, weight: 8 },
  { arbitrary: km`(the ${anySlot} of (the ${anySlot} of ${subject}))`, weight: 3 },
  km`(${subject} &? ${subject})`,
  km`(${subject} isa ${anyClass})`,
  km`(the ${oneOf('all-superclasses all-subclasses instances size')} of ${fc.oneof(anyClass, oneOf('Thing'))})`,
  km`(every ${anyClass})`,
  km`(showme ${fc.oneof(named, className)})`,
  km`(in-situation ${place} (the ${slot} of ${subject}))`,
  km`(#'(LAMBDA () (LIST (${oneOf('F G NEXT-COUNT')}))))`,
);

/** What a test may do. */
export const step = fc.oneof(
  { arbitrary: question, weight: 10 },
  { arbitrary: statement, weight: 2 },
  { arbitrary: fc.constantFrom('(new-situation)', '(next-situation)', '(do-and-next (a Trip))'), weight: 3 },
  fc.constantFrom('(see-theory *T)', '((a Situation) == *S1)', '(global-situation)', '(start-logging)', '(undo)'),
  fc.constantFrom('(store-kb)', '(restore-kb)', '(reset-kb)', '(clear-situations)', '(delete *A)', '(write-kb)'),
);

export const kbText = fc.array(statement, { minLength: 3, maxLength: 14 }).map((forms) => forms.join('\n'));
export const testText = fc.array(step, { minLength: 1, maxLength: 6 }).map((forms) => forms.join('\n'));
