import { clip } from '../../common/text.ts';
import { type Answer, showAnswer } from '../../compare/index.ts';
import type { Problem } from '../../km/index.ts';
import { shortHash } from './results.ts';

const LONGEST_ANSWER = 200;

/** `answer` is that of the working tree, if its KB loads. */
export function uncommittedWarning(answer: Answer | undefined): Problem {
  const state = answer ? `the answer is ${clip(showAnswer(answer), LONGEST_ANSWER)}` : 'the KB does not load';
  const message = `With the edits that are not committed, ${state}. This history leaves them out.`;
  return { severity: 'warning', code: 'uncommitted', message };
}

export function shallowWarning(boundary: string): Problem {
  const message = `This clone is shallow, so the history stops at ${shortHash(boundary)}. Older commits may have changed the answer.`;
  const fix = 'Run `git fetch --unshallow`, or give actions/checkout `fetch-depth: 0`.';
  return { severity: 'warning', code: 'shallow-clone', message, fix };
}

export function limitWarning({ code, fix }: Problem): Problem {
  const message = `"error: ${code}" means that a limit cut the question short. It says nothing of what KM would answer.`;
  return { severity: 'warning', code, message, fix };
}
