import { type Expected, readAnswer, readValues } from '../compare/index.ts';
import { type Location, type Problem, type ReadForm, readForms, Source } from '../km/index.ts';
import type { KmText, Values } from './suite.ts';

export interface Forms {
  readonly forms: readonly ReadForm[];
  readonly problems: readonly Problem[];
}

// Checking a spec reads all its text, and running it on the same thread need not do so again.
const formsRead = new WeakMap<KmText, Forms>();
const valuesRead = new WeakMap<Values, Expected>();

export function formsOf(text: KmText, file: string): Forms {
  let read = formsRead.get(text);
  if (read === undefined) {
    const problems: Problem[] = [];
    read = { forms: [...readForms(sourceOf(text, file), (problem) => problems.push(problem))], problems };
    formsRead.set(text, read);
  }
  return read;
}

/** `onProblem` hears of mistakes only the first time. */
export function expectedOf(values: Values, file: string, onProblem: (problem: Problem) => void = () => {}): Expected {
  let expected = valuesRead.get(values);
  if (expected === undefined) {
    expected = Array.isArray(values)
      ? readValues(
          values.map((text) => sourceOf(text, file)),
          onProblem,
        )
      : readAnswer(sourceOf(values, file), onProblem);
    valuesRead.set(values, expected);
  }
  return expected;
}

function sourceOf(text: KmText, file: string): Source {
  return text.indent === 0 ? new Source(file, text.text, text.line, text.column) : new BlockSource(file, text);
}

/** The text of a YAML block, placed where it stood before its indentation was taken off. */
class BlockSource extends Source {
  private readonly indent: number;

  constructor(file: string, { text, line, indent }: KmText) {
    super(file, text, line);
    this.indent = indent;
  }

  override locate(offset: number): Location {
    const place = super.locate(offset);
    return { ...place, column: place.column + this.indent };
  }
}
