import type { Test } from 'tap';
import { answerOf, showAnswer } from '../../src/compare/index.ts';
import type { Change } from '../../src/features/audit/index.ts';
import { DiskFiles } from '../../src/kb/files/disk-files.ts';
import { expandKb } from '../../src/kb/paths/expand-kb.ts';
import { readTerm } from '../../src/km/index.ts';
import { Workspace } from '../../src/workspace/workspace.ts';
import type { Sandbox } from './sandbox.ts';

/** What a cold load of each version, in old/ and new/, answers to the last form, or the first error. */
export function replay(box: Sandbox, kb: readonly string[], forms: readonly string[]): string[] {
  return ['old', 'new'].map((folder) => {
    const { engine } = new Workspace(new DiskFiles(box.path(folder)), expandKb(kb, box.path(folder)).files);
    const outcomes = forms.map((form) => engine.evaluate(readTerm(form)));
    return showAnswer(answerOf(outcomes.find(({ error }) => error) ?? outcomes[outcomes.length - 1], engine.kb));
  });
}

export function checkAnswers(
  t: Test,
  box: Sandbox,
  kb: readonly string[],
  { steps, query, before, after }: Change,
): void {
  const unnumbered = (texts: readonly string[]): string[] => texts.map((text) => text.replace(/(?<=_[\w-]*)\d+/g, ''));
  t.same(unnumbered(replay(box, kb, [...steps, query])), unnumbered([before, after]), `${query} is a witness`);
}
