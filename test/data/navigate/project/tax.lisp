(defvar *tax-rate* 2)
(defun road-tax (weight) (* weight *tax-rate*))
