import { setImmediate } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** Does brief work that must not be cut short. A signal that comes meanwhile ends the process afterwards. */
export async function withSignalsHeld<Result>(work: () => Result): Promise<Result> {
  // A signal that the host listens for does not end the process, and is the host's to deal with.
  const signals = SIGNALS.filter((signal) => process.listenerCount(signal) === 0);
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => {
    received ??= signal;
  };
  for (const signal of signals) process.on(signal, hold);
  try {
    return work();
  } finally {
    // Node hears of signals when its event loop polls, which it surely does between two of these.
    await setImmediate();
    await setImmediate();
    for (const signal of signals) process.off(signal, hold);
    if (received) process.kill(process.pid, received);
  }
}
