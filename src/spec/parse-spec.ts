import { getOrMake } from '../common/collections.ts';
import { squeeze } from '../common/text.ts';
import { type Problem, Source } from '../km/index.ts';
import { withoutLoneReturns } from './edits.ts';
import { type SpecExtents, specExtents } from './extents.ts';
import { booleanOf, Fields, textOf } from './fields.ts';
import { isClaim, parseClaim } from './parse-claim.ts';
import { parseAllow, parseForms, parseStep, parseTolerance, type StepContext } from './parse-step.ts';
import { MAX_PARTS, MAX_REPEATED } from './parse-yaml.ts';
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
import { TableReading } from './table-reading.ts';
import { SpecError, type YamlMap, type YamlNode } from './yaml-node.ts';

const STEP_EXAMPLE = 'query: (the parts of (a Car))';

type SpecFields = Fields<(typeof SPEC_KEYS)[number]>;

interface TestContext extends StepContext {
  /** The spec's default. */
  readonly isLocked: boolean;
}

export interface ParsedSpec {
  /** Absent if there are problems. */
  readonly spec?: Spec;
  readonly problems: readonly Problem[];
  /**
   * The map that holds the keys of each step and test, or the key `test-cases`, unless an anchor shares it.
   * For a step of a table, it is the row.
   */
  readonly places: ReadonlyMap<Step | StepTest | TestCases, YamlMap>;
  /** Worked out on each call, since only a `FILE:LINE` needs them. */
  readonly extents: () => SpecExtents;
}

/** Reports the first mistake of each test. */
export function parseSpec({ file, text }: Source): ParsedSpec {
  const source = new Source(file, withoutLoneReturns(text));
  const parser = new SpecParser(source);
  let spec: Spec | undefined;
  let extents = (): SpecExtents => ({ tests: [] });
  try {
    const root = readYaml(source.text);
    spec = parser.spec(root);
    if (root.kind === 'map' && parser.problems.length === 0) extents = () => specExtents(root, source);
  } catch (error) {
    parser.report(error);
  }
  const { problems, places } = parser;
  return { spec: problems.length === 0 ? spec : undefined, problems, places, extents };
}

class SpecParser {
  readonly problems: Problem[] = [];
  readonly places = new Map<Step | StepTest | TestCases, YamlMap>();
  /** The steps that were read from each row. An alias makes one row serve several tests. */
  private readonly rowUses = new Map<YamlMap, (readonly Step[])[]>();
  /** What the rows of all tables come to so far. */
  private readonly filled = { parts: 0, characters: 0 };

  constructor(private readonly source: Source) {}

  report(error: unknown): void {
    this.problems.push(specProblem(error, this.source, [...SPEC_KEYS, ...TEST_KEYS]));
  }

  spec(root: YamlNode): Spec {
    const fields = new Fields(root, SPEC_KEYS, 'a spec', `tests: [{ ${STEP_EXAMPLE} }]`);
    const context: TestContext = {
      source: this.source,
      tolerance: parseTolerance(fields),
      isLocked: fields.boolean('locked') === true,
      onProblem: (problem) => this.problems.push({ ...problem, code: 'invalid-spec' }),
    };
    const marks: Pick<Spec, 'locked' | 'generated'> = {
      ...(context.isLocked && { locked: true }),
      ...(fields.boolean('generated') && { generated: true }),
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
    const isShared = fields.get('tests')?.isShared === true;
    const tests = (nodes ?? []).flatMap((node) => {
      try {
        const testFields = new Fields(node, TEST_KEYS, 'a test', STEP_EXAMPLE);
        const isTable = node.kind === 'map' && testFields.has('each');
        const read = isTable ? this.rows(node, testFields, context) : [this.test(testFields, context, { isShared })];
        if (node.kind === 'map' && !node.isShared && !isShared) for (const test of read) this.places.set(test, node);
        return read;
      } catch (error) {
        this.report(error);
        return [];
      }
    });
    for (const [row, uses] of this.rowUses) {
      if (uses.length === 1 && !row.isShared) for (const step of uses[0]) this.places.set(step, row);
    }
    return { kb, setup, tolerance: context.tolerance, ...marks, testCases, tests };
  }

  private rows(node: YamlMap, fields: Fields<TestKey>, context: TestContext): StepTest[] {
    const table = new TableReading(node, fields, this.source);
    this.refuseIfHuge(table, fields.offsetOf('each'));
    const known = this.problems.length;
    const read: StepTest[] = [];
    for (const { cells } of table.rows) {
      const filled = new Fields(table.template.fill(cells), TEST_KEYS, 'a test', STEP_EXAMPLE);
      read.push(this.test(filled, context, { isShared: true }));
      // A mistake in the test itself would come again with every row.
      if (this.problems.length > known) return [];
    }
    const tests = table.placed(read);
    for (const [index, { steps }] of tests.entries())
      getOrMake(this.rowUses, table.rows[index].node, () => []).push(steps);
    return tests;
  }

  private refuseIfHuge({ size }: TableReading, offset: number): void {
    this.filled.parts += size.parts;
    this.filled.characters += size.characters;
    const excess =
      (this.filled.parts > MAX_PARTS && `${MAX_PARTS.toLocaleString('en')} YAML values`) ||
      (this.filled.characters > MAX_REPEATED && `${MAX_REPEATED / 1e6} MB of text`);
    if (!excess) return;
    const message = `With a copy of its test for each row, the tables of this spec have more than ${excess}.`;
    throw new SpecError(offset, message, 'Split the rows among several specs, or move what they share to setup.');
  }

  private test(fields: Fields<TestKey>, context: TestContext, { isShared }: { isShared: boolean }): StepTest {
    const claimed = isClaim(fields) ? parseClaim(fields, context) : undefined;
    const steps = claimed ? [claimed.step] : this.steps(fields, context, { isShared });
    const named = steps.find(({ kind }) => kind === 'query') ?? steps[0];
    const isLocked = fields.has('locked') ? fields.boolean('locked') : context.isLocked;
    return {
      name: fields.text('name')?.trim() || squeeze(named.forms.text),
      line: this.lineAt(fields.node.start),
      skip: fields.flag('skip'),
      todo: fields.flag('todo'),
      timeout: fields.number('timeout', 'a number of seconds above 0', (seconds) => seconds > 0),
      allow: parseAllow(fields, this.source),
      steps,
      ...(claimed && { claim: claimed.claim }),
      ...(isLocked && { locked: true }),
    };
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
