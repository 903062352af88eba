import type { WorkDoneProgressServerReporter } from 'vscode-languageserver/node';
import type { Status } from '../live-projects.ts';
import type { Client } from './client.ts';

/** A shorter run is not worth a flicker. */
const QUIET_MILLISECONDS = 1000;

/** Tells the editor how the tests stand, so that a run which has not ended is not taken for one that has passed. */
export class StatusLine {
  private last = '';
  private timer: NodeJS.Timeout | undefined;
  private progress: Promise<WorkDoneProgressServerReporter> | undefined;

  constructor(private readonly client: Client) {}

  show(status: Status): void {
    const { client } = this;
    const text = JSON.stringify(status);
    if (text === this.last) return;
    this.last = text;
    if (client.isOurs) client.send(client.connection.sendNotification('km-test/status', status));
    else if (status.isRunning) this.timer ??= setTimeout(() => this.beginProgress(), QUIET_MILLISECONDS);
    else this.endProgress();
  }

  private beginProgress(): void {
    this.progress = this.client.connection.window.createWorkDoneProgress();
    this.client.send(this.progress.then((progress) => progress.begin('Running the tests')));
  }

  private endProgress(): void {
    clearTimeout(this.timer);
    if (this.progress) this.client.send(this.progress.then((progress) => progress.done()));
    [this.timer, this.progress] = [undefined, undefined];
  }
}
