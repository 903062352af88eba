import { nearestName, type Problem, type Source } from '../km/index.ts';
import type { Fields } from './fields.ts';
import { expectedOf, formsOf } from './km-text.ts';
import { scalarToKm } from './scalar-to-km.ts';
import {
  ALLOWED_CODES,
  type Allow,
  ANSWER_KEYS,
  type KmText,
  RECORDED_KEYS,
  type Step,
  type StepKey,
  type Values,
} from './suite.ts';
import { SpecError } from './yaml-node.ts';

const CHECK_KEYS: readonly StepKey[] = [...RECORDED_KEYS, 'includes', 'excludes', 'count'];

export interface StepContext {
  readonly source: Source;
  /** The spec's default. */
  readonly tolerance: number | undefined;
  /** Hears of mistakes in KM text. Others are thrown, as `SpecError`. */
  readonly onProblem: (problem: Problem) => void;
}

type StepFields = Pick<Fields<StepKey>, keyof Fields<StepKey>>;

export function parseStep(fields: StepFields, context: StepContext): Step {
  const kind = fields.has('do') ? 'do' : 'query';
  const error = fields.flagOrExcerpt('error');
  refuseClashes(fields, error);
  const unrecorded = RECORDED_KEYS.filter((key) => fields.isBlank(key));
  if (kind === 'query' && !error && !CHECK_KEYS.some((key) => fields.has(key))) unrecorded.push('expect');
  return {
    line: context.source.locate(fields.offsetOf(kind)).line,
    kind,
    forms: kind === 'do' ? parseForms(fields, 'do', context) : parseQuery(fields, 'query', context, error),
    expect: fields.isBlank('expect') ? undefined : parseValues(fields, 'expect', context),
    includes: parseValues(fields, 'includes', context),
    excludes: parseValues(fields, 'excludes', context),
    count: fields.number('count', 'a whole number', Number.isInteger),
    ordered: fields.boolean('ordered'),
    output: fields.text('output'),
    tolerance: parseTolerance(fields) ?? context.tolerance,
    error,
    unrecorded,
  };
}

export function parseAllow(fields: Pick<Fields<'allow'>, 'scalars'>, source: Source): Allow[] | undefined {
  return fields.scalars('allow', 'the code of a finding')?.map(({ value, start }) => {
    const code = ALLOWED_CODES.find((each) => each === value.trim());
    if (code) return { code, line: source.locate(start).line };
    const nearest = nearestName(value, ALLOWED_CODES);
    const message = `"${value}" is no code that a test can allow${nearest ? `: did you mean "${nearest}"?` : '.'}`;
    throw new SpecError(start, message, `Give one of ${ALLOWED_CODES.join(', ')}, or a list of them in brackets.`);
  });
}

export function parseTolerance(fields: Pick<Fields<'tolerance'>, 'number'>): number | undefined {
  return fields.number('tolerance', 'a number, 0 or more', () => true);
}

/** Any number of forms: one text, or a list of texts. */
export function parseForms<Key extends string>(
  fields: Pick<Fields<Key>, 'scalars'>,
  key: Key,
  { source, onProblem }: Omit<StepContext, 'tolerance'>,
): KmText {
  const texts = (fields.scalars(key, 'KM text') ?? []).map((scalar) => scalarToKm(scalar, source));
  const text = texts.length === 1 ? texts[0] : joinTexts(texts);
  formsOf(text, source.file).problems.forEach(onProblem);
  return text;
}

/** Each text keeps its line. */
function joinTexts(texts: readonly KmText[]): KmText {
  const { line, column } = texts.at(0) ?? { line: 1, column: 1 };
  let lastLine = line;
  let joined = '';
  for (const [index, { text, line: firstLine }] of texts.entries()) {
    const mayEndInComment = index > 0 && texts[index - 1].text.includes(';');
    const breaks = Math.max(firstLine - lastLine, mayEndInComment ? 1 : 0);
    if (index > 0) joined += breaks === 0 ? ' ' : '\n'.repeat(breaks);
    joined += text;
    lastLine += breaks + text.split('\n').length - 1;
  }
  return { text: joined, line, column, indent: column - 1 };
}

function refuseClashes(fields: StepFields, error: Step['error']): void {
  if (fields.has('query') && fields.has('do')) {
    throw fields.error('do', 'A step has "query" or "do", not both.', 'Make them two items of "steps".');
  }
  if (!fields.has('query') && !fields.has('do')) {
    throw fields.error('query', 'There is nothing to run here.', 'Add "query" or "do", or give the test "steps".');
  }
  const check = ANSWER_KEYS.find((key) => fields.has(key));
  if (check && fields.has('do')) {
    throw fields.error(check, `"${check}" needs a query: "do" has no answer.`, 'Change "do" to "query".');
  }
  if (check && error) {
    throw fields.error(check, `A step that expects an error has no answer for "${check}".`, 'Remove one of the two.');
  }
}

/** One form. It may be unreadable if an `error` is expected. */
export function parseQuery<Key extends 'query' | 'holds'>(
  fields: Pick<Fields<NoInfer<Key>>, 'scalar' | 'error'>,
  key: Key,
  { source, onProblem }: StepContext,
  error?: Step['error'],
): KmText {
  const scalar = fields.scalar(key, 'one KM expression');
  const text = scalar ? scalarToKm(scalar, source, { mayBeString: true }) : joinTexts([]);
  const { forms, problems } = formsOf(text, source.file);
  if (!error) problems.forEach(onProblem);
  if (problems.length === 0 && forms.length !== 1) {
    const [what, several] =
      key === 'query' ? ['A query', 'To evaluate several forms, use "do".'] : ['"holds"', 'Join several with "and".'];
    const message = `${what} is one expression, but this has ${forms.length}.`;
    throw fields.error(key, message, `Put parentheses around it. ${several}`);
  }
  return text;
}

function parseValues(fields: StepFields, key: StepKey, { source, onProblem }: StepContext): Values | undefined {
  const texts = fields.scalars(key, 'KM text')?.map((scalar) => scalarToKm(scalar, source, { mayBeString: true }));
  if (texts === undefined) return undefined;
  const values = fields.get(key)?.kind === 'list' ? texts : texts[0];
  let isValid = true;
  const expected = expectedOf(values, source.file, (problem) => {
    isValid = false;
    onProblem(problem);
  });
  if (isValid && key !== 'expect' && expected.values.length === 0) {
    const fix = 'For an empty answer, write expect: NIL.';
    throw fields.error(key, `"${key}" names no value, so it checks nothing.`, fix);
  }
  return values;
}
