import { pathToFileURL } from 'node:url';
import { type Browser, chromium, type Page } from 'playwright-core';
import tap, { type Test } from 'tap';
import { pathOf } from './needs.ts';

let browser: Promise<Browser> | undefined;
tap.teardown(async () => (await browser)?.close());

interface Visit {
  readonly fragment?: string;
  readonly width?: number;
  readonly colorScheme?: 'light' | 'dark';
}

/** The file in headless Chromium. The test fails if the page has an error, or asks for anything else. */
export async function visit(
  t: Test,
  path: string,
  { fragment = '', width = 1100, colorScheme }: Visit = {},
): Promise<Page> {
  browser ??= chromium.launch({ executablePath: pathOf('chromium'), args: ['--disable-gpu', '--disable-quic'] });
  const page = await (await browser).newPage({ viewport: { width, height: 600 }, colorScheme });
  const url = pathToFileURL(path).href;
  page.on('pageerror', (error) => t.fail(error.message));
  page.on('console', (message) => message.type() === 'error' && t.fail(message.text()));
  page.on(
    'request',
    (request) => request.url().startsWith(url) || request.url().startsWith('data:') || t.fail(request.url()),
  );
  await page.goto(url + fragment);
  return page;
}
