#!/usr/bin/env node
import { plainArguments } from './run-flags.ts';

// People run their specs on every save, and yargs takes as long to load as Node does to start. So a plain run has a
// program of its own. The two are bundled apart, and only plain data may pass to them.
const args = process.argv.slice(2);
const plain = plainArguments(args);
if (plain) {
  const { plainMain } = await import('./plain-main.ts');
  await plainMain(plain);
} else {
  const { main } = await import('./main.ts');
  await main(args);
}
