import {
  isAnonymous,
  isNothing,
  isStructure,
  itemsOf,
  List,
  type Problem,
  QUOTE,
  readForms,
  type Source,
  Sym,
  startsWith,
  type Term,
  W,
} from '../km/index.ts';

const AFTER_CLASS: readonly (Term | undefined)[] = [undefined, W.with, W.called, W.uniquelyCalled];

/** Values as someone wrote them, with labels in place of KM's names. */
export interface Expected {
  readonly values: readonly Term[];
  /** The `#| |#` comments that follow each label. */
  readonly comments: ReadonlyMap<Sym, readonly string[]>;
  /** Set if the whole text, such as `(a Wheel)`, may be one description rather than several values. */
  readonly asDescription?: List;
}

/** Reads a whole answer, or a lone value. */
export function readAnswer(source: Source, onProblem: (problem: Problem) => void): Expected {
  const { values, comments, isList } = read([source], onProblem);
  const [only] = values;
  if (values.length !== 1) return { values, comments };
  if (isNothing(only)) return { values: [], comments };
  if (startsWith(only, W.set)) return { values: only.items.slice(1), comments };
  if (!(only instanceof List && isList) || isStructure(only)) return { values, comments };
  return { values: only.items, comments, asDescription: isDescription(only) ? only : undefined };
}

/** Reads values that are written one by one. */
export function readValues(sources: readonly Source[], onProblem: (problem: Problem) => void): Expected {
  const { values, comments } = read(sources, onProblem);
  return { values, comments };
}

export function isDescription(term: Term): term is List {
  return describedClass(term) !== undefined;
}

/** `Car`, for a list that begins as `(a Car with …)` does. The rest may be malformed, and must then be reported as that. */
export function describedClass(term: Term | undefined): Sym | undefined {
  const [article, name, next] = itemsOf(term);
  return article === W.a && name instanceof Sym && AFTER_CLASS.includes(next) ? name : undefined;
}

function read(sources: readonly Source[], onProblem: (problem: Problem) => void): Expected & { isList: boolean } {
  const values: Term[] = [];
  const comments = new Map<Sym, string[]>();
  const onComment = (text: string, before: Term | undefined): void => {
    let previous = before;
    while (startsWith(previous, QUOTE)) previous = previous.items[1];
    if (!isAnonymous(previous)) return;
    const earlier = comments.get(previous) ?? [];
    if (!earlier.includes(text)) comments.set(previous, [...earlier, text]);
  };
  let isList = false;
  for (const source of sources) {
    for (const { term, span } of readForms(source, onProblem, { onComment })) {
      values.push(term);
      isList = source.text[span.offset] === '(';
    }
  }
  return { values, comments, isList };
}
