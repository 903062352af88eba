// A constraint is meant to turn some answers into errors. These are the ones that do not fail a job.
import { sameError } from '../compare/index.ts';
import { type Change, DEFAULT_MAX_STEPS } from '../features/audit/index.ts';
import {
  type Fixture,
  fixturesOf,
  readRun,
  runWork,
  Session,
  StackOverflow,
  type TestResult,
} from '../features/run/index.ts';
import { openFiles } from '../kb/files/open-files.ts';
import type { Version, Versions } from '../kb/versions/version.ts';
import { namesIn, type Problem, slotAskedBy, termsIn } from '../km/index.ts';
import { isNewError } from '../report/audit-groups.ts';
import { placeText } from '../report/wording.ts';
import { replaced } from '../search/forms.ts';
import type { StepTest } from '../spec/index.ts';
import { Workspace } from '../workspace/workspace.ts';

/** An error that a passing test expects, and that the base does not give there. */
interface Expectation {
  readonly error: Problem;
  /** As text. Empty unless it is in the KB. */
  readonly place: string;
  /** Those that the test uses. */
  readonly names: ReadonlySet<string>;
}

/** What an audit and a check have found. */
interface Found {
  readonly changes: readonly Change[];
  readonly check: readonly Problem[];
}

/**
 * Marks the new errors that a test of these specs expects, or that break nothing, and drops the check's findings of the
 * errors that a test expects. Each shard tries all such tests.
 */
export function withExpectedErrors({ changes, check }: Found, versions: Versions, paths: readonly string[]): Found {
  if (!changes.some(isNewError) && !check.some(({ witness }) => witness)) return { changes, check };
  const base = load(versions.base);
  const oldNames = namesOf(base.sources.map(({ text }) => text));
  let expectations: Expectation[] = [];
  try {
    expectations = findExpectations(base, versions.head, paths);
  } catch (error) {
    if (!(error instanceof StackOverflow)) throw error;
  }
  const isExpected = (change: Change): boolean =>
    isGuardOfNew(change, oldNames) || expectations.some((each) => covers(each, change));
  const head = check.length > 0 && expectations.length > 0 ? load(versions.head) : undefined;
  return {
    changes: changes.map((change) =>
      isNewError(change) && isExpected(change) ? { ...change, isExpected: true } : change,
    ),
    check: check.filter((finding) => !(head && expectations.some((each) => coversFinding(each, finding, head)))),
  };
}

/** As `covers`, for the error that the finding's witness ends in. */
function coversFinding(expectation: Expectation, { witness }: Problem, head: Workspace): boolean {
  if (witness === undefined) return false;
  const { steps, query } = witness;
  // As built forms, they have no place of their own for an error to take.
  const forms = [...steps, query].flatMap(termsIn).map((form) => replaced(form, new Map()));
  const { error } = head.run(forms, { budget: { maxSteps: DEFAULT_MAX_STEPS } });
  const slot = slotAskedBy(forms[forms.length - 1])?.name ?? '';
  return covers(expectation, { error, slot, frame: '', steps, query });
}

/** The audit stated a value so as to see it refused, for a class or a slot that the base does not have. */
function isGuardOfNew({ frame, slot, onInstance, steps, error }: Change, oldNames: ReadonlySet<string>): boolean {
  // A slot's cardinality has no rule to place its error at.
  const isRefusal = error?.code === 'constraint' || (error?.code === 'unification' && error.file === undefined);
  const subjects = onInstance ? [frame, slot] : [slot];
  return isRefusal && namesOf(steps).has(slot) && subjects.some((name) => !oldNames.has(name));
}

/**
 * It is the same error from the same place. One case that the audit made up is as good as another, but a class or an
 * instance of the KB that fails as it stands must be the test's subject.
 */
function covers(
  { error, place, names }: Expectation,
  change: Pick<Change, 'error' | 'frame' | 'slot' | 'inheritedFrom' | 'steps' | 'query'>,
): boolean {
  if (!change.error || !sameError(change.error, error) || placeText(change.error) !== place) return false;
  if (place === '' && !names.has(change.slot)) return false;
  const isMadeUp = change.steps.some((step) => step !== '(new-situation)');
  if (isMadeUp || names.has(change.frame) || names.has(change.inheritedFrom ?? change.frame)) return true;
  return [...namesOf([change.query])].every((name) => names.has(name));
}

function findExpectations(base: Workspace, head: Version, paths: readonly string[]): Expectation[] {
  const cwd = process.cwd();
  const { suites } = readRun(paths, {}, cwd);
  const fixtures = fixturesOf(suites);
  const audited = new Set(head.paths);
  const candidates = suites.flatMap((suite, index) => {
    const tests = 'spec' in suite && suite.kb.some((path) => audited.has(path)) ? suite.spec.tests : [];
    return tests.filter(expectsError).map((test) => ({ test, fixture: fixtures[index] }));
  });
  if (candidates.length === 0) return [];

  const [older, newer] = [base, load(head)].map((workspace) => new Session(workspace, { cwd, fixtures }));
  return candidates.flatMap(({ test, fixture }) => {
    if (run(newer, fixture, test).status !== 'passed') return [];
    const names = namesOf([fixture.setup?.text ?? '', ...test.steps.map(({ forms }) => forms.text)]);
    return test.steps.flatMap((step, index) => {
      if (step.error === undefined) return [];
      // Only a step that fails tells its error.
      const steps = [...test.steps.slice(0, index), { ...step, error: undefined }];
      const errorIn = (session: Session): Problem | undefined => {
        const failure = run(session, fixture, { ...test, steps }).steps.at(index)?.failure;
        return failure?.kind === 'error' || failure?.kind === 'needs-lisp' ? failure.error : undefined;
      };
      const error = errorIn(newer);
      // The place of an error in the test's own text says nothing of the KB.
      const place = error?.file === fixture.file ? '' : placeText(error ?? {});
      return error && !sameError(errorIn(older), error) ? { error, place, names } : [];
    });
  });
}

function load({ origin, paths }: Version): Workspace {
  return new Workspace(openFiles(origin, process.cwd()), paths);
}

function expectsError({ skip, todo, steps }: StepTest): boolean {
  return !skip && !todo && steps.some(({ error }) => error !== undefined);
}

function run(session: Session, fixture: Fixture, test: StepTest): TestResult {
  return runWork(session, fixture, { kind: 'steps', test }).tests[0];
}

function namesOf(texts: readonly string[]): Set<string> {
  return new Set([...namesIn(texts.flatMap(termsIn))].map(({ name }) => name));
}
