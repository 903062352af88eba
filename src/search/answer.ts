import { answerText, CompareError, type RecordedAnswer, sameAnswer } from '../compare/index.ts';
import { Labels } from '../compare/labels.ts';
import { namesInText } from '../compare/names.ts';
import { recordAnswer } from '../compare/recorded-answer.ts';
import { isLimit, type KbView, type Outcome, type Problem, type Sym, sym } from '../km/index.ts';
import { partsOf } from './forms.ts';

/** What a question gave. With an error there are no values. */
export interface Answer {
  readonly values: RecordedAnswer;
  readonly error?: Problem;
  /** Words in its strings that look like generated names, and are only text. */
  readonly verbatim?: readonly Sym[];
}

/** `labels` may know some individuals already. To be called while the engine is in the state that the question left. */
export function answerOf(
  { values, error }: Pick<Outcome, 'values' | 'error'>,
  kb: KbView,
  labels = new Labels(kb),
): Answer {
  if (error || values.length === 0) return { values: [], error };
  const words = partsOf(values).flatMap((part) => (typeof part === 'string' ? namesInText(part) : []));
  try {
    return { values: recordAnswer(values, kb, labels), verbatim: words.filter((word) => !kb.isGenerated(word)) };
  } catch (thrown) {
    if (!(thrown instanceof CompareError)) throw thrown;
    return { values: [], error: { severity: 'error', code: 'size-limit', message: thrown.message } };
  }
}

/** The label of the instance that a question is about, so that another instance of its class is a different answer. */
export function ownLabel(className: Sym): Sym {
  return sym(`_${className.name}1`);
}

/** All that is compared of an error. */
export function errorName({ code, lispName }: Problem): string {
  return lispName === undefined ? code : `${code} ${lispName}`;
}

export function ranAway({ error }: Answer): boolean {
  return isLimit(error);
}

export function answerLines({ values, error }: Answer): string[] {
  return error ? [`error: ${errorName(error)}`] : [...values];
}

export function showAnswer(answer: Answer): string {
  return answer.error ? answerLines(answer)[0] : answerText(answer.values);
}

/** `fixed` labels mean the same individual in both. */
export function agree(a: Answer, b: Answer, fixed: readonly Sym[] = []): boolean {
  if (a.error || b.error) return showAnswer(a) === showAnswer(b);
  try {
    return sameAnswer(a.values, b.values, [...fixed, ...(a.verbatim ?? []), ...(b.verbatim ?? [])]);
  } catch (error) {
    // Their texts differ, and no matching was found in time: better shown than hidden.
    if (error instanceof CompareError) return false;
    throw error;
  }
}
