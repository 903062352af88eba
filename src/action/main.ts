import { runProgram } from '../cli/run-program.ts';
import { annotationCommands } from '../report/github/annotations.ts';
import { runAction } from './run-action.ts';

await runProgram(runAction, (message) => {
  process.stdout.write(annotationCommands([{ level: 'error', title: 'km-test', message }]));
});
