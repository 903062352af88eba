import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { root } from './sandbox.ts';

interface Step {
  readonly do?: string;
  readonly query?: string;
}

/** A spec as plain KM text. */
export interface SpecText {
  readonly file: string;
  readonly setup: string;
  readonly tests: readonly string[];
}

function textOf(test: Step & { steps?: Step[] }): string {
  return (test.steps ?? [test]).map((step) => step.do ?? step.query).join('\n');
}

/** The specs under a folder of the project. */
export function specTexts(folder: string): SpecText[] {
  const names = readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' });
  return names
    .filter((name) => name.endsWith('.spec.yaml'))
    .map((file) => {
      const text = readFileSync(join(root, folder, file), 'utf8');
      const { setup = '', tests } = parse(text, { schema: 'failsafe', logLevel: 'silent' });
      return { file, setup, tests: tests.map(textOf) };
    });
}
