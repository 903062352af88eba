name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22, 24, 26]
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
      # To build actionlint with.
      - uses: actions/setup-go@v6
        with:
          go-version: stable
          cache: false
      - run: bash .ci/run

  action:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - id: km-test
        uses: ./
        with:
          paths: specs
          audit: fixtures/instruments
      - run: echo "$PASSED passed, $FAILED failed, $CHANGED changed"
        env:
          PASSED: ${{ steps.km-test.outputs.passed }}
          FAILED: ${{ steps.km-test.outputs.failed }}
          CHANGED: ${{ steps.km-test.outputs.changed }}
