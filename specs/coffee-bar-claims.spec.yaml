# yaml-language-server: $schema=../schema/spec.schema.json
kb: ../fixtures/coffee-bar.km
tests:
  - name: a topping never makes a coffee cheaper than its shots
    for-all: { '*C': Coffee }
    holds: ((the price of *C) >= (200 * (the shots of *C)))
