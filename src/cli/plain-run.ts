import { parseArgs } from 'node:util';
import { type runCommand, runFlags } from './run-command.ts';

type RunArgs = Parameters<typeof runCommand.run>[0];

/**
 * The arguments of a run that has no mistake in them, read without yargs, which takes as long to load as Node does to
 * start. Undefined for anything else: other commands, help, and mistakes are left to yargs.
 */
export function plainRun(args: string[], commandNames: readonly string[]): RunArgs | undefined {
  const flags = Object.entries(runFlags);
  const options = Object.fromEntries(
    flags.map(([name, flag]) => [
      name,
      { type: flag.type, multiple: flag.type === 'string', ...('alias' in flag && { short: flag.alias }) },
    ]),
  );
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    if (commandNames.includes(positionals[0])) return undefined;
    const given = flags.map(([name, flag]) => {
      const value = values[name];
      return [name, value !== undefined && 'coerce' in flag ? flag.coerce(value as string[]) : value];
    });
    return { ...Object.fromEntries(given), paths: positionals };
  } catch {
    return undefined;
  }
}
