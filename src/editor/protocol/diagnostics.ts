import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from 'vscode-languageserver/node';
import type { Finding } from '../finding.ts';
import type { LiveProjects } from '../live-projects.ts';
import { type Client, rangeOf } from './client.ts';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  unused: DiagnosticSeverity.Hint,
} as const;

/** Keeps the editor's diagnostics equal to the findings. */
export class Diagnostics {
  /** By path: what was last sent, for each file that is open or has any. */
  private readonly sent = new Map<string, { readonly uri: string; readonly text: string }>();

  constructor(
    private readonly client: Client,
    private readonly projects: LiveProjects,
  ) {}

  /** Sends those of each file for which they have changed, or that has a new version. */
  publish(): void {
    const { client, projects, sent } = this;
    for (const path of new Set([...client.open.keys(), ...sent.keys(), ...projects.paths])) {
      const [findings, last, version] = [projects.findingsAt(path), sent.get(path), client.open.get(path)?.version];
      if (findings.length === 0 && last === undefined && version === undefined) continue;
      const uri = client.uriOf(path);
      const params = { uri, version, diagnostics: findings.map((each) => diagnosticOf(each, client)) };
      const text = JSON.stringify(params);
      if (text === last?.text) continue;
      if (last && last.uri !== uri) client.send(client.connection.sendDiagnostics({ uri: last.uri, diagnostics: [] }));
      client.send(client.connection.sendDiagnostics(params));
      if (findings.length === 0 && version === undefined) sent.delete(path);
      else sent.set(path, { uri, text });
    }
  }
}

export function diagnosticOf(finding: Finding, client: Client): Diagnostic {
  const { severity, code, message, related = [] } = finding;
  const relatedInformation = related.map((link) => ({
    location: { uri: client.uriOf(link.path), range: rangeOf(link) },
    message: link.note,
  }));
  return {
    range: rangeOf(finding),
    severity: SEVERITIES[severity],
    source: 'km-test',
    code,
    message,
    ...(severity === 'unused' && { tags: [DiagnosticTag.Unnecessary] }),
    ...(related.length > 0 && { relatedInformation }),
  };
}
