import { FileWatcher, type Watched } from './file-watcher.ts';

/** It runs all day, and an event cuts the wait short on most disks. */
const POLL_MILLISECONDS = 2000;

/** Watches files in the background, for as long as its thread lives. */
export class DiskWatch {
  private readonly watcher: FileWatcher;
  private wait = new AbortController();

  constructor(findInputs: () => Watched, onChange: () => void) {
    this.watcher = new FileWatcher(findInputs, POLL_MILLISECONDS);
    this.watcher.mark();
    void this.watch(onChange);
  }

  /** Takes the files as they are now for no change. */
  mark(): void {
    this.watcher.mark();
  }

  /** These absolute paths have been read, no earlier than `since`. */
  add(paths: readonly string[], since: number): void {
    // Their folders give events only once the wait has begun again.
    if (this.watcher.add(paths, since)) this.wait.abort();
  }

  private async watch(onChange: () => void): Promise<never> {
    for (;;) {
      this.wait = new AbortController();
      await this.watcher.nextChange(this.wait.signal);
      if (!this.wait.signal.aborted) onChange();
    }
  }
}
