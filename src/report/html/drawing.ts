import { groupBy } from '../../common/collections.ts';
import { clip, counted } from '../../common/text.ts';
import type { Fact, Instance, InstanceGraph, Mark } from '../../features/explain/index.ts';
import { labelRow, type Row, rowsOf, SIGNS } from './drawing-rows.ts';
import { type Bounds, laidOut, type Point, type Route, type Size } from './layout.ts';
import { type Content, html, type Markup, more, multiline } from './markup.ts';

/** What the two marks mean on this page. */
export type Legend = Readonly<Record<'gone' | 'new', string>>;

export const TEST_LEGEND: Legend = { gone: 'missing', new: 'unexpected' };

/** In pixels, for the 12-pixel monospace type that the style sheet gives drawings. */
const CHARACTER_WIDTH = 7.3;
const ROW_HEIGHT = 17;
const PADDING = 9;
const LONGEST_DESCRIPTION = 2000;
/** A drawing shrinks this far to fit, and then scrolls. */
const LEAST_SCALE = 0.75;
const WIDEST_BESIDE_TEXT = 580;

/** Once in a page, for all its drawings. */
export const ARROWHEADS = html`<svg class="definitions" aria-hidden="true"><defs>${Object.keys(SIGNS).map(
  (mark) =>
    html`<marker id="arrow-${mark}" class="${mark}" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="9" markerHeight="9" markerUnits="userSpaceOnUse" orient="auto"><path d="M0 0L8 4L0 8z"/></marker>`,
)}</defs></svg>`;

/** Finished SVG: a box for each instance, and an arrow for each slot between two. What it cuts short unfolds as text. */
export function drawing(graph: InstanceGraph | undefined, legend?: Legend): Content {
  if (graph === undefined) return undefined;
  const { instances, links, omitted, asked = [] } = simplified(graph);
  const rows = instances.map((instance) => rowsOf(instance, asked));
  const labels = links.map(({ slot, mark }) => labelRow(slot, mark));
  const positions = new Map(instances.map(({ id }, position) => [id, position]));
  const plan = laidOut(
    rows.map(sizeOf),
    links.map(({ from, to }, index) => ({
      from: positions.get(from) ?? 0,
      to: positions.get(to) ?? 0,
      label: { width: widthOf(labels[index].text), height: ROW_HEIGHT },
    })),
  );
  const { width, height } = plan;
  const arrows = labels.map((label, index) => arrow(label, plan.arrows[index]));
  const boxes = instances.map((instance, index) => box(instance, rows[index], plan.boxes[index]));
  const all = [...rows.flat(), ...labels];
  const marks = new Set(all.map(({ mark, isError }) => !isError && mark));
  const keys = (['gone', 'new'] as const).map(
    (mark) => legend && marks.has(mark) && html`<span class="key ${mark}">${SIGNS[mark]}${legend[mark]}</span> `,
  );
  const rest = omitted > 0 && ` Not drawn: ${counted(omitted, 'more instance')}.`;
  const sentences = inWords(graph, legend);
  const uncut =
    all.some(({ isCut }) => isCut) && more('The drawing in words', html`<pre>${multiline(sentences.join('\n'))}</pre>`);
  return html`<figure class="drawing${width > WIDEST_BESIDE_TEXT && ' wide'}"><div tabindex="0" role="group" aria-label="Drawing"><svg role="img" aria-label="${clip(sentences.join(' '), LONGEST_DESCRIPTION)}" viewBox="0 0 ${width} ${height}" width="${width}" style="min-width:${Math.round(width * LEAST_SCALE)}px">${arrows}${boxes}</svg></div>
<figcaption>${keys}Slots are drawn as far as KM worked them out.${rest}</figcaption></figure>${uncut}`;
}

/** Slots that join the same two instances share an arrow. One that leads back to its own instance becomes a row. */
function simplified(graph: InstanceGraph): InstanceGraph {
  const { instances, asked = [] } = graph;
  const links = graph.links.toSorted((a, b) => Number(asked.includes(b.slot)) - Number(asked.includes(a.slot)));
  const loopsOf = (id: string): Fact[] =>
    links.filter(({ from, to }) => from === id && to === id).map(({ slot, mark }) => ({ slot, value: 'itself', mark }));
  const parallel = groupBy(
    links.filter(({ from, to }) => from !== to),
    ({ from, to, mark }) => JSON.stringify([from, to, mark]),
  );
  return {
    ...graph,
    instances: instances.map((each) => ({ ...each, facts: [...each.facts, ...loopsOf(each.id)] })),
    links: [...parallel.values()].map((alike) => ({ ...alike[0], slot: alike.map(({ slot }) => slot).join(', ') })),
  };
}

function sizeOf(rows: readonly Row[]): Size {
  const width = Math.max(...rows.map(({ text }) => widthOf(text))) + 2 * PADDING;
  return { width, height: rows.length * ROW_HEIGHT + PADDING + 2 };
}

/** East Asian characters and emoji take two columns. */
function widthOf(text: string): number {
  return Math.ceil(CHARACTER_WIDTH * text.replace(/[\u2e80-\ud7ff\uf900-\uff60]/g, '  ').length);
}

function box({ mark, isInAnswer }: Instance, rows: readonly Row[], { x, y, width, height }: Bounds): Markup {
  const texts = rows.map(
    (row, index) =>
      html`<text class="${row.mark}${row.isError && ' error'}" x="${PADDING}" y="${(index + 1) * ROW_HEIGHT + 1}">${row.text}</text>`,
  );
  const corner = pointText({ x: x - width / 2, y: y - height / 2 });
  return html`<g class="box ${mark}${isInAnswer && ' answer'}" transform="translate(${corner})"><rect width="${width}" height="${height}" rx="6"/>${texts}</g>`;
}

function arrow({ text, mark }: Row, { points, x, y, width }: Route): Markup {
  return html`<g class="arrow ${mark}"><path d="${curveThrough(points)}" marker-end="url(#arrow-${mark})"/><g transform="translate(${pointText({ x, y })})"><rect x="${-width / 2 - 3}" y="-8" width="${width + 6}" height="16" rx="4"/><text y="4">${text}</text></g></g>`;
}

/** It is level at each point. */
function curveThrough(points: readonly Point[]): string {
  const steps = points.slice(1).map((to, index) => {
    const from = points[index];
    const x = (from.x + to.x) / 2;
    return `C${pointText({ x, y: from.y })} ${pointText({ x, y: to.y })} ${pointText(to)}`;
  });
  return `M${pointText(points[0])}${steps.join('')}`;
}

function pointText({ x, y }: Point): string {
  return `${Math.round(x)} ${Math.round(y)}`;
}

function inWords({ instances, links }: InstanceGraph, legend: Legend | undefined): string[] {
  const titles = new Map(instances.map(({ id, title }) => [id, title]));
  const sentence = (text: string, mark: Mark): string =>
    `${text}${legend && mark !== 'same' ? ` (${legend[mark]})` : ''}.`;
  const linksFrom = groupBy(links, ({ from }) => from);
  return instances.flatMap(({ id, title, facts, mark }) => [
    sentence(title, mark),
    ...facts.map((fact) => sentence(`  ${fact.slot}: ${fact.value}`, fact.mark)),
    ...(linksFrom.get(id) ?? []).map((link) => sentence(`  ${link.slot}: ${titles.get(link.to)}`, link.mark)),
  ]);
}
