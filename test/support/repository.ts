import { pathToFileURL } from 'node:url';
import type { Test } from 'tap';
import { type Files, Sandbox } from './sandbox.ts';

export interface PlannedCommit {
  readonly subject: string;
  readonly files: Readonly<Record<string, string | null>>;
}

/** A git repository on the branch main. Its remotes are other repositories on this disk. */
export class Repository extends Sandbox {
  /** With files, it starts with a commit of them. */
  constructor(t: Test, files?: Files) {
    super(t);
    this.git('init', '--quiet', '--initial-branch=main');
    if (files) this.commit(files);
  }

  commit(files: Files = {}): string {
    this.write(files);
    this.git('add', '--all');
    this.git('commit', '--quiet', '--allow-empty', '--message=Change');
    return this.git('rev-parse', 'HEAD');
  }

  /** Makes all these commits on main at once, and checks the last one out. A text of null deletes its file. */
  commitAll(commits: readonly PlannedCommit[]): void {
    const data = (text: string): string => `data ${Buffer.byteLength(text)}\n${text}\n`;
    const input = commits.flatMap(({ subject, files }, day) => [
      `commit refs/heads/main\ncommitter Ada <ada@example.com> ${1e9 + day * 86_400} +0000\n${data(subject)}`,
      ...Object.entries(files).map(([name, text]) =>
        text === null ? `D ${name}\n` : `M 644 inline ${name}\n${data(text)}`,
      ),
    ]);
    const { status, stderr } = this.spawn('git', ['fast-import', '--quiet'], { input: input.join('') });
    if (status !== 0) throw new Error(`git fast-import: ${stderr}`);
    this.git('reset', '--quiet', '--hard');
  }

  submodule(...args: string[]): void {
    this.git('-c', 'protocol.file.allow=always', 'submodule', '--quiet', ...args);
  }

  /** A bare copy, which serves what GitHub does. */
  publish(t: Test): Remote {
    const copy = new Sandbox(t);
    copy.git('clone', '--quiet', '--bare', '--config=uploadpack.allowFilter=true', this.dir, '.');
    return new Remote(pathToFileURL(copy.dir).href);
  }
}

export class Remote {
  constructor(readonly url: string) {}

  /** What actions/checkout does. */
  checkOut(t: Test, commit: string, { depth = 1, sparse }: { depth?: number; sparse?: string } = {}): Repository {
    const workspace = new Repository(t);
    workspace.git('remote', 'add', 'origin', this.url);
    const filter = sparse ? ['--filter=blob:none'] : [];
    workspace.git('fetch', '--quiet', '--no-tags', `--depth=${depth}`, ...filter, 'origin', commit);
    if (sparse) workspace.git('sparse-checkout', 'set', sparse);
    workspace.git('checkout', '--quiet', '--force', commit);
    return workspace;
  }
}
