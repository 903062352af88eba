(defun road-tax (band)
  (list (* band 100)))

(defun taxed-cars ()
  (list (road-tax 1) (quote #$Car)))
