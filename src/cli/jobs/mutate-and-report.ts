import { mutateKb } from '../../features/mutate/index.ts';
import type { MutateOptions, MutateProgress } from '../../features/mutate/options.ts';
import type { MutateResult } from '../../features/mutate/results.ts';
import { mutateRenderers } from '../../report/mutate-renderers.ts';
import { type MutateReporterName, mutateReporters } from '../../report/output.ts';
import type { ReporterChoice } from '../options.ts';
import { startProgress } from '../progress.ts';
import { explainRefusal, openOutputsFor, render } from '../reporters.ts';

const BAR_WIDTH = 20;

export async function mutateAndReport(
  options: MutateOptions,
  reporters: readonly ReporterChoice<MutateReporterName>[] | undefined,
): Promise<MutateResult> {
  const inputs = { suites: options.paths ?? [], kb: options.kb };
  const outputs = await openOutputsFor<MutateReporterName>(mutateReporters, reporters, inputs);
  const progress = startProgress('Running the specs…');
  const onProgress = (counts: MutateProgress): void => progress.update(progressBar(counts));
  const result = await mutateKb({ ...options, onProgress }).finally(() => progress.end());
  render(outputs, mutateRenderers, result);
  if (result.exitCode === 2) explainRefusal(outputs, result.problems);
  return result;
}

export function progressBar({ done, mutants, survived }: MutateProgress): string {
  const filled = mutants === 0 ? BAR_WIDTH : Math.floor((BAR_WIDTH * done) / mutants);
  return `${'█'.repeat(filled).padEnd(BAR_WIDTH, '░')} ${done}/${mutants} mutants, ${survived} survived`;
}
