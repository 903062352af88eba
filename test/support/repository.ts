import { pathToFileURL } from 'node:url';
import type { Test } from 'tap';
import { type Files, Sandbox } from './sandbox.ts';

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
