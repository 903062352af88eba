;;; Writes, after each form of the files in test/data/lisp, the values that SBCL gives for it.
;;; Usage: sbcl --script test/support/record-lisp.lisp test/data/lisp/NAME.lisp

(defun answer (form)
  (let ((*print-pretty* nil) (*error-output* (make-broadcast-stream)))
    (handler-case (format nil "~{~s~^, ~}" (multiple-value-list (eval form)))
      (error () "error"))))

(defun record (text out)
  (loop with start = 0
        do (multiple-value-bind (form end) (read-from-string text nil out :start start :preserve-whitespace t)
             (when (eq form out) (return))
             (format out "~a ;=> " (subseq text start end))
             (loop for character across (answer form)
                   do (princ (if (char= character #\Newline) "\\n" character) out))
             (setf start (position #\Newline text :start end))))
  (terpri out))

(let* ((file (second sb-ext:*posix-argv*))
       (text (with-open-file (in file)
               (format nil "~{~a~%~}" (loop for line = (read-line in nil) while line collect line))))
       (recorded (with-output-to-string (out) (record text out))))
  (with-open-file (out file :direction :output :if-exists :supersede)
    (write-string recorded out)))
