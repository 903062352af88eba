import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import tap, { type Test } from 'tap';
import { parse } from 'yaml';
import { bundle, type Finished, root, Sandbox } from './sandbox.ts';

export const metadata = readFileSync(join(root, 'action.yml'), 'utf8');

export interface Step extends Finished {
  readonly outputs: Record<string, string>;
  readonly summary: string;
}

/** The product alone, in a place that has no node_modules above it. */
const installed = new Sandbox(tap);
cpSync(bundle, installed.path('dist'), { recursive: true, filter: (path) => !/\.test\.js(\.map)?$/.test(path) });
const { inputs: declared, runs } = parse(metadata);

/** Starts the Action as the runner does. */
export function runAction(
  t: Test,
  workspace: Sandbox,
  inputs: Record<string, string>,
  event?: object,
  env?: NodeJS.ProcessEnv,
): Step {
  const runner = new Sandbox(t, { output: '', summary: '', 'event.json': JSON.stringify(event ?? {}) });
  const variables = Object.keys(declared).map((name) => [
    `INPUT_${name.toUpperCase()}`,
    inputs[name] ?? declared[name].default ?? '',
  ]);
  const finished = workspace.spawn(process.execPath, [installed.path(runs.main)], {
    env: {
      ...Object.fromEntries(variables),
      GITHUB_ACTIONS: 'true',
      GITHUB_WORKSPACE: workspace.dir,
      GITHUB_EVENT_PATH: runner.path('event.json'),
      GITHUB_OUTPUT: runner.path('output'),
      GITHUB_STEP_SUMMARY: runner.path('summary'),
      ...env,
    },
  });
  const outputs = [...runner.read('output').matchAll(/^([\w-]+)<<(.+)\n(.*)\n\2$/gm)].map((match) => [
    match[1],
    match[3],
  ]);
  return { ...finished, outputs: Object.fromEntries(outputs), summary: runner.read('summary') };
}
