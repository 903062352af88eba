import { html, htmlPage, multiline } from './markup.ts';

const STYLE = `
:root { color-scheme: light dark; }
body { max-width: 50rem; margin: 2rem auto; padding: 0 1rem; font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
header { padding-left: 0.9rem; border-left: 4px solid light-dark(#b3261e, #ff958c); }
pre { white-space: pre-wrap; }`;

/** What stands in the place of a page until that is written. It needs none of the code that draws. */
export function unfinishedPage(complaint?: string): string {
  const headline = complaint === undefined ? 'km-test has not finished' : 'km-test could not do what was asked';
  const reason = complaint ?? 'It is still running, or it was stopped.';
  const body = html`<header class="bad"><h1>${headline}</h1><pre>${multiline(reason)}</pre></header>`;
  return htmlPage({ title: headline, style: STYLE, body: [body.text] });
}
