import type { Engine } from './api.ts';
import type { Host } from './forms/host.ts';
export declare function createEngine(host?: Host): Engine;
