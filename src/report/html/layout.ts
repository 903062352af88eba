// dagre's own declarations do not resolve as those of an ES module, so this file gives types to what is used of it.
import { Graph, layout } from '@dagrejs/dagre';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The point is the centre. */
export type Bounds = Point & Size;

/** Between two different boxes, given by their positions. */
export interface Arrow {
  readonly from: number;
  readonly to: number;
  readonly label: Size;
}

/** The points that an arrow passes, and the place of its label. */
export type Route = Bounds & { readonly points: readonly Point[] };

export interface Plan extends Size {
  readonly boxes: readonly Bounds[];
  readonly arrows: readonly Route[];
}

/** How far from a box's corner an arrow meets it, at least. */
const CORNER = 8;

/** Places boxes from left to right. The plan lists them, and the arrows, in the order given. */
export function laidOut(sizes: readonly Size[], arrows: readonly Arrow[]): Plan {
  const edges = arrows.map(({ from, to }, index) => ({ v: String(from), w: String(to), name: String(index) }));
  const graph = new Graph({ multigraph: true });
  graph.setGraph({ rankdir: 'LR', nodesep: 12, edgesep: 10, ranksep: 84, marginx: 4, marginy: 4 });
  for (const [index, size] of sizes.entries()) graph.setNode(String(index), { ...size });
  for (const [index, { label }] of arrows.entries()) graph.setEdge(edges[index], { ...label, labelpos: 'c' });
  layout(graph);
  const boxes = sizes.map((_, index): Bounds => graph.node(String(index)));
  const routes = edges.map((edge): Route => graph.edge(edge));
  const columnOf = (route: Route): Bounds => {
    const widths = routes.filter(({ x }) => Math.abs(x - route.x) < 1).map(({ width }) => width);
    return { ...route, width: Math.max(...widths) };
  };
  return {
    width: Math.ceil(graph.graph().width),
    height: Math.ceil(graph.graph().height),
    boxes,
    arrows: arrows.map(({ from, to }, index) => ({
      ...routes[index],
      points: sideToSide(routes[index].points, boxes[from], columnOf(routes[index]), boxes[to]),
    })),
  };
}

/** dagre aims at the centres of boxes and labels, which takes an arrow across its neighbours. This one goes by their sides. */
function sideToSide(points: readonly Point[], from: Bounds, label: Bounds, to: Bounds): Point[] {
  const direction = Math.sign(to.x - from.x);
  const sideOf = ({ x, y, width, height }: Bounds, side: number, towards: Point): Point => {
    const reach = height / 2 - CORNER;
    return { x: x + (side * width) / 2, y: y + Math.max(-reach, Math.min(reach, (towards.y - y) / 4)) };
  };
  const between = points
    .slice(1, -1)
    .flatMap((point) =>
      Math.abs(point.x - label.x) < 1 ? [sideOf(label, -direction, label), sideOf(label, direction, label)] : point,
    );
  const start = sideOf(from, direction, between[0]);
  const end = sideOf(to, -direction, between[between.length - 1]);
  return [start, ...between, end];
}
