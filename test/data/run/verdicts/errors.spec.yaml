tests:
  - { query: (*Red & *Green), error: true }
  - query: ((*Red & *Red) # fails: cannot be read
    error: true
  - query: ((*Red & *Red)
    error: syntax
  - { query: (#'(LAMBDA () (NO-SUCH-FUNCTION))), error: true } # fails: unchecked-error
  - { query: (#'(LAMBDA () (NO-SUCH-FUNCTION))), error: needs-lisp }
  - { query: (#'(LAMBDA () (NO-SUCH-FUNCTION))), error: NO-SUCH-FUNCTION }
  - { query: (t2f-on), error: true } # fails: unchecked-error
  - { query: (t2f-on), error: unsupported }
  # The original gives these errors too.
  - { query: (1 plus 2), error: true }
  - { query: (pluralize "cat"), error: true }
  - { query: (requires-km-version "9.0"), error: true }
  - { query: (the wheels (a Car)), error: true } # With no KB, a test is about KM itself.
  - { query: (#'(LAMBDA () (MAKE-LIST 5000000))), error: true } # fails: longer than
  - { query: (#'(LAMBDA () (MAKE-LIST 5000000))), error: size-limit }
  - name: a cleanup cannot hide a limit
    query: (#'(LAMBDA () (BLOCK B (UNWIND-PROTECT (MAKE-LIST 5000000) (RETURN-FROM B NIL))))) # fails: longer than
    count: 0
