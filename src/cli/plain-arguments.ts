import { parseArgs } from 'node:util';
import { commandNames } from './command.ts';
import { type RunArgs, runFlags } from './run-flags.ts';

/** The arguments of a plain run: one that has no mistake in them, asks nothing, and ends. Otherwise undefined. */
export function plainArguments(args: string[]): RunArgs | undefined {
  const flags = Object.entries(runFlags);
  const options = Object.fromEntries(
    flags.map(([name, flag]) => [
      name,
      { type: flag.type, multiple: flag.type === 'string', ...('alias' in flag && { short: flag.alias }) },
    ]),
  );
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    if (values.watch || values.interactive || commandNames.some((name) => name === positionals[0])) return undefined;
    const given = flags.map(([name, flag]) => {
      const value = values[name];
      return [name, value !== undefined && 'coerce' in flag ? flag.coerce(value as string[]) : value];
    });
    return { ...Object.fromEntries(given), paths: positionals };
  } catch {
    return undefined;
  }
}
