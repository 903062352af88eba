(let ((sum 0)) (dolist (x '(1 2 3) sum) (incf sum x))) ;=> 6
(let (l) (dotimes (i 3 (cons i l)) (push i l))) ;=> (3 2 1 0)
(dotimes (i 10) (when (= i 4) (return (* i i)))) ;=> 16
(let (closures) (dolist (x '(1 2)) (push (lambda () x) closures)) (mapcar #'funcall closures)) ;=> (2 1)
(let (l) (dolist (x '(1 2 3) l) (when (= x 2) (go skip)) (push x l) skip)) ;=> (3 1)
(do ((a 0 b) (b 1 (+ a b)) (n 0 (1+ n))) ((= n 10) a)) ;=> 55
(do* ((a 0 (1+ a)) (b 0 (+ a b))) ((= a 4) b)) ;=> 10
(let ((n 0)) (loop (when (> (incf n) 3) (return n)))) ;=> 4
(loop for x in '(1 2 3) for i from 0 collect (cons i x)) ;=> ((0 . 1) (1 . 2) (2 . 3))
(loop for x in '(1 2 3 4 5) by #'cddr collect x) ;=> (1 3 5)
(loop for tail on '(1 2 . 3) collect tail) ;=> ((1 2 . 3) (2 . 3))
(loop for (key value) on '(:a 1 :b 2) by #'cddr collect (list value key)) ;=> ((1 :A) (2 :B))
(loop for (a (b) . c) in '((1 (2) 3) (4)) collect (list a b c)) ;=> ((1 2 (3)) (4 NIL NIL))
(loop for c across "abc" collect c) ;=> (#\a #\b #\c)
(loop for i from 1 to 10 by 3 collect i) ;=> (1 4 7 10)
(loop for i below 3 collect i) ;=> (0 1 2)
(loop for i from 3 downto 1 collect i) ;=> (3 2 1)
(loop for i downfrom 6 above 0 by 2 collect i) ;=> (6 4 2)
(loop for i from 1 to 0 collect i) ;=> NIL
(loop for x from 0 to 1 by 1/2 collect x) ;=> (0 1/2 1)
(loop for i fixnum from 1 upto 3 for y of-type integer = (* i i) sum y) ;=> 14
(loop for x = 1 then (* x 2) repeat 5 collect x) ;=> (1 2 4 8 16)
(loop repeat 5 for a = 0 then b and b = 1 then (+ a b) collect a) ;=> (0 1 1 2 3)
(loop for x in '(1 2 3) and previous = nil then x collect previous) ;=> (NIL 1 2)
(loop with a = 1 and b = 2 with (c d) = (list a b) return (list a b c d)) ;=> (1 2 1 2)
(loop :for x :in '(1 2) :append (list x x)) ;=> (1 1 2 2)
(loop for x in '((1) nil (2 3)) nconc (copy-list x)) ;=> (1 2 3)
(loop for x in '(3 9 4) maximize x) ;=> 9
(loop for x in '(-3 -9) maximizing x into high minimizing x into low finally (return (list high low))) ;=> (-3 -9)
(loop for x in '(1 nil 2) count x) ;=> 2
(loop for x in '(1 2 3 4) if (evenp x) collect x into evens else collect x into odds and sum x into total end finally (return (values evens odds total))) ;=> (2 4), (1 3), 4
(loop for x in '(1 2 3 4 5 6) when (evenp x) when (> x 2) collect x else collect (- x)) ;=> (-2 4 6)
(loop for x in '(a b) when (assoc x '((b . 1))) collect it) ;=> ((B . 1))
(loop for x in '(1 2 3) unless (= x 2) collect x and collect 0) ;=> (1 0 3 0)
(loop for x in '(1 2 3 1) while (< x 3) collect x) ;=> (1 2)
(loop for x in '(1 2 3 1) collect x until (= x 3)) ;=> (1 2 3)
(list (loop for x in '(1 2) always (plusp x)) (loop for x in '(1 2) never (= x 2)) (loop for x in '(1 2) thereis (and (evenp x) x))) ;=> (T NIL 2)
(loop named outer for x in '(1 2) do (loop for y in '(3 4) do (when (= (+ x y) 5) (return-from outer (list x y))))) ;=> (1 4)
(let (l) (loop initially (push 'start l) for i below 2 do (push i l) (push '- l) finally (push 'end l)) l) ;=> (END - 1 - 0 START)
(loop for x in '(1 2 3) finally (return x)) ;=> 3
(loop for i below 3 finally (return i)) ;=> 3
(let ((h (make-hash-table))) (setf (gethash 'a h) 1 (gethash 'b h) 2) (list (loop for k being the hash-keys of h using (hash-value v) collect (cons k v)) (loop for v being each hash-value in h sum v))) ;=> (((A . 1) (B . 2)) 3)
(loop for x in '(1) frobnicate x) ;=> error
(loop for x in) ;=> error
(loop for x in '(5 1) if (> x 2) maximize x else maximize x) ;=> 5
(loop for x in '(1 5) if (> x 2) minimize x into m else minimize x into m finally (return m)) ;=> 1
(loop with n fixnum and x of-type float and y of-type list return (list n x y)) ;=> (0 0.0 NIL)
(loop for x in '(1 2) sum x into total of-type float finally (return total)) ;=> 3.0
(let ((n 0)) (loop collect (incf n) repeat 2)) ;=> (1 2)
(let ((n 0)) (loop while (incf n) repeat 2) n) ;=> 3
(let ((n 0)) (loop for x = (incf n) repeat 2) n) ;=> 3
(let ((x '(1 2))) (loop for x in x and y in x collect (list x y))) ;=> ((1 1) (2 2))
(loop for x in nil for i from 1 finally (return i)) ;=> 1
(loop for i from 1 collect i do (when (= i 3) (loop-finish))) ;=> (1 2 3)
(loop for i in '(1 2 3) do (dolist (j '(1 2)) (loop (when (= i 2) (loop-finish)) (return))) sum i into total finally (return (list total))) ;=> (1)
(prog* ((a 1) (b (+ a 1))) again (incf b) (when (< b 5) (go again)) (return (list a b))) ;=> (1 5)
(loop with x = (loop-finish) do (return x)) ;=> error
(loop for x in (loop-finish) collect x) ;=> error
(loop initially (loop-finish) do (return 1) finally (return 2)) ;=> 2
