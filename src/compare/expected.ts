import { List, type Problem, QUOTE, readForms, type Source, Sym, startsWith, sym, type Term } from '../km/index.ts';
import { isAnonymous } from './names.ts';

const STRUCTURES = new Set([':seq', ':bag', ':pair', ':args', ':triple', ':function']);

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
  if (only === sym('nil')) return { values: [], comments };
  if (!(only instanceof List)) return { values, comments };
  const [head] = only.items;
  if (head === undefined || head === sym(':set')) return { values: only.items.slice(1), comments };
  if (!isList || (head instanceof Sym && STRUCTURES.has(head.name))) return { values, comments };
  return { values: only.items, comments, asDescription: isDescription(only) ? only : undefined };
}

/** Reads values that are written one by one. */
export function readValues(sources: readonly Source[], onProblem: (problem: Problem) => void): Expected {
  const { values, comments } = read(sources, onProblem);
  return { values, comments };
}

export function isDescription(term: Term): term is List {
  if (!(term instanceof List)) return false;
  const [article, name, next] = term.items;
  const goesOn = next instanceof Sym && ['with', 'called', 'uniquely-called'].includes(next.name);
  return article === sym('a') && name instanceof Sym && (next === undefined || goesOn);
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
