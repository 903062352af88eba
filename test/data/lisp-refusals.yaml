# KB text that km-test must refuse, because the original errs on it or answers in a way that km-test cannot follow.
# `lisp` is loaded as a.lisp and then `km` as a.km. `problems` are the starts of what the load reports.

# Identity
- km: |
    (*A has (name ("x"))) (*B has (name ("x")))
    (EVAL '(EQ (KM-UNIQUE '(the name of *A)) (KM-UNIQUE '(the name of *B))))
  problems: ['a.km:2 error unsupported: Lisp compares "x" by identity']
- km: |
    (SETQ *NAMES* '("x"))
    (EVAL '(KM `(*A has (name ,*NAMES*))))
    (EVAL '(IGNORE-ERRORS (MEMBER (KM-UNIQUE '(the name of *A)) *NAMES*)))
  problems: ['a.km:3 error unsupported: Lisp compares "x" by identity']
- km: (forall (:set "x") (#'(LAMBDA () (EQ It It))))
  problems: ['a.km:1 error unsupported: Lisp compares "x" by identity']
- km: |
    (*A has (name ("x")))
    (EVAL '(LET ((H (MAKE-HASH-TABLE))) (DOTIMES (I 2) (SETF (GETHASH (KM-UNIQUE '(the name of *A)) H) I))))
  problems: ['a.km:2 error unsupported: Lisp compares "x" by identity']
- km: (EVAL '(EQ (/ 1 2) 1/2))
  problems: ['a.km:1 error unsupported: Lisp compares 1/2 by identity']
- km: |
    (*A has (size (2 1)) (name ("ba")))
    (EVAL '(EQ (GET-VALS '*A 'size) (GET-VALS '*A 'size)))
    (EVAL '(SORT (GET-VALS '*A 'size) #'<))
    (EVAL '(NREVERSE (KM-UNIQUE '(the name of *A))))
  problems:
    - 'a.km:2 error unsupported: Lisp compares (2 1) by identity'
    - 'a.km:3 error unsupported: Lisp changes (2 1) in place'
    - 'a.km:4 error unsupported: Lisp changes "ba" in place'

# What no run can know
- km: |
    (EVAL '(LET ((START (GET-UNIVERSAL-TIME))) (- (GET-UNIVERSAL-TIME) START) 1))
    (EVAL '(GET-UNIVERSAL-TIME))
    (EVAL '(IGNORE-ERRORS (< (NTH-VALUE 5 (GET-DECODED-TIME)) 2020)))
    (EVAL '(FORMAT NIL "~a" (GET-INTERNAL-RUN-TIME)))
    (EVAL '(FORMAT NIL "~a" 2.519e-40))
  problems:
    - 'a.km:2 error unsupported: km-test cannot know the time'
    - 'a.km:3 error unsupported: km-test cannot know the time'
    - 'a.km:4 error unsupported: km-test cannot know the time'
    - 'a.km:5 error needs-lisp: The Lisp subset has no printing of floats'

# Variables
- km: |
    (SETQ *INFINITY* 5)
    (EVAL '(LET ((*PRINT-CASE* :DOWNCASE)) 1))
    (EVAL '(KM-SETQ '*NOSPACE-STRING* "glue"))
    (EVAL '(SETF (SYMBOL-VALUE '*RESERVED-KEYWORDS*) NIL))
    (EVAL '(PUSH 'x *BUILT-IN-SLOTS*))
    (SETQ *GLOBAL-SITUATION* '*Global)
    (SETQ *DEFAULT-CARDINALITY* 'many)
    (EVAL '(MAKUNBOUND '*TOLERANCE*))
    (SETQ *SILENT-SPYPOINTS* '(?goal))
    (EVAL '(NCONC *UNCLONABLE-SLOTS* (LIST 'size)))
    (SETQ *MY-OWN* 1)
  problems:
    - 'a.km:1 error unsupported: Setting *INFINITY* to 5'
    - 'a.km:2 error unsupported: Setting *PRINT-CASE* to :DOWNCASE'
    - 'a.km:3 error unsupported: Setting *NOSPACE-STRING*'
    - 'a.km:4 error unsupported: Setting *RESERVED-KEYWORDS*'
    - 'a.km:5 error unsupported: km-test cannot know the value of *BUILT-IN-SLOTS*'
    - 'a.km:6 error lisp: *GLOBAL-SITUATION* is a constant'
    - 'a.km:7 error wrong-type: *DEFAULT-CARDINALITY* cannot be many'
    - 'a.km:8 error unsupported: KM needs *TOLERANCE*'
    - 'a.km:9 error needs-lisp: The Lisp subset has no silent spy points'
    - 'a.km:10 error unsupported: Lisp changes (has-built-clones) in place'
- km: |
    (every Car has (size ((must-be-a Number)))) (part has (subslots (wheel))) (every Van has-definition (instance-of (Car)) (size (2)))
    (SETQ *ARE-SOME-CONSTRAINTS* NIL)
    (SETQ *ARE-SOME-SUBSLOTS* NIL)
    (SETQ *ARE-SOME-DEFINITIONS* NIL)
    (SETQ *ARE-SOME-PROTOTYPES* NIL)
  problems:
    - 'a.km:2 error unsupported: Setting *ARE-SOME-CONSTRAINTS*'
    - 'a.km:3 error unsupported: Setting *ARE-SOME-SUBSLOTS*'
    - 'a.km:4 error unsupported: Setting *ARE-SOME-DEFINITIONS*'
- lisp: |
    (setq *read-default-float-format* 'double-float)
    (defparameter *print-pretty* t)
  problems:
    - 'a.lisp:1 error skipped-lisp: Setting *READ-DEFAULT-FLOAT-FORMAT*'
    - 'a.lisp:2 error skipped-lisp: Setting *PRINT-PRETTY*'

# Redefinitions
- km: |
    (EVAL '(DEFUN COUNT (N) N))
    (EVAL '(IGNORE-ERRORS (DEFUN KM-NAME (X) "thing")))
    (EVAL '(SETF (SYMBOL-FUNCTION 'FLATTEN) #'LIST))
  problems:
    - "a.km:1 error lisp: COUNT is a name of Lisp's own"
    - "a.km:2 error unsupported: KM-NAME is one of KM's own"
    - "a.km:3 error unsupported: FLATTEN is one of KM's own"
- lisp: |
    (defun count (n) n)
    (defmacro km-name (x) x)
    (defun set-equal (x y) t)
    (defun get-time-of-day () 1)
    (defvar list)
  problems:
    - 'a.lisp:1 error lisp-redefinition: COUNT'
    - 'a.lisp:2 error lisp-redefinition: KM-NAME'
    - 'a.lisp:3 error lisp-redefinition: SET-EQUAL'
    - 'a.lisp:4 error lisp-redefinition: GET-TIME-OF-DAY'
    - 'a.lisp:5 error lisp-redefinition: LIST'
# The Component Library's own
- lisp: |
    (defun set-equal (x y) (and (subsetp x y :test #'equal) (subsetp y x :test #'equal)))
  problems: []

# Forms of a file that fail
- lisp: |
    (dolist (file (directory "*.km")) (load-kb file))
    (km '#$(*A & *B))
    (load "more.lisp")
    (require "helpers")
    (defvar *loaded* (progn (car 1) (km '#$(a Car))))
    (defvar *table* (read-table))
    (progn (defclass point () ()) (defun origin () 0))
    (provide "mine") (require "mine") (require :sb-posix)
  problems:
    - 'a.lisp:1 error skipped-lisp: The Lisp function DIRECTORY'
    - 'a.lisp:2 error skipped-lisp: Cannot unify'
    - 'a.lisp:3 error skipped-lisp: The Lisp function LOAD'
    - 'a.lisp:4 error skipped-lisp: REQUIRE cannot load helpers'
    - 'a.lisp:5 error skipped-lisp: Lisp expected a list'
    - 'a.lisp:6 warning skipped-lisp: The Lisp function READ-TABLE'
    - 'a.lisp:7 warning skipped-lisp: The Lisp function DEFCLASS'

# Packages
- km: |
    (KM::Car has (superclasses (Thing)))
    (CL-USER:Car has (superclasses (Thing)))
    (CL::Car has (superclasses (Thing)))
    (USER::Car has (superclasses (Thing)))
    (EVAL '(INTERN "Car" :KM))
  problems:
    - 'a.km:1 error syntax: The name KM::Car'
    - 'a.km:2 error syntax: The name CL-USER:Car'
    - 'a.km:3 error syntax: The name CL::Car'
    - 'a.km:4 error syntax: The name USER::Car'
    - 'a.km:5 error lisp: There is no package KM'
- lisp: |
    (in-package #:km)
    (defun fine () (km::km0 (intern "1" :km)))
    (defun size () (util:twice 2))
    (km:km0 1)
    (defpackage :mine (:use :cl))
    (in-package :mine)
    (in-package :nowhere)
    (defun width () (sb-impl::fine))
  km: |
    (EVAL '(FINE))
    (EVAL '(SIZE))
    (EVAL '(WIDTH))
  problems:
    - 'a.lisp:3 warning skipped-lisp: util:twice names a package'
    - 'a.lisp:4 error skipped-lisp: km:km0 names a package'
    - 'a.lisp:6 error skipped-lisp: The names in the package MINE'
    - 'a.lisp:7 error skipped-lisp: There is no package NOWHERE'
    - 'a.lisp:3 error needs-lisp: SIZE depends on the Lisp form at a.lisp:3'
    - 'a.lisp:8 error needs-lisp: The Lisp function SB-IMPL::FINE'

# Dotted pairs
- km: |
    (SETQ *RATES* '((food . 7)))
    (*A has (size ((:seq 1 . 2))))
    (*A has (size . ((2))))
    (EVAL '(LIST (CONS 1 2)))
    (#'(LAMBDA () (KM0 (CONS 1 2))))
  problems:
    - 'a.km:1 error syntax: KM crashes on a form that has a dotted pair'
    - 'a.km:2 error syntax: KM crashes on a form that has a dotted pair'
    - 'a.km:4 error lisp: Lisp gave KM a dotted pair'
    - 'a.km:5 error lisp: Lisp gave KM a dotted pair'

# What the sandbox lacks is never an error that Lisp can handle
- lisp: |
    (defstruct (point (:print-function show-point)) x)
  km: |
    (EVAL '(IGNORE-ERRORS (FORMAT NIL "~a" (MAKE-POINT))))
    (EVAL '(IGNORE-ERRORS (COLLECT-CONSTRAINTS-ON-INSTANCE '*A 'size :RETAIN-COMMENTSP T)))
    (EVAL '(IGNORE-ERRORS (CLONE '*A :WITHOUT-BOOKKEEPING T)))
    (EVAL '(IGNORE-ERRORS (SINGLETONP '(1))))
  problems:
    - 'a.km:1 error needs-lisp: The Lisp subset has no PRINT-OBJECT'
    - 'a.km:2 error needs-lisp: The Lisp subset has no COLLECT-CONSTRAINTS-ON-INSTANCE with :RETAIN-COMMENTSP'
    - 'a.km:3 error needs-lisp: The Lisp subset has no CLONE with :WITHOUT-BOOKKEEPING'
    - 'a.km:4 error needs-lisp: The Lisp function SINGLETONP is not in the sandbox'
