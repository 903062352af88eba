import type { ExitStatus } from '../cli/command.ts';
import { abandonPages } from '../cli/report-files.ts';
import { asRefusal } from '../kb/refusal.ts';
import { markdownText, opening } from '../report/github/markdown.ts';
import type { GitHubReport } from '../report/github/publish.ts';
import { messageWithFix } from '../report/wording.ts';

/** One of the things that the Action does, and how it went. */
export interface Part {
  readonly status: ExitStatus;
  readonly report: GitHubReport;
}

/** Says why something was not done. With status 2, it should have been. */
export function notDone(title: string, status: 0 | 2, message: string): Part {
  const annotation = { level: status === 0 ? 'notice' : 'error', title, message } as const;
  const markdown = markdownText(message);
  const summary = [status === 0 ? { markdown } : opening('failed', title, markdown)];
  return { status, report: { annotations: [annotation], summary } };
}

/** What the other parts found must still be published. Throws again any error that is not a reason to refuse. */
export function refused(title: string, error: unknown): Part {
  const message = messageWithFix(asRefusal(error).problems[0]);
  abandonPages(message);
  return notDone(title, 2, message);
}

export function lacksBase(title: string, gate: string): Part {
  const fix = `Give the input base, or leave ${gate} out for this event.`;
  return notDone(title, 2, `${gate} cannot be checked, as this event has no base to compare with. ${fix}`);
}
