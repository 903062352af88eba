#!/usr/bin/env node
import { parseArguments } from './parse-arguments.ts';
import { runProgram } from './run-program.ts';
import { exitIfAllIsWritten } from './standard-streams.ts';

await runProgram(async () => (await parseArguments(process.argv.slice(2)))());
exitIfAllIsWritten();
