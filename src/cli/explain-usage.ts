import yargs from 'yargs';
import { nearestName } from '../km/index.ts';
import type { Command } from './command.ts';
import { misspeltCommand } from './misspelt-command.ts';

/** What to give a command that lacks it, by the name that yargs knows it by. */
const WANTED: Readonly<Record<string, string>> = {
  forms: "Give a form to evaluate, in quotes: '(the parts of (a Car))'.",
  base: 'Say what to compare with: --base HEAD, another git revision, or a folder.',
};

/** Yargs' complaint about the arguments, with what to do about it. */
export async function explainUsage(
  complaint: string,
  args: readonly string[],
  commands: readonly Command<unknown>[],
): Promise<string> {
  const [first = ''] = args;
  const named = commands.find(({ usage }) => usage.split(' ')[0] === first);
  const command = named ?? commands.find(({ usage }) => usage.startsWith('$0'));
  let explanation = misspeltCommand(first) ?? missing(complaint, command);
  explanation ??= complaint + (await flagHint(complaint, command));
  return `${explanation}\nSee km-test ${named ? `${first} ` : ''}--help.`;
}

function missing(complaint: string, command: Command<unknown> | undefined): string | undefined {
  const name = complaint.startsWith('Not enough non-option')
    ? /<(\w+)/.exec(command?.usage ?? '')?.[1]
    : /^Missing required argument: (\w+)$/.exec(complaint)?.[1];
  return name && WANTED[name];
}

async function flagHint(complaint: string, command: Command<unknown> | undefined): Promise<string> {
  const unknown = /^Unknown arguments?: ([\w-]+)/.exec(complaint)?.[1];
  if (unknown === undefined || command === undefined) return '';
  const help = await command.options(yargs([])).getHelp();
  const nearest = nearestName(unknown, help.match(/(?<=--)[a-z-]+/g) ?? []);
  return nearest === undefined ? '' : `. Did you mean --${nearest}?`;
}
