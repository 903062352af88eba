import type { Engine, Host } from './api.ts';

export function createEngine(_host: Host = {}): Engine {
  throw new Error('the engine is being written');
}
