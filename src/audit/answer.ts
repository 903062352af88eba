import { answerText, CompareError, type RecordedAnswer, sameAnswer } from '../compare/index.ts';
import { isLimit, type Problem, type Sym, sym } from '../km/index.ts';

/** What a question gave. With an error there are no values. */
export interface Answer {
  readonly values: RecordedAnswer;
  readonly error?: Problem;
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
export function agree(a: Answer, b: Answer, fixed: readonly Sym[]): boolean {
  if (a.error || b.error) return showAnswer(a) === showAnswer(b);
  try {
    return sameAnswer(a.values, b.values, fixed);
  } catch (error) {
    // Their texts differ, and no matching was found in time: better shown than hidden.
    if (error instanceof CompareError) return false;
    throw error;
  }
}
