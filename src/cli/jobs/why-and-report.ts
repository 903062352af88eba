import type { WhyResult } from '../../features/explain/results.ts';
import { DEFAULT_TIMEOUT } from '../../features/run/options.ts';
import { isError } from '../../km/index.ts';
import { Evaluator } from '../../repl/evaluator.ts';
import { type WhyReporterName, whyReporters } from '../../report/output.ts';
import { whyRenderers } from '../../report/why-renderers.ts';
import type { ExitStatus } from '../command.ts';
import { chooseKb, openProject } from '../kb-argument.ts';
import type { ReporterChoice } from '../options.ts';
import { openOutputsFor, streamOutput } from '../reporters.ts';
import { clearProgress, showProgress } from '../standard-streams.ts';

interface Request {
  readonly forms: readonly string[];
  readonly kb: readonly string[];
  readonly missing?: string;
  readonly reporters?: readonly ReporterChoice<WhyReporterName>[];
  readonly timeout?: number;
  readonly maxSteps?: number;
}

export async function whyAndReport(request: Request): Promise<ExitStatus> {
  const { kb, reporters = [] } = request;
  const outputs = await openOutputsFor<WhyReporterName>(whyReporters, reporters, { kb });
  const result = await askWhy(request);
  // An explanation is no finding, so GitHub gets no annotations of it.
  for (const { name, output } of outputs) {
    if (name === 'html') (await import('../../report/html/why.ts')).writeHtmlWhy(result, output);
    else if (name !== 'github') whyRenderers[name](result, output);
  }
  return result.exitCode;
}

async function askWhy({ forms, kb, missing, reporters = [], timeout, maxSteps }: Request): Promise<WhyResult> {
  const project = await openProject();
  const { files, warnings } = chooseKb(kb, project);
  const seconds = timeout ?? project.timeout ?? DEFAULT_TIMEOUT;
  const setup = { cwd: process.cwd(), files, seconds, maxSteps: maxSteps ?? project.maxSteps, isRecorded: false };
  const evaluator = new Evaluator(setup, {
    stdout: streamOutput(process.stdout),
    stderr: streamOutput(process.stderr),
  });
  try {
    showProgress('Loading…');
    const problems = [...warnings, ...(await evaluator.call('load'))];
    clearProgress();
    if (problems.some(isError)) return { forms, missing, why: [], problems, exitCode: 1 };
    const result = await evaluator.why({ forms, missing, gathersGraph: reporters.some(({ name }) => name === 'html') });
    return { ...result, problems: [...problems, ...result.problems] };
  } finally {
    await evaluator.close();
  }
}
