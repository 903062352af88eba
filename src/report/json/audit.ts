import type { AuditResult, Change } from '../../audit/results.ts';
import type { Output } from '../output.ts';
import { problemJson, writeJson } from './writer.ts';

export function writeJsonAudit({ summary, changes, unchecked, problems }: AuditResult, output: Output): void {
  writeJson(output, { summary, changes: changes.map(changeJson), unchecked, problems: problems.map(problemJson) });
}

export function changeJson({ frame, slot, kind, query, before, after, error, causes, inheritedFrom }: Change): object {
  return { frame, slot, kind, query, before, after, error: error && problemJson(error), causes, inheritedFrom };
}
