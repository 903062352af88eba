import { existsSync } from 'node:fs';
import yargs, { type Argv, type FallbackCompletionFunction } from 'yargs';
import { nearestName } from '../km/index.ts';
import { type Command, type ExitStatus, UsageError } from './command.ts';
import { commands } from './commands/index.ts';
import { runCommand, runFlags } from './commands/run.ts';
import { RELEASE } from './release.ts';

const byName = new Map(commands.filter((each) => each !== runCommand).map((each) => [each.usage.split(' ')[0], each]));
/** The last two are yargs' own. */
const commandNames = [...byName.keys(), 'completion', 'help'];

/** What to give a command that lacks it, by the name that yargs knows it by. */
const WANTED: Readonly<Record<string, string>> = {
  forms: "Give a form to evaluate, in quotes: '(the parts of (a Car))'.",
  reports: 'Name the JSON reports of the shards, or their folder.',
  base: 'Say what to compare with: --base HEAD, another git revision, or a folder.',
};

/** Does what the arguments ask for. */
export async function parseAndRun(args: string[]): Promise<ExitStatus> {
  byName.get(args[0])?.prepare?.(args);
  // Help, the version and completions are printed while parsing, and leave nothing to run.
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
    .check(
      ({ _: [name], '--': rest }) =>
        !name || !rest || 'What follows -- would be ignored. Write a path such as -x.km as ./-x.km.',
    )
    // Left to itself, yargs would give the version of the project in the working directory.
    .version(RELEASE)
    .alias('help', 'h')
    .wrap(Math.min(process.stdout.columns || 100, 100))
    .exitProcess(false)
    .fail(false);

  if (isHelpAName(args)) parser.help(false);

  for (const command of commands) {
    const options = (each: Argv): Argv<unknown> => command.options(each);
    parser.command(command.usage, command.summary, options, (parsed) => {
      // A first word that is no command is taken for a path.
      const [first = ''] = command === runCommand && Array.isArray(parsed.paths) ? parsed.paths : [];
      const slip = !existsSync(first) && misspeltCommand(first);
      run = () => (slip ? Promise.reject(new UsageError(slip)) : command.run(parsed));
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
    throw new UsageError(await explainUsage(error instanceof Error ? error.message : String(error), args));
  }
  return run();
}

/** yargs takes a last argument `help` for `--help`, so `km-test specs help` would pass with nothing run. */
function isHelpAName(args: readonly string[]): boolean {
  if (!args.includes('help') || args.includes('--help') || args.includes('-h')) return false;
  return args.length > 1 || existsSync('help');
}

/** Yargs' complaint about the arguments, with what to do about it. */
async function explainUsage(complaint: string, [first = '']: readonly string[]): Promise<string> {
  const command = byName.get(first) ?? runCommand;
  const explanation = misspeltCommand(first) ?? missing(complaint, command) ?? (await withFlagHint(complaint, command));
  return `${explanation}\nSee km-test ${byName.has(first) ? `${first} ` : ''}--help.`;
}

/** Says so if the word is no command, and is close to one. */
function misspeltCommand(word: string): string | undefined {
  const meant = /^\w+$/.test(word) && !commandNames.includes(word) ? nearestName(word, commandNames) : undefined;
  return meant && `There is no command ${word}. Did you mean ${meant}?`;
}

function missing(complaint: string, { usage }: Command<unknown>): string | undefined {
  const name = complaint.startsWith('Not enough non-option')
    ? /<(\w+)/.exec(usage)?.[1]
    : /^Missing required argument: (\w+)$/.exec(complaint)?.[1];
  return name && WANTED[name];
}

async function withFlagHint(complaint: string, command: Command<unknown>): Promise<string> {
  const unknown = /^Unknown arguments?: ([\w-]+)/.exec(complaint)?.[1];
  if (unknown === undefined) return complaint;
  const help = await command.options(yargs([])).getHelp();
  const nearest = nearestName(unknown, help.match(/(?<=--)[a-z-]+/g) ?? []);
  return nearest === undefined ? complaint : `${complaint}. Did you mean --${nearest}?`;
}
