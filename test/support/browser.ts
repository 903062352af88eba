import { pathToFileURL } from 'node:url';
import type { Sandbox } from './sandbox.ts';

/** The document as headless Chromium has it, once its scripts have run. */
export function pageInBrowser(sandbox: Sandbox, file: string, fragment = ''): string {
  const flags = [
    '--headless',
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    `--user-data-dir=${sandbox.path('profile')}`,
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const url = pathToFileURL(sandbox.path(file)).href + fragment;
  return sandbox.spawn('chromium', [...flags, '--virtual-time-budget=5000', '--dump-dom', url]).stdout;
}
