import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import type { AuditResult, Change } from '../../src/features/audit/index.ts';
import { type Files, root } from './sandbox.ts';

export interface AuditCase {
  readonly name: string;
  /** Default: the folder kb. */
  readonly kb?: string[];
  readonly files: Record<string, string>;
  readonly maxSteps?: number;
  /** One a line. */
  readonly changes?: string;
  /** The same, for the answers about new names. */
  readonly additions?: string;
  readonly problems?: string[];
  readonly unchecked?: number;
  /** The examples of questions that always fail, one a line. */
  readonly failing?: string;
  readonly runaway?: number;
}

export const auditCases = parse(readFileSync(join(root, 'test/data/audit/edits.yaml'), 'utf8')) as AuditCase[];

/** One version's files, in a folder. A file that has no line in this version is left out. */
export function versionOf({ files }: AuditCase, mark: '-' | '+', folder: string): Files {
  const entries = Object.entries(files).map(([name, text]) => {
    const lines = text.split('\n').filter((line) => line.startsWith('|') || line.startsWith(mark));
    return [`${folder}/${name}`, lines.map((line) => `${line.slice(1)}\n`).join('')];
  });
  return Object.fromEntries(entries.filter(([, text]) => text !== '')) as Files;
}

export function failingLines({ unchecked }: AuditResult): string {
  return unchecked
    .filter(({ alwaysFail }) => alwaysFail > 0)
    .flatMap(({ error, examples }) => examples.map(({ steps, query }) => `${[...steps, query].join(' ')}: ${error}\n`))
    .join('');
}

export function changeLine({ kind, query, before, after, causes }: Change): string {
  const why = causes.map((cause) => `${cause.kind} ${cause.file.replace(/^kb\//, '')}:${cause.line}`);
  return `${kind} ${query}: ${before} => ${after}; ${why.join(', ')}`;
}
