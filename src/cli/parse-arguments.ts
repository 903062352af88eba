import yargs, { type Argv, type FallbackCompletionFunction } from 'yargs';
import { type Command, commandNames, type ExitStatus, UsageError } from './command.ts';
import { runFlags } from './run-flags.ts';

/** Set by the bundler. Left to itself, yargs would give the version of the project in the working directory. */
declare const PACKAGE_VERSION: string;

/** Gives what the arguments ask for. Help, the version and completions are printed at once, and leave nothing to do. */
export async function parseArguments(
  args: string[],
  commands: readonly Command<unknown>[],
): Promise<() => Promise<ExitStatus>> {
  let run = async (): Promise<ExitStatus> => 0;

  const parser = yargs(args)
    .scriptName('km-test')
    .locale('en')
    .parserConfiguration({
      'parse-positional-numbers': false,
      'dot-notation': false,
      'boolean-negation': false,
      'camel-case-expansion': false,
      'populate--': true,
    })
    .strict()
    .check((parsed) => !parsed['--'] || 'What follows -- would be ignored. Write a path such as -x.km as ./-x.km.')
    .version(PACKAGE_VERSION)
    .alias('help', 'h')
    .wrap(Math.min(process.stdout.columns || 100, 100))
    .exitProcess(false)
    .fail(false);

  for (const command of commands) {
    const options = (each: Argv): Argv<unknown> => command.options(each);
    parser.command(command.usage, command.summary, options, (parsed) => {
      run = () => command.run(parsed);
    });
  }

  // yargs offers `$0` as a command, and none of the default command's flags.
  const complete: FallbackCompletionFunction = (word, _parsed, suggest, done) => {
    suggest((_error, words = []) => {
      const isRun = !commandNames.some((name) => args.includes(name));
      const flags = isRun && word.startsWith('-') ? Object.keys(runFlags).map((name) => `--${name}`) : [];
      done([...words.filter((each) => !each.startsWith('$0')), ...flags]);
    });
  };
  parser.completion('completion', 'Print a completion script for bash or zsh', complete);

  try {
    await parser.parseAsync();
  } catch (error) {
    const { explainUsage } = await import('./explain-usage.ts');
    throw new UsageError(await explainUsage(error instanceof Error ? error.message : String(error), args, commands));
  }
  return run;
}
