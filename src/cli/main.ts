#!/usr/bin/env node
import { parseAndRun } from './parse-arguments.ts';
import { runProgram } from './run-program.ts';
import { exitIfAllIsWritten } from './standard-streams.ts';

await runProgram(() => parseAndRun(process.argv.slice(2)));
exitIfAllIsWritten();
