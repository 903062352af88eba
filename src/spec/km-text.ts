import { type Expected, readAnswer, readValues } from '../compare/index.ts';
import { type Location, type Problem, type ReadForm, readForms, Source } from '../km/index.ts';
import type { KmText, Values } from './suite.ts';

export interface Forms {
  readonly forms: readonly ReadForm[];
  readonly problems: readonly Problem[];
}

/** The commonest answer by far. */
const NOTHING: Expected = { values: [], comments: new Map() };

/**
 * Checking a spec reads all its text, and running it on the same thread need not do so again.
 * What is kept under a symbol is not copied to a worker.
 */
const READ = Symbol('read');

export function formsOf(text: KmText & { [READ]?: Forms }, file: string): Forms {
  if (text[READ] === undefined) {
    const problems: Problem[] = [];
    text[READ] = { forms: [...readForms(sourceOf(text, file), (problem) => problems.push(problem))], problems };
  }
  return text[READ];
}

/** `onProblem` hears of mistakes only the first time. */
export function expectedOf(
  values: Values & { [READ]?: Expected },
  file: string,
  onProblem: (problem: Problem) => void = () => {},
): Expected {
  if (Array.isArray(values)) {
    values[READ] ??= readValues(
      values.map((text) => sourceOf(text, file)),
      onProblem,
    );
  } else values[READ] ??= values.text === 'NIL' ? NOTHING : readAnswer(sourceOf(values, file), onProblem);
  return values[READ];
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
