import { isNamedInstance, isPlainName, List, namesIn, type Term } from '../km/index.ts';
import type { Fields } from './fields.ts';
import { eachForm, formsOf } from './km-text.ts';
import { parseQuery, type StepContext } from './parse-step.ts';
import { scalarToKm } from './scalar-to-km.ts';
import { CLAIM_KEYS, type Claim, type KmText, STEP_KEYS, type Step, type TestKey } from './suite.ts';
import { SpecError, type YamlEntry, type YamlScalar } from './yaml-node.ts';

const FOR_ALL_EXAMPLE = "for-all: { '*P': Policy }";

type TestFields = Fields<TestKey>;

export function isClaim(fields: TestFields): boolean {
  return CLAIM_KEYS.some((key) => fields.has(key));
}

/** The claim, and the step that `holds` makes. */
export function parseClaim(fields: TestFields, context: StepContext): { claim: Claim; step: Step } {
  refuseClashes(fields);
  const { source, tolerance } = context;
  const forms = parseQuery(fields, 'holds', context);
  const assume = (fields.scalars('assume', 'KM text') ?? []).flatMap((scalar) => assumptions(scalar, context));
  const after = (fields.scalars('after', 'the name of a class') ?? []).map((scalar) => className(scalar, context));
  if (fields.has('after') && after.length === 0) {
    throw fields.error('after', '"after" names no class of actions.', 'Write it like this: after: [Stock, Pick]');
  }
  const mustBeIn = after.length > 0 ? undefined : [forms, ...assume];
  const line = source.locate(fields.offsetOf('holds')).line;
  return {
    claim: { forAll: parseForAll(fields, mustBeIn, context), assume, after },
    step: { line, kind: 'query', forms, tolerance, unrecorded: [] },
  };
}

function refuseClashes(fields: TestFields): void {
  const stray = (['steps', ...STEP_KEYS] as const).find((key) => key !== 'allow' && fields.has(key));
  if (stray) {
    const key = CLAIM_KEYS.find((each) => fields.has(each));
    const fix =
      stray === 'query' ? 'Write what must be true under "holds".' : 'Remove it, or give it a test of its own.';
    throw fields.error(stray, `"${key}" makes this test a claim, which cannot have "${stray}".`, fix);
  }
  if (!fields.has('holds')) {
    throw fields.error(
      'holds',
      'This claim has no "holds".',
      'Say what must be true: holds: ((the premium of *P) >= 0)',
    );
  }
  if (!fields.has('for-all') && !fields.has('after')) {
    const fix = `Add one, like this: ${FOR_ALL_EXAMPLE}. To check one case, write "query" with expect: t.`;
    throw fields.error('holds', 'This claim has no "for-all".', fix);
  }
}

/** Each name must stand in one of the texts `mustBeIn`, if they are given. */
function parseForAll(
  fields: TestFields,
  mustBeIn: readonly KmText[] | undefined,
  context: StepContext,
): Claim['forAll'] {
  const node = fields.get('for-all');
  if (node === undefined) return [];
  if (node.kind !== 'map' || node.entries.length === 0) {
    const message = '"for-all" must give a class for at least one named instance.';
    throw fields.error('for-all', message, `Write it like this: ${FOR_ALL_EXAMPLE}`);
  }
  const read = mustBeIn?.map((text) => formsOf(text, context.source.file));
  const isReadable = read?.every(({ problems }) => problems.length === 0);
  const used = read && isReadable ? namesIn(read.flatMap(({ forms }) => forms.map(({ term }) => term))) : undefined;
  const seen = new Set<Term>();
  return node.entries.map((entry) => {
    const { key } = entry;
    const { text: name, term } = word(key, context);
    if (!isNamedInstance(term)) {
      const fix = isPlainName(term)
        ? `Write *${term.name}, here and in "holds".`
        : `Write it like this: ${FOR_ALL_EXAMPLE}`;
      throw new SpecError(
        key.start,
        `A name under "for-all" is one word that starts with a star, not ${name.text}.`,
        fix,
      );
    }
    if (seen.has(term))
      throw new SpecError(key.start, `${term.name} is given twice.`, 'Give one of them another name.');
    seen.add(term);
    const className = classOf(entry, context);
    if (used && !used.has(term)) {
      const fix = 'Check its spelling there, or remove it.';
      throw new SpecError(key.start, `Neither "holds" nor "assume" uses ${term.name}.`, fix);
    }
    return { name, className };
  });
}

function classOf({ key, value }: YamlEntry, context: StepContext): KmText {
  if (value.kind === 'scalar' && value.style !== 'empty') return className(value, context);
  const fix = `Write it like this, with a space after the colon: ${FOR_ALL_EXAMPLE}`;
  throw new SpecError(key.start, `${key.value} needs the name of one class.`, fix);
}

function className(scalar: YamlScalar, context: StepContext): KmText {
  const { text, term } = word(scalar, context);
  if (isPlainName(term) && !isNamedInstance(term)) return text;
  const fix =
    'Give the name alone, as in Policy. Put further conditions under "assume", and several classes in a list.';
  throw new SpecError(scalar.start, `${text.text} is not the name of a class.`, fix);
}

/** `term` is absent unless the text is one form. */
function word(scalar: YamlScalar, { source }: StepContext): { text: KmText; term?: Term } {
  const text = scalarToKm(scalar, source);
  const { forms, problems } = formsOf(text, source.file);
  return forms.length === 1 && problems.length === 0
    ? { text: eachForm(text, source.file)[0], term: forms[0].term }
    : { text };
}

function assumptions(scalar: YamlScalar, { source, onProblem }: StepContext): KmText[] {
  const text = scalarToKm(scalar, source);
  const { forms, problems } = formsOf(text, source.file);
  problems.forEach(onProblem);
  if (problems.length === 0 && (forms.length === 0 || !forms.every(({ term }) => term instanceof List))) {
    const fix = 'Write it like this: assume: ((the age of *P) >= 17)';
    throw new SpecError(scalar.start, 'An assumption is a KM expression in parentheses.', fix);
  }
  return eachForm(text, source.file);
}
