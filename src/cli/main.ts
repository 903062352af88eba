import yargs, { type Argv } from 'yargs';
import { type Command, type ExitStatus, UsageError } from './command.ts';
import { evalCommand } from './eval-command.ts';
import { initCommand } from './init-command.ts';
import { replCommand } from './repl-command.ts';
import { runCommand } from './run-command.ts';

/** Set by the bundler. Left to itself, yargs would give the version of the project in the working directory. */
declare const PACKAGE_VERSION: string;

export async function main(args: readonly string[]): Promise<ExitStatus> {
  let run = async (): Promise<ExitStatus> => 0;

  const parser = yargs([...args])
    .scriptName('km-test')
    .locale('en')
    .parserConfiguration({ 'parse-positional-numbers': false, 'dot-notation': false, 'boolean-negation': false })
    .strict()
    .version(PACKAGE_VERSION)
    .alias('help', 'h')
    .wrap(Math.min(process.stdout.columns || 100, 100))
    .exitProcess(false)
    .fail((message, error) => {
      throw new UsageError(`${message ?? error.message}\nSee km-test --help.`);
    });

  function register<Args>(command: Command<Args>): void {
    const options = (each: Argv): Argv<Args> => command.options(each);
    parser.command(command.usage, command.summary, options, (parsed) => {
      run = () => command.run(parsed as Args);
    });
  }

  register(runCommand);
  register(evalCommand);
  register(replCommand);
  register(initCommand);
  parser.completion('completion', 'Print a completion script for bash or zsh');
  await parser.parseAsync();
  return run();
}
