import { answerText } from '../../../compare/index.ts';
import type { SlotTypes } from '../../../index/index.ts';
import { printTerm } from '../../../km/index.ts';
import type { Example } from '../../../search/archive/example.ts';
import type { Workspace } from '../../../workspace/workspace.ts';
import type { Title } from './phrases.ts';
import { titleOf } from './title.ts';

// An example as plain data, which can pass between threads.

export interface PinnedStep {
  readonly form: string;
  /** For one that is asked: its values, or the code of its error. */
  readonly values?: readonly string[];
  readonly error?: string;
  /** The answers of the mutants that it is to kill. */
  readonly unlike: string[];
}

export interface Pinned {
  readonly steps: PinnedStep[];
  title: Title;
}

export function pinnedOf(example: Example, workspace: Workspace, types: SlotTypes): Pinned {
  const steps = example.map(({ form, answer }) => ({
    form: printTerm(form),
    ...(answer && (answer.error ? { error: answer.error.code } : { values: answer.values })),
    unlike: [],
  }));
  return { steps, title: titleOf(example, workspace, types) };
}

export function isAsked({ values, error }: PinnedStep): boolean {
  return values !== undefined || error !== undefined;
}

export function expectedOf({ values = [] }: PinnedStep): string {
  return answerText(values);
}

/** The same for steps that do and ask the same. */
export function keyOf(steps: readonly PinnedStep[]): string {
  return steps.map(({ form }) => form).join('\n');
}
