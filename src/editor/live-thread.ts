import type { Methods } from '../threads/serve.ts';
import { DEEP_STACK, WorkerPool } from '../threads/worker-pool.ts';
import type { Setup } from './setup.ts';

/** How long work that is no longer wanted may go on. Nearly all of it sees that by itself, and ends at once. */
const PATIENCE_MILLISECONDS = 4000;

/**
 * One thread of a project. It is replaced if it sticks at work that an edit has outdated, such as listing the whole disk
 * for a path that was typed only as far as `/`.
 */
export class LiveThread<Service extends Methods<Service>, News> extends WorkerPool<Service, Setup, News> {
  /** A young generation that suits a short run would stay in memory all day. */
  protected override readonly limits = { ...DEEP_STACK, maxYoungGenerationSizeMb: 24 };
  private outdated = 0;
  private isRetired = false;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    entry: URL,
    private patience = PATIENCE_MILLISECONDS,
  ) {
    super(entry, 1);
  }

  override async call<Name extends keyof Service>(
    method: Name,
    ...args: Parameters<Service[Name]>
  ): Promise<Awaited<ReturnType<Service[Name]>>> {
    try {
      return await super.call(method, ...args);
    } finally {
      if (this.outdated > 0) this.wait(this.outdated - 1);
      if (this.isRetired) this.retire();
    }
  }

  /** Says that the calls which are under way are no longer wanted. */
  outdate(): void {
    if (this.outdated === 0) this.wait(this.backlog);
    else this.outdated = this.backlog;
  }

  /** Ends the thread once each call has had its answer. */
  retire(): void {
    this.isRetired = true;
    if (this.backlog === 0) void this.close();
    else this.outdate();
  }

  private wait(outdated: number): void {
    clearTimeout(this.timer);
    this.outdated = outdated;
    if (outdated === 0) return;
    this.timer = setTimeout(() => {
      this.outdated = 0;
      // The work may be an honest load of a huge KB, which must get to its end some time.
      this.patience *= 2;
      this.abandon();
    }, this.patience).unref();
  }
}
