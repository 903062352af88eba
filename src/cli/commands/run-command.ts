import { defineCommand, type ExitStatus, UsageError } from '../command.ts';
import { pathsPositional } from '../options.ts';
import { runFlags, runSettings } from '../run-flags.ts';

export const runCommand = defineCommand({
  usage: '$0 [paths..]',
  summary: 'Run specs and .km suites',

  options: (parser) =>
    parser
      .positional('paths', pathsPositional)
      .options(runFlags)
      .example([
        ['$0', 'Run everything in specs/'],
        ['$0 specs/car.spec.yaml --grep engine', 'Run some tests of one spec'],
        ['$0 --update', 'Record the answers of new queries'],
        ['$0 --reporter junit=report.xml', 'Write a JUnit file as well'],
      ])
      .epilogue('Exit status: 0 if all passed, 1 if something failed, 2 if km-test could not do what was asked.'),

  async run(args): Promise<ExitStatus> {
    if (args.interactive && !args.update) throw new UsageError('--interactive works only with --update.');
    const { runAndReport } = await import('../jobs/run-and-report.ts');
    const { paths, options, reporting } = runSettings(args);
    const prompt = args.interactive ? (await import('../jobs/update-prompt.ts')).updatePrompt() : undefined;
    const runOptions = prompt ? { ...options, update: prompt.ask } : options;
    try {
      if (!args.watch) return (await runAndReport(paths, runOptions, reporting)).exitCode;
      const { watchAndReport } = await import('../jobs/watch-and-report.ts');
      return await watchAndReport(paths, runOptions, reporting);
    } finally {
      prompt?.close();
    }
  },
});
