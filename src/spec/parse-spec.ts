import { squeeze } from '../common/text.ts';
import { type Problem, Source } from '../km/index.ts';
import { withoutLoneReturns } from './edits.ts';
import { booleanOf, Fields, textOf } from './fields.ts';
import { isClaim, parseClaim } from './parse-claim.ts';
import { parseAllow, parseForms, parseStep, parseTolerance, type StepContext } from './parse-step.ts';
import { pathOf, readYaml, specProblem } from './read-yaml.ts';
import {
  SPEC_KEYS,
  type Spec,
  STEP_KEYS,
  type Step,
  type StepTest,
  TEST_CASES_KEYS,
  TEST_KEYS,
  type TestCases,
  type TestKey,
} from './suite.ts';
import type { YamlMap, YamlNode } from './yaml-node.ts';

const STEP_EXAMPLE = 'query: (the parts of (a Car))';

type SpecFields = Fields<(typeof SPEC_KEYS)[number]>;

export interface ParsedSpec {
  /** Absent if there are problems. */
  readonly spec?: Spec;
  readonly problems: readonly Problem[];
  /** The map that holds the keys of each step and test, or the key `test-cases`, unless an anchor shares it. */
  readonly places: ReadonlyMap<Step | StepTest | TestCases, YamlMap>;
}

/** Reports the first mistake of each test. */
export function parseSpec({ file, text }: Source): ParsedSpec {
  const source = new Source(file, withoutLoneReturns(text));
  const parser = new SpecParser(source);
  let spec: Spec | undefined;
  try {
    spec = parser.spec(readYaml(source.text));
  } catch (error) {
    parser.report(error);
  }
  const { problems, places } = parser;
  return { spec: problems.length === 0 ? spec : undefined, problems, places };
}

class SpecParser {
  readonly problems: Problem[] = [];
  readonly places = new Map<Step | StepTest | TestCases, YamlMap>();

  constructor(private readonly source: Source) {}

  report(error: unknown): void {
    this.problems.push(specProblem(error, this.source, [...SPEC_KEYS, ...TEST_KEYS]));
  }

  spec(root: YamlNode): Spec {
    const fields = new Fields(root, SPEC_KEYS, 'a spec', `tests: [{ ${STEP_EXAMPLE} }]`);
    const context: StepContext = {
      source: this.source,
      tolerance: parseTolerance(fields),
      onProblem: (problem) => this.problems.push({ ...problem, code: 'invalid-spec' }),
    };
    const kb = fields.scalars('kb', 'a path')?.map((path) => ({
      pattern: pathOf(path, this.source),
      line: this.lineAt(path.start),
    }));
    const setup = fields.has('setup') && !fields.isBlank('setup') ? parseForms(fields, 'setup', context) : undefined;
    const testCases = this.testCases(fields);
    if (testCases && root.kind === 'map') this.places.set(testCases, root);
    const nodes =
      fields.isBlank('tests') || (testCases && fields.isNull('tests')) ? [] : fields.list('tests', STEP_EXAMPLE);
    if (nodes === undefined && testCases === undefined) {
      throw fields.error('tests', 'This spec has no tests.', 'Add a "tests" list, or test-cases: true.');
    }
    const tests: StepTest[] = [];
    for (const node of nodes ?? []) {
      try {
        tests.push(this.test(node, context, { isShared: fields.get('tests')?.isShared === true }));
      } catch (error) {
        this.report(error);
      }
    }
    return { kb, setup, tolerance: context.tolerance, testCases, tests };
  }

  private test(node: YamlNode, context: StepContext, { isShared }: { isShared: boolean }): StepTest {
    const fields = new Fields(node, TEST_KEYS, 'a test', STEP_EXAMPLE);
    const claimed = isClaim(fields) ? parseClaim(fields, context) : undefined;
    const steps = claimed ? [claimed.step] : this.steps(fields, context, { isShared });
    const named = steps.find(({ kind }) => kind === 'query') ?? steps[0];
    const test = {
      name: fields.text('name')?.trim() || squeeze(named.forms.text),
      line: this.lineAt(node.start),
      skip: fields.flag('skip'),
      todo: fields.flag('todo'),
      timeout: fields.number('timeout', 'a number of seconds above 0', (seconds) => seconds > 0),
      allow: parseAllow(fields, this.source),
      steps,
      ...(claimed && { claim: claimed.claim }),
    };
    if (node.kind === 'map' && !node.isShared && !isShared) this.places.set(test, node);
    return test;
  }

  private steps(fields: Fields<TestKey>, context: StepContext, { isShared }: { isShared: boolean }): Step[] {
    const stepNodes = fields.list('steps', STEP_EXAMPLE);
    const stray = stepNodes && STEP_KEYS.find((key) => key !== 'allow' && fields.has(key));
    if (stray) throw fields.error(stray, `A test with "steps" cannot have "${stray}" too.`, 'Move it into a step.');
    if (stepNodes?.length === 0) throw fields.error('steps', 'This test has no steps.', `Add one: - ${STEP_EXAMPLE}`);
    const isListShared = isShared || fields.node.isShared || fields.get('steps')?.isShared;
    const fieldsOfSteps = stepNodes?.map((step) => new Fields(step, STEP_KEYS, 'a step', STEP_EXAMPLE)) ?? [fields];
    return fieldsOfSteps.map((stepFields): Step => {
      const allow = stepNodes && parseAllow(stepFields, this.source);
      const step = { ...parseStep(stepFields, context), ...(allow && { allow }) };
      const place = stepFields.node;
      if (place.kind === 'map' && !place.isShared && !isListShared) this.places.set(step, place);
      return step;
    });
  }

  private testCases(fields: SpecFields): TestCases | undefined {
    const node = fields.get('test-cases');
    if (node === undefined) return undefined;
    const line = this.lineAt(fields.offsetOf('test-cases'));
    const isOn = node.kind === 'scalar' ? booleanOf(node) : undefined;
    if (isOn !== undefined) return isOn ? { line, todo: [] } : undefined;
    const example = 'test-cases: true, or test-cases: { todo: [Move] }';
    const options = new Fields(node, TEST_CASES_KEYS, 'test-cases', example);
    const names = options.isNull('todo') ? [] : (options.scalars('todo', 'the name of a frame') ?? []);
    return { line, todo: names.map((name) => ({ name: textOf(name), line: this.lineAt(name.start) })) };
  }

  private lineAt(offset: number): number {
    return this.source.locate(offset).line;
  }
}
