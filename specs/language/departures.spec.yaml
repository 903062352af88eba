# Not recorded: on these the original crashes, and km-test gives an error.
tests:
  - name: an instance cannot be unified with a structure that holds it
    query: ((:seq 1 _Rest) & _Rest)
    error: which holds it
  - name: nor with one that holds it further down
    query: (_Rest & (:pair 1 (:seq _Rest)))
    error: which holds it
  - name: a malformed explanation is an error that *ON-ERROR* can pass over
    steps:
      - do: (SETQ *ON-ERROR* 'IGNORE)
      - query: (:set (explanation (:triple *Shop sells *Lamp) 2) 5)
        expect: (5)
