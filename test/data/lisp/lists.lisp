(list (cons 1 2) (cons 1 nil) (list* 1 2 '(3)) (list* 1) (make-list 2 :initial-element 'a) '(a . (b . (c)))) ;=> ((1 . 2) (1) (1 2 3) 1 (A A) (A B C))
(list (car nil) (cdr nil) (cadr '(1 2)) (cdadr '(1 (2 3))) (caddar '((1 2 3))) (fifth '(1 2 3 4 5)) (tenth '(1)) (rest '(1 2))) ;=> (NIL NIL 2 (3) 3 5 NIL (2))
(car 'a) ;=> error
(list (nth 1 '(a b)) (nth 5 '(a)) (nthcdr 2 '(a b c)) (last '(a b c)) (last '(a b c) 2) (last '(a . b) 0) (last nil)) ;=> (B NIL (C) (C) (B C) B NIL)
(list (butlast '(a b c)) (butlast '(a b) 5) (endp nil) (list-length '(1 2)) (let ((l '(1 2 3))) (ldiff l (cddr l)))) ;=> ((A B) NIL T 2 (1 2))
(list (append) (append '(1) nil '(2) 3) (revappend '(1 2) '(3)) (append nil 1)) ;=> (NIL (1 2 . 3) (2 1 3) 1)
(append 1 '(2)) ;=> error
(let ((a (list 1)) (b (list 2))) (nconc nil a nil b) (list a (eq (cdr a) b))) ;=> ((1 2) T)
(let ((l (list 1 2))) (rplaca l 0) (rplacd l 5) l) ;=> (0 . 5)
(let ((l '((1) 2))) (list (eq (car l) (car (copy-list l))) (eq (car l) (car (copy-tree l))) (copy-alist '((a . 1) b)))) ;=> (T NIL ((A . 1) B))
(list (acons 'a 1 nil) (pairlis '(a b) '(1 2))) ;=> (((A . 1)) ((B . 2) (A . 1)))
(list (member 2 '(1 2 3)) (member '(1) '((1))) (member '(1) '((1)) :test #'equal) (member 2 '((1) (2)) :key #'car) (member-if #'evenp '(1 2)) (member 1 '(1 2) :test-not #'eql)) ;=> ((2 3) NIL ((1)) ((2)) (2) (2))
(list (assoc 'b '((a . 1) nil (b . 2))) (assoc "B" '(("b" 1)) :test #'string-equal) (rassoc 1 '((a . 1))) (assoc-if-not #'oddp '((1) (2)))) ;=> ((B . 2) ("b" 1) (A . 1) (2))
(assoc 'a '(1)) ;=> error
(list (union '(a b c) '(c d)) (union '(a) '(b c d)) (union '(a b) '(c d)) (union nil '(a b)) (union '(a b) nil)) ;=> ((B A C D) (D C B A) (B A C D) (B A) (B A))
(list (union '(a b c) '(c d) :test #'equal) (union '((a) (b)) '((b 1) (c) (d)) :key #'car) (union '("a" "b") '("c" "d") :test #'string=)) ;=> ((B A C D) ((D) (C) (A) (B)) ("b" "a" "c" "d"))
(list (intersection '(a b c) '(c a)) (set-difference '(a b c d) '(b)) (set-difference '(a b) nil) (set-exclusive-or '(a b c) '(c d e))) ;=> ((C A) (D C A) (A B) (E D B A))
(list (subsetp '(1) '(1 2)) (subsetp '(3) '(1)) (adjoin 1 '(1)) (adjoin '(1) '((1 2)) :key #'car) (adjoin 2 '(1))) ;=> (T NIL (1) ((1 2)) (2 1))
(list (subst 'x 'a '(a (b a) . a)) (subst 0 '(b) '(a (b) b) :test #'equal) (subst-if 0 #'numberp '(1 (a 2))) (sublis '((a . 1) (b . 2)) '(a (b c)))) ;=> ((X (B X) . X) (A 0 . 0) (0 (A 0)) (1 (2 C)))
(list (mapcar #'+ '(1 2 3) '(10 20)) (mapcan (lambda (x) (and (oddp x) (list x x))) '(1 2 3)) (mapc #'list '(1)) (maplist #'length '(a b)) (mapcon #'copy-list '(1 2))) ;=> ((11 22) (1 1 3 3) (1) (2 1) (1 2 2))
(list (eq 'a 'a) (eql 1 1.0) (eql 1.5 1.5) (equal '(1 "a") (list 1 "a")) (equal "a" "A") (equalp "a" "A") (equalp '(1 #\a) '(1.0 #\A)) (equal #(1) #(1)) (equalp #(1) #(1))) ;=> (T NIL T T NIL T T NIL T)
(mapcar (lambda (x) (list (atom x) (listp x) (consp x) (symbolp x) (keywordp x) (numberp x) (stringp x) (vectorp x))) '(nil (1) a :k 1/2 "s")) ;=> ((T T NIL T NIL NIL NIL NIL) (NIL T T NIL NIL NIL NIL NIL) (T NIL NIL T NIL NIL NIL NIL) (T NIL NIL T T NIL NIL NIL) (T NIL NIL NIL NIL T NIL NIL) (T NIL NIL NIL NIL NIL T T))
(list (functionp #'car) (functionp 'car) (characterp #\a) (integerp 1.0) (floatp 1d0) (rationalp 1/2) (typep 1 '(member 1 2)) (typep 2 '(and number (satisfies evenp)))) ;=> (T NIL T NIL T T T T)

;;; Sequences
(list (length "abc") (length '(1)) (length #(1 2)) (elt "abc" 1) (elt '(a b) 1) (elt #(4) 0)) ;=> (3 1 2 #\b B 4)
(elt '(a) 1) ;=> error
(length 5) ;=> error
(length '(1 . 2)) ;=> error
(list (subseq "hello" 1 3) (subseq '(1 2 3) 1) (subseq #(1 2) 0 1) (reverse "abc") (nreverse (list 1 2)) (copy-seq #(1))) ;=> ("el" (2 3) #(1) "cba" (2 1) #(1))
(subseq "abc" 2 5) ;=> error
(list (concatenate 'string "a" '(#\b) nil) (concatenate 'list "a" #(1)) (concatenate 'vector '(1) '(2))) ;=> ("ab" (#\a 1) #(1 2))
(concatenate 'string "a" 'b) ;=> error
(list (find 2 '(1 2)) (find-if #'evenp '(1 2 4) :from-end t) (find 'b '((a 1) (b 2)) :key #'first) (find-if-not #'alpha-char-p "ab1") (find 2 '(1 2 3) :test #'<)) ;=> (2 4 (B 2) #\1 3)
(list (position #\l "hello") (position #\l "hello" :from-end t) (position #\l "hello" :start 4) (position-if #'oddp '(2 3) :end nil) (count 1 '(1 2 1)) (count-if #'digit-char-p "a12")) ;=> (2 3 NIL 1 2 2)
(list (remove 1 '(1 2 1)) (remove 1 '(1 2 1) :count 1 :from-end t) (remove-if #'evenp #(1 2)) (remove-if-not #'upper-case-p "aBc") (delete 1 (list 1 2 1) :start 1)) ;=> ((2) (1 2) #(1) "B" (1 2))
(list (substitute #\- #\Space "a b c") (substitute-if 0 #'oddp '(1 2 3) :count 1)) ;=> ("a-b-c" (0 2 3))
(list (remove-duplicates '(a b a c b)) (remove-duplicates '(a b a c b) :from-end t) (remove-duplicates '("a" "A") :test #'string-equal) (remove-duplicates "banana")) ;=> ((A C B) (A B C) ("A") "bna")
(list (search "an" "banana") (search "an" "banana" :from-end t) (search "x" "") (search "" "a") (search '(2) '(1 2 2) :start2 2) (search "AN" "ban" :test #'char-equal)) ;=> (1 3 NIL 0 2 1)
(list (mismatch "abc" "abd") (mismatch "ab" "ab") (mismatch "ab" "abc") (mismatch "xing" "ring" :from-end t)) ;=> (2 NIL 2 1)
(list (sort (list 3 1 2) #'<) (sort (copy-seq "cab") #'char>) (stable-sort (list '(1 b) '(0 z) '(1 a)) #'< :key #'car) (sort (list 'b 'a) #'string<)) ;=> ((1 2 3) "cba" ((0 Z) (1 B) (1 A)) (A B))
(let ((v (vector 2 1))) (sort v #'<) v) ;=> #(1 2)
(list (reduce #'+ nil) (reduce #'list '(1 2 3)) (reduce #'list '(1 2) :from-end t :initial-value 0) (reduce #'max '((1) (5)) :key #'car) (reduce #'cons '(1) :initial-value nil)) ;=> (0 ((1 2) 3) (1 (2 0)) 5 (NIL . 1))
(list (map 'string #'char-upcase "ab") (map 'list #'+ #(1 2) '(3 4)) (map 'vector #'1+ '(1)) (map nil #'list '(1))) ;=> ("AB" (4 6) #(2) NIL)
(list (some #'cdr '((1) (2 3))) (every #'< '(1 2) '(2 3)) (every #'oddp nil) (notany #'oddp '(2)) (notevery #'oddp '(1 2))) ;=> ((3) T T T T)
(list (coerce "ab" 'list) (coerce '(#\a) 'string) (coerce '(1) 'vector) (coerce 1/2 'float) (coerce 1 'double-float) (coerce "a" 'character)) ;=> ((#\a #\b) "a" #(1) 0.5 1.0d0 #\a)
(fill (list 1 2 3) 0 :start 1) ;=> (1 0 0)

;;; Arrays and hash tables
(let ((a (make-array '(2 3) :initial-element 1))) (setf (aref a 1 2) 9) (list a (array-dimensions a) (array-dimension a 1))) ;=> (#2A((1 1 1) (1 1 9)) (2 3) 3)
(aref (make-array '(2 2) :initial-contents '((1 2) (3 4))) 1 0) ;=> 3
(aref (vector 1) 1) ;=> error
(let ((v (make-array 4 :adjustable t :fill-pointer 0))) (vector-push-extend 'a v) (vector-push-extend 'b v) (list (vector-pop v) (length v) v)) ;=> (B 1 #(A))
(let ((h (make-hash-table))) (setf (gethash 'a h) nil) (list (multiple-value-list (gethash 'a h)) (multiple-value-list (gethash 'b h 0)))) ;=> ((NIL T) (0 NIL))
(let ((h (make-hash-table :test #'equal))) (dolist (k '("a" (1 "b") "a" (1 "b") a 1 1.0 "1" (1 . 2) (1 2))) (incf (gethash k h 0))) (let (l) (maphash (lambda (k v) (push (cons k v) l)) h) l)) ;=> (((1 2) . 1) ((1 . 2) . 1) ("1" . 1) (1.0 . 1) (1 . 1) (A . 1) ((1 "b") . 2) ("a" . 2))
(let ((h (make-hash-table :test 'equalp))) (setf (gethash "A" h) 1 (gethash 2 h) 2) (list (gethash "a" h) (gethash 2.0 h))) ;=> (1 2)
(let ((h (make-hash-table))) (setf (gethash (list 1) h) 1 (gethash 1.5 h) 2) (list (gethash (list 1) h) (gethash 1.5 h))) ;=> (NIL 2)
(let ((h (make-hash-table))) (push 1 (gethash 'a h)) (list (hash-table-count h) (remhash 'a h) (remhash 'a h) (hash-table-count (clrhash h)))) ;=> (1 T NIL 0)
