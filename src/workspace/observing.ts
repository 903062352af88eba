import type { Engine, Observer } from '../km/index.ts';

type Events = { [Hook in keyof Observer]-?: Parameters<NonNullable<Observer[Hook]>> };
type Listener = { [Hook in keyof Events]?: (...event: Events[Hook]) => void };

/** Does the work while the observers listen, each in its turn. With none, whatever listens to the engine goes on doing so. */
export function observing<Result>(engine: Engine, observers: readonly Observer[], work: () => Result): Result {
  if (observers.length === 0) return work();
  engine.observe(observers.length === 1 ? observers[0] : allOf(observers));
  try {
    return work();
  } finally {
    engine.observe(undefined);
  }
}

/** A hook that none of them has is left out, so that the engine prepares nothing for it. A new one is a compile error here. */
function allOf(listeners: readonly Listener[]): { [Hook in keyof Events]: Observer[Hook] } {
  const relay = <Hook extends keyof Events>(hook: Hook): ((...event: Events[Hook]) => void) | undefined => {
    const having = listeners.filter((listener) => listener[hook]);
    if (having.length === 0) return undefined;
    return (...event) => {
      for (const listener of having) listener[hook]?.(...event);
    };
  };
  return {
    goalEntered: relay('goalEntered'),
    goalLeft: relay('goalLeft'),
    branchTaken: relay('branchTaken'),
    compared: relay('compared'),
    lispEntered: relay('lispEntered'),
    rejected: relay('rejected'),
    ruleUsed: relay('ruleUsed'),
    ruleGave: relay('ruleGave'),
    slotRead: relay('slotRead'),
    slotComputed: relay('slotComputed'),
    classUsed: relay('classUsed'),
  };
}
