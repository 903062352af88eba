import { nearestName } from '../km/index.ts';
import { commandNames } from './command.ts';

/** Says so if the word is no command, and is close to one. */
export function misspeltCommand(word: string): string | undefined {
  const isCandidate = /^\w+$/.test(word) && !commandNames.some((name) => name === word);
  const meant = isCandidate ? nearestName(word, commandNames) : undefined;
  return meant && `There is no command ${word}. Did you mean ${meant}?`;
}
