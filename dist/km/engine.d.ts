import type { Engine, EngineOptions } from './api.ts';
import type { Host } from './forms/machine.ts';
export declare function createEngine(host?: Host, options?: EngineOptions): Engine;
