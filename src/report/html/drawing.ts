import { Graph, layout } from '@dagrejs/dagre';
import { counted } from '../../common/counted.ts';
import type { Fact, Instance, InstanceGraph, Link, Mark } from '../../explain/graph/graph.ts';
import { printable } from '../terminal.ts';
import { clip } from '../wording.ts';
import { type Content, html, type Markup } from './markup.ts';

/** What the two marks mean on this page. */
export type Legend = Readonly<Record<'gone' | 'new', string>>;

interface Row {
  readonly text: string;
  readonly mark: Mark;
}

// dagre's own declarations do not resolve as those of an ES module, so what is used of its results is typed here.
interface Point {
  readonly x: number;
  readonly y: number;
}

interface Size {
  readonly width: number;
  readonly height: number;
}

/** The point is the centre. */
type Place = Point & Size;

interface Plan extends Size {
  readonly boxes: readonly Place[];
  /** The place is that of the label. */
  readonly arrows: readonly (Place & { readonly points: readonly Point[] })[];
}

/** In pixels, for the 12-pixel monospace type that the style sheet gives drawings. */
const CHARACTER_WIDTH = 7.3;
const ROW_HEIGHT = 17;
const PADDING = 9;
const LONGEST_TEXT = 38;
const MOST_FACTS = 5;
/** A drawing shrinks this far to fit, and then scrolls. */
const LEAST_SCALE = 0.75;
const WIDEST_BESIDE_TEXT = 580;
const SIGNS: Record<Mark, string> = { same: '', gone: '− ', new: '+ ' };

/** Once in a page, for all its drawings. */
export const ARROWHEADS = html`<svg class="definitions" aria-hidden="true"><defs>${Object.keys(SIGNS).map(
  (mark) =>
    html`<marker id="arrow-${mark}" class="${mark}" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="9" markerHeight="9" markerUnits="userSpaceOnUse" orient="auto"><path d="M0 0L8 4L0 8z"/></marker>`,
)}</defs></svg>`;

/** Finished SVG: a box for each instance, and an arrow for each slot between two. */
export function drawing(graph: InstanceGraph | undefined, legend?: Legend): Content {
  if (graph === undefined) return undefined;
  const boxed = withLoopsAsFacts(graph);
  const { instances, links, omitted } = boxed;
  const rows = instances.map(rowsOf);
  const plan = laidOut(boxed, rows);
  const { width, height } = plan;
  const arrows = links.map((link, index) => arrow(link, plan.arrows[index]));
  const boxes = instances.map((instance, index) => box(instance, rows[index], plan.boxes[index]));
  const marks = new Set([...rows.flat(), ...links].map(({ mark }) => mark));
  const keys = (['gone', 'new'] as const).map(
    (mark) => legend && marks.has(mark) && html`<span class="key ${mark}">${SIGNS[mark]}${legend[mark]}</span> `,
  );
  const rest = omitted > 0 && ` Not drawn: ${counted(omitted, 'more instance')}.`;
  return html`<figure class="drawing${width > WIDEST_BESIDE_TEXT && ' wide'}"><div><svg role="img" aria-label="${inWords(graph, legend)}" viewBox="0 0 ${width} ${height}" width="${width}" style="min-width:${Math.round(width * LEAST_SCALE)}px">${arrows}${boxes}</svg></div>
<figcaption>${keys}Slots are drawn as far as KM worked them out.${rest}</figcaption></figure>`;
}

/** dagre routes an arrow from a box to itself badly, so a row says it. */
function withLoopsAsFacts({ instances, links, omitted }: InstanceGraph): InstanceGraph {
  const loopsOf = (id: string): Fact[] =>
    links.filter(({ from, to }) => from === id && to === id).map(({ slot, mark }) => ({ slot, value: 'itself', mark }));
  return {
    instances: instances.map((each) => ({ ...each, facts: [...each.facts, ...loopsOf(each.id)] })),
    links: links.filter(({ from, to }) => from !== to),
    omitted,
  };
}

/** Nodes and edges are named by their positions, so that no name from a KB becomes the key of an object. */
function laidOut({ instances, links }: InstanceGraph, rows: readonly Row[][]): Plan {
  const nodes = new Map(instances.map(({ id }, index) => [id, String(index)]));
  const edges = links.map(({ from, to }, index) => ({ v: nodes.get(from), w: nodes.get(to), name: String(index) }));
  const graph = new Graph({ multigraph: true });
  graph.setGraph({ rankdir: 'LR', nodesep: 14, edgesep: 12, ranksep: 56, marginx: 4, marginy: 4 });
  for (const [index, lines] of rows.entries()) {
    const width = Math.max(...lines.map(({ text }) => widthOf(text))) + 2 * PADDING;
    graph.setNode(String(index), { width, height: lines.length * ROW_HEIGHT + PADDING + 2 });
  }
  for (const [index, { slot, mark }] of links.entries()) {
    graph.setEdge(edges[index], { width: widthOf(signed(slot, mark)), height: ROW_HEIGHT, labelpos: 'c' });
  }
  layout(graph);
  return {
    width: Math.ceil(graph.graph().width),
    height: Math.ceil(graph.graph().height),
    boxes: rows.map((_, index) => graph.node(String(index))),
    arrows: edges.map((edge) => graph.edge(edge)),
  };
}

/** The title, and then the facts, the marked ones first if some must be left out. */
function rowsOf({ title, facts, mark }: Instance): Row[] {
  const isInTitle = (fact: Fact): boolean =>
    fact.slot === 'instance-of' && fact.mark === 'same' && title.replace(/^(a |_)|\d+$/g, '') === fact.value;
  const telling = facts.filter((fact) => !isInTitle(fact));
  const shown = new Set(
    telling.toSorted((a, b) => Number(a.mark === 'same') - Number(b.mark === 'same')).slice(0, MOST_FACTS),
  );
  const slots = [...new Set(['instance-of', ...telling.map(({ slot }) => slot)])];
  const rows = telling
    .filter((fact) => shown.has(fact))
    .sort((a, b) => slots.indexOf(a.slot) - slots.indexOf(b.slot))
    .map(
      ({ slot, value, mark }): Row => ({
        text: signed(slot === 'instance-of' ? `a ${value}` : `${slot}: ${value}`, mark),
        mark,
      }),
    );
  if (telling.length > shown.size) rows.push({ text: `… ${telling.length - shown.size} more`, mark: 'same' });
  return [{ text: signed(title, mark), mark }, ...rows];
}

function signed(text: string, mark: Mark): string {
  return SIGNS[mark] + clip(printable(text), LONGEST_TEXT);
}

/** East Asian characters and emoji take two columns. */
function widthOf(text: string): number {
  return Math.ceil(CHARACTER_WIDTH * text.replace(/[\u2e80-\ud7ff\uf900-\uff60]/g, '  ').length);
}

function box({ mark, isInAnswer }: Instance, rows: readonly Row[], { x, y, width, height }: Place): Markup {
  const texts = rows.map(
    (row, index) =>
      html`<text class="${row.mark}" x="${PADDING}" y="${(index + 1) * ROW_HEIGHT + 1}">${row.text}</text>`,
  );
  const corner = pointText({ x: x - width / 2, y: y - height / 2 });
  return html`<g class="box ${mark}${isInAnswer && ' answer'}" transform="translate(${corner})"><rect width="${width}" height="${height}" rx="6"/>${texts}</g>`;
}

function arrow({ slot, mark }: Link, { points, x, y, width }: Plan['arrows'][number]): Markup {
  return html`<g class="arrow ${mark}"><path d="${curveThrough(points)}" marker-end="url(#arrow-${mark})"/><g transform="translate(${pointText({ x, y })})"><rect x="${-width / 2 - 3}" y="-8" width="${width + 6}" height="16" rx="4"/><text y="4">${signed(slot, mark)}</text></g></g>`;
}

/** From the first point to the last, with each corner between them rounded off. */
function curveThrough([first, ...rest]: readonly Point[]): string {
  const steps = rest.map((point, index) => {
    const next = rest.at(index + 1);
    if (next === undefined) return `L${pointText(point)}`;
    return `Q${pointText(point)} ${pointText({ x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 })}`;
  });
  return `M${pointText(first)}${steps.join('')}`;
}

function pointText({ x, y }: Point): string {
  return `${Math.round(x)} ${Math.round(y)}`;
}

/** For a screen reader. */
function inWords({ instances, links }: InstanceGraph, legend: Legend | undefined): string {
  const titles = new Map(instances.map(({ id, title }) => [id, title]));
  const sentences = links.map(({ from, slot, to, mark }) => {
    const remark = legend && mark !== 'same' ? ` (${legend[mark]})` : '';
    return `The ${slot} of ${titles.get(from)}: ${titles.get(to)}${remark}.`;
  });
  return [`${counted(instances.length, 'instance')}.`, ...sentences].join(' ');
}
