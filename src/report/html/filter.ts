import { groupBy } from '../../common/collections.ts';
import { html, type Markup } from './markup.ts';

/** It stays hidden without its script, and where there is only one thing to find. */
export function filterForm(statuses: readonly string[]): Markup {
  const choices = [...groupBy(statuses, (status) => status)].map(
    ([status, { length }]) =>
      html`<label><input type="radio" name="status" value="${status}">${status} <b>${length}</b></label>`,
  );
  return html`<form id="filter" role="search" autocomplete="off" hidden>
<label><input type="radio" name="status" value="" checked>all <b>${statuses.length}</b></label>${choices}
<output name="shown" aria-live="polite"></output>
<input type="search" name="words" placeholder="Filter by name, query or file" aria-label="Filter by text">
</form>`;
}

/**
 * The page is whole without it. A `.part` of an entry stays if it has the words that the entry's heading lacks.
 * What the filter unfolded to show a part is folded again when the words change.
 */
export const FILTER_SCRIPT = html`<script type="module">
const form = document.getElementById('filter');
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const textOf = (element) => element.textContent.toLowerCase();
const entries = all('.entry');
const cards = all('.card');
const unfolded = [];
function unfold(element) {
  for (let folded = element.closest('details'); folded; folded = folded.parentElement.closest('details')) {
    if (!folded.open) unfolded.push(Object.assign(folded, { open: true }));
  }
}
function filter() {
  for (const folded of unfolded.splice(0)) if (!folded.contains(document.activeElement)) folded.open = false;
  const words = form.elements.words.value.toLowerCase().split(/\\s+/).filter(Boolean);
  const status = form.elements.status.value;
  const has = (text) => words.every((word) => text.includes(word));
  const show = (element, isWanted) => (element.hidden = !isWanted && !element.contains(document.activeElement));
  for (const each of [...entries, ...cards]) show(each, (!status || each.dataset.status === status) && has(textOf(each)));
  const shown = entries.filter((entry) => !entry.hidden);
  for (const entry of shown) {
    const heading = textOf(entry.firstElementChild);
    const parts = all('.part', entry);
    const found = new Set(parts.filter((part) => has(heading + ' ' + textOf(part))));
    for (const part of parts) show(part, found.size === 0 || found.has(part));
    if (!has(heading) && shown.length <= 20) for (const part of found) unfold(part);
  }
  form.elements.shown.value = words.length > 0 || status ? shown.length + ' of ' + entries.length + ' shown' : '';
}
form.addEventListener('input', filter);
form.addEventListener('submit', (event) => event.preventDefault());
form.hidden = entries.length + cards.length < 2 && all('.part').length < 2;
// The bar stays at the top, so whatever takes the focus must stop below it.
new ResizeObserver(() => {
  document.documentElement.style.scrollPaddingTop = form.offsetHeight + 8 + 'px';
}).observe(form);
</script>`;
