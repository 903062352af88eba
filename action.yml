name: km-test
description: Run the regression tests of a KM knowledge base, and audit what a pull request changes in its answers.
branding:
  icon: check-circle
  color: green

inputs:
  paths:
    description: Specs, .km suites or folders of them, one a line. The default is the specs of km-test.yaml, else specs/, else the working directory.
  working-directory:
    description: The folder that paths and audit are relative to.
    default: .
  shard:
    description: I/N, to do only part I of N. A shard that is given a minimum above 0 also does the others' work, to check it. For quick shards give 0, and check the minimums with merge.
  min-coverage:
    description: Fail if the tests use less than this percentage of the rules. The default is that of km-test.yaml.
  min-mutation-score:
    description: Make small slips in the forms that the pull request edited, and fail if the tests catch less than this percentage of them. Each slip that they miss is annotated. With 0, that is all.
  audit:
    description: The files, folders or globs of the KB to audit, one a line. True means the KB of km-test.yaml, and false means no audit. By default that KB is audited, if there is one.
  base:
    description: The revision or folder that the audit and min-mutation-score compare with. A branch means its merge base. The default is the base of the pull request or the merge queue, or what a push has replaced.
  fail-on:
    description: What the audit fails the job on. The default is new-error (an answer has become an error that no passing test expects, or lint or check finds an error that the base does not have). Add change (an answer changed) or not-reached (no scenario evaluated an edit), with commas or line breaks between. With none, only a new load error fails it.
  fail-on-change:
    description: Fail if the audit finds a changed answer, as change in fail-on does.
    default: 'false'
  strict:
    description: Fail on a warning too, and on an edit that the audit did not reach.
    default: 'false'
  html-folder:
    description: A folder, relative to working-directory, to write tests.html, audit.html and mutants.html in, for a later step to upload.
  json-folder:
    description: A folder, relative to working-directory, to write the JSON reports of the tests and the mutants in, for a last job to merge.
  merge:
    description: The JSON reports of all the shards, or their folders, one a line. The step runs nothing. It joins them, and holds them to min-coverage and min-mutation-score.

outputs:
  passed:
    description: The number of tests that passed.
  failed:
    description: The number of tests that failed.
  changed:
    description: The number of answers that the audit found changed.
  not-reached:
    description: The number of edits that no scenario of the audit evaluated.
  mutation-score:
    description: With min-mutation-score, the percentage of the mutants that the tests killed. Empty if none was tried.

runs:
  using: node24
  main: dist/action.js
