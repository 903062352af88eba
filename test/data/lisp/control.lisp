;;; Binding and control
(let ((a 1) (b 2)) (let ((a b) (b a)) (list a b))) ;=> (2 1)
(let* ((a 1) (b (+ a 1)) c (d)) (list a b c d)) ;=> (1 2 NIL NIL)
(list (if nil 1) (when 1 2 3) (unless 1 2) (and) (or) (and 1 2) (or nil 3) (progn)) ;=> (NIL 3 NIL T NIL 2 3 NIL)
(cond ((= 1 2) 'a) (7) (t 'c)) ;=> 7
(mapcar (lambda (x) (case x ((1 2) 'low) (a 'letter) (#\x 'char) (nil 'never) (otherwise 'other))) '(2 a #\x nil)) ;=> (LOW LETTER CHAR OTHER)
(ecase 3 (1 'a)) ;=> error
(mapcar (lambda (x) (typecase x (null 0) ((integer 0 (5)) 1) (float 2) ((or string symbol) 3) (list 4) (t 5))) '(nil 4 5 1.0 "s" a (1))) ;=> (0 1 5 2 3 3 4)
(list (prog1 1 2) (prog2 1 2 3) (the fixnum 4)) ;=> (1 2 4)
(block out (dolist (x '(1 2 3)) (when (= x 2) (return-from out (values x 'found)))) 'none) ;=> 2, FOUND
(funcall (block gone (lambda () (return-from gone 1)))) ;=> error
(catch 'done (mapc (lambda (x) (when (evenp x) (throw 'done x))) '(1 4 5))) ;=> 4
(throw 'nobody 1) ;=> error
(let ((n 0)) (tagbody again (incf n) (when (< n 5) (go again))) n) ;=> 5
(prog ((n 0)) again (if (< (incf n) 3) (go again) (return n))) ;=> 3
(flet ((twice (x) (* 2 x))) (flet ((twice (x) (twice (twice x)))) (twice 3))) ;=> 12
(labels ((ev (n) (or (zerop n) (od (1- n)))) (od (n) (and (plusp n) (ev (1- n))))) (list (ev 10) (od 10))) ;=> (T NIL)
(let ((counter (let ((n 0)) (lambda () (incf n))))) (funcall counter) (funcall counter)) ;=> 2
((lambda (x) (* x x)) 7) ;=> 49
(apply #'+ 1 2 '(3 4)) ;=> 10
(list (funcall (complement #'evenp) 1) (funcall (constantly 3) 1 2) (funcall 'car '(1))) ;=> (T 3 1)
(eval (list '+ 1 2)) ;=> 3

;;; Lambda lists
(defun opt (a &optional (b (* a 2) b-given) c &rest more) "Doc." (declare (ignorable a)) (list a b b-given c more)) ;=> OPT
(list (opt 1) (opt 1 nil) (opt 1 2 3 4 5)) ;=> ((1 2 NIL NIL NIL) (1 NIL T NIL NIL) (1 2 T 3 (4 5)))
(opt) ;=> error
(defun keyed (&key (size 1 size-given) ((:hue color) 'red) &aux (area (* size size))) (list size size-given color area)) ;=> KEYED
(list (keyed) (keyed :hue 'blue :size 3 :size 4)) ;=> ((1 NIL RED 1) (3 T BLUE 9))
(keyed :weight 1) ;=> error
(keyed :size) ;=> error
((lambda (&rest all &key a &allow-other-keys) (list a all)) :b 1 :a 2) ;=> (2 (:B 1 :A 2))
(destructuring-bind (a (b . c) &optional (d 4) &key e) '(1 (2 . 3)) (list a b c d e)) ;=> (1 2 3 4 NIL)
(destructuring-bind (a b) '(1 2 3) (list a b)) ;=> error
(defun factorial (n) (if (<= n 1) (return-from factorial 1) (* n (factorial (1- n))))) ;=> FACTORIAL
(factorial 25) ;=> 15511210043330985984000000

;;; Multiple values
(values) ;=> 
(multiple-value-bind (a b c) (floor 7 2) (list a b c)) ;=> (3 1 NIL)
(list (values 1 2) (values) (nth-value 1 (truncate -7 2)) (multiple-value-list (values-list '(1 2)))) ;=> (1 NIL -1 (1 2))
(multiple-value-call #'list (values 1 2) (values 3)) ;=> (1 2 3)
(let (a b) (list (multiple-value-setq (a b) (floor 9 4)) a b)) ;=> (2 2 1)
(or nil (values 1 2)) ;=> 1, 2
(or (values 1 2) nil) ;=> 1
(prog1 (values 1 2)) ;=> 1

;;; Special variables
(defvar *level* 1) ;=> *LEVEL*
(defvar *level* 2) ;=> *LEVEL*
(defun level () *level*) ;=> LEVEL
(list (level) (let ((*level* 5)) (incf *level*) (level)) (level)) ;=> (1 6 1)
(progn (ignore-errors (let ((*level* 9)) (error "no"))) *level*) ;=> 1
(funcall (lambda (*level*) (level)) 7) ;=> 7
(let (seen) (dolist (*level* '(3 4)) (push (level) seen)) (cons *level* seen)) ;=> (1 4 3)
(defparameter *log* nil) ;=> *LOG*
(progn (push 1 *log*) (push 2 *log*) (setf (car *log*) 3) (list *log* (eq *log* *log*))) ;=> ((3 1) T)
(defconstant +limit+ 10) ;=> +LIMIT+
(list +limit+ (boundp '*level*) (boundp '*nothing*) (symbol-value '*level*) (boundp :a)) ;=> (10 T NIL 1 T)
never-bound ;=> error
(progn (setf (get 'cat 'legs) 4) (incf (get 'cat 'lives 8)) (list (get 'cat 'legs) (get 'dog 'legs 0) (symbol-plist 'cat))) ;=> (4 0 (LIVES 9 LEGS 4))
(progn (remprop 'cat 'legs) (symbol-plist 'cat)) ;=> (LIVES 9)
(progn (setf (symbol-function 'thrice) (lambda (x) (* 3 x))) (funcall 'thrice 2)) ;=> 6

;;; Macros
(defmacro swap (a b) (let ((old (gensym))) `(let ((,old ,a)) (setf ,a ,b ,b ,old)))) ;=> SWAP
(let ((old 1) (new 2)) (swap old new) (list old new)) ;=> (2 1)
(defmacro while (test &body body) `(do () ((not ,test)) ,@body)) ;=> WHILE
(let ((n 0)) (while (< n 4) (incf n)) n) ;=> 4
(macroexpand-1 '(while a b c)) ;=> (DO NIL ((NOT A)) B C), T
(defmacro with-pair ((a b) pair &body body) `(let ((,a (car ,pair)) (,b (cdr ,pair))) ,@body)) ;=> WITH-PAIR
(with-pair (x y) '(1 . 2) (+ x y)) ;=> 3
(defmacro define-adder (name n) `(defmacro ,name (x) `(+ ,x ,,n))) ;=> DEFINE-ADDER
(define-adder add-five 5) ;=> ADD-FIVE
(add-five 1) ;=> 6
(macrolet ((head (x) `(car ,x))) (let ((l (list 1 2))) (setf (head l) 9) l)) ;=> (9 2)
(let ((b 2) (c '(3 4))) (list `(1 ,b ,@c 5) `(1 . ,b) `(,@c . 5) `((,b) ,@nil) `,b `#(1 ,b) `(quote ,b))) ;=> ((1 2 3 4 5) (1 . 2) (3 4 . 5) ((2)) 2 #(1 2) (QUOTE 2))

;;; Places
(let ((l (list 1 2 3))) (setf (second l) 'b (cddr l) '(c d) (nth 0 l) 'a) l) ;=> (A B C D)
(let* ((a (list 1 2)) (b a)) (incf (car a) 10) (decf (cadr a)) b) ;=> (11 1)
(let ((table (list (cons 'a 1)))) (incf (cdr (assoc 'a table))) table) ;=> ((A . 2))
(let ((l '(1 2))) (list (pop l) (pushnew 2 l) (pushnew 3 l) (pushnew 3.0 l :test #'=))) ;=> (1 (2) (3 2) (3 2))
(let ((a 1) (b 2) (c 3)) (rotatef a b c) (psetq a b b a) (list a b c)) ;=> (3 2 1)
(let ((p (list :a 1))) (setf (getf p :b) 2) (incf (getf p :a)) (list (getf p :c 0) (remf p :b) p)) ;=> (0 T (:A 2))
(let ((i 0) (v (vector 0 0 0))) (incf (aref v (incf i))) (list i v)) ;=> (1 #(0 1 0))
(defun (setf middle) (value list) (setf (second list) value)) ;=> (SETF MIDDLE)
(let ((l (list 1 2 3))) (setf (middle l) 0) l) ;=> (1 0 3)

;;; Structures
(defstruct point "Doc." (x 0) y) ;=> POINT
(let* ((p (make-point :y 2)) (q (copy-point p))) (incf (point-x q)) (list p q (point-p p) (point-p 1) (typep p 'point) (equalp p q))) ;=> (#S(POINT :X 0 :Y 2) #S(POINT :X 1 :Y 2) T NIL T NIL)
(point-x 3) ;=> error
(defstruct (unit (:conc-name nil) (:constructor unit (label &optional (factor 1)))) label factor (used 0)) ;=> UNIT
(let ((u (unit "m"))) (list (label u) (factor u) (used u))) ;=> ("m" 1 0)

;;; Conditions
(handler-case (error "~a is bad" 3) (type-error () 'type) (error (e) (format nil "~a" e))) ;=> "3 is bad"
(handler-case (/ 1 (length nil)) (division-by-zero () 'zero)) ;=> ZERO
(handler-case (car (length nil)) (arithmetic-error () 'sums) (type-error () 'type)) ;=> TYPE
(handler-case (values 1 2) (error () 3)) ;=> 1, 2
(values (ignore-errors (parse-integer "x"))) ;=> NIL
(define-condition too-big (error) ()) ;=> TOO-BIG
(handler-case (error 'too-big) (too-big () 'caught)) ;=> CAUGHT
(let (trail) (block nil (unwind-protect (return) (push 'cleaned trail))) trail) ;=> (CLEANED)
(let (trail) (ignore-errors (unwind-protect (error "no") (push 'cleaned trail))) trail) ;=> (CLEANED)
(assert (= 1 2)) ;=> error
(let ((x 1)) (check-type x integer)) ;=> NIL
(let ((x 1)) (check-type x string)) ;=> error
(let (a b) (setf (values a b) (floor 7 2))) ;=> 3, 1
(handler-case (floor 7 2) (error () 'caught) (:no-error (a b) (list a b))) ;=> (3 1)
(handler-case (error "x") (:no-error (x) x) (error () 'caught)) ;=> CAUGHT
(handler-case 1 (error () 'caught) (:no-error (x) (error "~a" x))) ;=> error
(handler-case (error 'simple-error :format-control "a ~a" :format-arguments '(1)) (error (e) (princ-to-string e))) ;=> "a 1"
(defstruct (gear (:constructor gear (name &optional teeth &key width))) name (teeth 20) (width 5)) ;=> GEAR
(list (gear-teeth (gear 'a)) (gear-width (gear 'a 1)) (gear-teeth (gear 'a nil))) ;=> (20 5 NIL)
(list (typep '(1) '(cons string)) (typep '(1) '(cons * null)) (typep nil '(cons))) ;=> (NIL T NIL)
(mapcar #'type-of (list nil t :a 'a 1 7 -7 (expt 2 70) (- (expt 2 70)) 1/2 1.5 1.5d0 #\a "ab" '(1) (vector 1 2) (make-hash-table))) ;=> (NULL BOOLEAN KEYWORD SYMBOL BIT (INTEGER 0 4611686018427387903) FIXNUM (INTEGER 4611686018427387904) BIGNUM RATIO SINGLE-FLOAT DOUBLE-FLOAT STANDARD-CHAR (SIMPLE-ARRAY CHARACTER (2)) CONS (SIMPLE-VECTOR 2) HASH-TABLE)
(mapcar (lambda (x) (typep x (type-of x))) (list 0 7 #\a "ab" (vector 1) (- (expt 2 70)))) ;=> (T T T T T T)
(progn (defconstant +seven+ 7) (mapcar #'constantp '(1 "a" :k t nil pi +seven+ x 'x (car x)))) ;=> (T T T T T T T NIL T NIL)
(list (pathname-name "a/b.c.km") (pathname-type "a/b.c.km") (pathname-name "a/") (pathname-type "a.d/b") (pathname-name ".rc")) ;=> ("b.c" "km" NIL NIL ".rc")
(list (integerp (get-universal-time)) (length (multiple-value-list (get-decoded-time))) (integerp (get-internal-run-time)) internal-time-units-per-second) ;=> (T 9 T 1000000)
