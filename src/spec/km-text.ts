import { getOrMake } from '../common/collections.ts';
import { type Expected, readAnswer, readValues } from '../compare/index.ts';
import { type Location, type Problem, type ReadForm, readForms, Source, type Term, termsIn } from '../km/index.ts';
import type { KmText, Spec, Values } from './suite.ts';

export interface Forms {
  readonly forms: readonly ReadForm[];
  readonly problems: readonly Problem[];
}

/** The commonest answer by far. */
const NOTHING: Expected = { values: [], comments: new Map() };

// Checking a spec reads all its texts, and running it need not do so again. The texts go to workers, and terms cannot.
const formsRead = new WeakMap<KmText, Forms>();
const answersRead = new WeakMap<Values, Expected>();

export function formsOf(text: KmText, file: string): Forms {
  return getOrMake(formsRead, text, () => {
    const problems: Problem[] = [];
    return { forms: [...readForms(sourceOf(text, file), (problem) => problems.push(problem))], problems };
  });
}

/** The text of each form, at its own place. */
export function eachForm(whole: KmText, file: string): KmText[] {
  return formsOf(whole, file).forms.map(({ span: { source, offset, end } }) => {
    const { line, column } = source.locate(offset);
    return { ...whole, text: whole.text.slice(offset, end), line, column };
  });
}

/** Every form and value that a run of the spec would read, with its tables filled in. */
export function termsOf({ setup, tests, testCases }: Spec, file: string): Term[] {
  const texts = tests.flatMap(({ steps, claim }) => [
    ...steps.flatMap(({ forms, expect, includes, excludes }) => [forms, expect, includes, excludes].flat()),
    ...(claim
      ? [...claim.forAll.flatMap(({ name, className }) => [name, className]), ...claim.assume, ...claim.after]
      : []),
  ]);
  const forms = [setup, ...texts].flatMap((text) => (text ? formsOf(text, file).forms : []));
  return [...forms.map(({ term }) => term), ...(testCases?.todo ?? []).flatMap(({ name }) => termsIn(name))];
}

/** `onProblem` hears of mistakes only the first time. */
export function expectedOf(values: Values, file: string, onProblem: (problem: Problem) => void = () => {}): Expected {
  return getOrMake(answersRead, values, () => readExpected(values, file, onProblem));
}

function readExpected(values: Values, file: string, onProblem: (problem: Problem) => void): Expected {
  if (Array.isArray(values)) {
    const sources = values.map((text) => sourceOf(text, file));
    return readValues(sources, onProblem);
  }
  return values.text === 'NIL' ? NOTHING : readAnswer(sourceOf(values, file), onProblem);
}

function sourceOf(text: KmText, file: string): Source {
  return text.indent === 0 ? new Source(file, text.text, text.line, text.column) : new BlockSource(file, text);
}

/** The text of a YAML block, placed where it stood before its indentation was taken off. */
class BlockSource extends Source {
  private readonly indent: number;

  constructor(file: string, { text, line, column, indent }: KmText) {
    super(file, text, line, column - indent);
    this.indent = indent;
  }

  override locate(offset: number): Location {
    const place = super.locate(offset);
    return { ...place, column: place.column + this.indent };
  }
}
