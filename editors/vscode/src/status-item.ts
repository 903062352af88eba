import { type Disposable, StatusBarAlignment, ThemeColor, window } from 'vscode';
import { isFailing, type Status, statusText } from './status.ts';

/** The counts of the tests, in the status bar. */
export class StatusItem implements Disposable {
  private readonly item = window.createStatusBarItem('km-test.status', StatusBarAlignment.Left);

  constructor() {
    this.item.name = 'KM Tests';
  }

  show(status: Status): void {
    const { item } = this;
    const fails = isFailing(status);
    item.text = statusText(status);
    item.backgroundColor = fails ? new ThemeColor('statusBarItem.errorBackground') : undefined;
    item.command = fails ? 'workbench.action.problems.focus' : 'km-test.runAll';
    item.tooltip = fails ? 'Show the problems' : 'Run all the tests again';
    item.show();
  }

  hide(): void {
    this.item.hide();
  }

  dispose(): void {
    this.item.dispose();
  }
}
