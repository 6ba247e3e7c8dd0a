// A concept graph as SVG: a column for each depth, and a row for each leaf.

import { element, label } from "./common.js";

const ROW = 48;
const HEIGHT = 38;
const GAP = 104;
const PADDING = 9;

const wide = (text) => [...text].reduce((sum, letter) => sum + (letter > "\u2e7f" ? 2 : 1), 0);
const widthOf = (node) =>
  2 * PADDING + Math.max(7.9 * wide(node.concept), 6.7 * wide(node.values.join(", ")));

function layOut({ nodes, edges }) {
  const places = [];
  let leaves = 0;
  const place = (number, depth) => {
    places[number] = { depth, width: widthOf(nodes[number]) };
    const rows = [];
    for (const edge of edges) {
      if (edge.start === number && !places[edge.end]) rows.push(place(edge.end, depth + 1));
    }
    const row = rows.length ? (rows[0] + rows.at(-1)) / 2 : leaves++;
    places[number].y = 2 + ROW * row;
    return row;
  };
  place(0, 0);
  let x = 2;
  for (let depth = 0; places.some((each) => each.depth === depth); depth++) {
    const column = places.filter((each) => each.depth === depth);
    for (const each of column) each.x = x;
    x += Math.max(...column.map((each) => each.width)) + GAP;
  }
  return { places, width: x - GAP + 2, height: ROW * leaves };
}

function drawEdge(edge, places) {
  const [from, to] = [places[edge.start], places[edge.end]];
  const [x, y, endY] = [from.x + from.width, from.y + HEIGHT / 2, to.y + HEIGHT / 2];
  const bend = to.x - GAP + 14;
  return [
    element("svg:path", { d: `M${x} ${y}C${bend} ${y} ${bend} ${endY} ${bend + 16} ${endY}H${to.x}` }),
    element("svg:text", { class: "slot", x: to.x - 5, y: endY - 4, "text-anchor": "end" }, edge.slot),
  ];
}

/** `light` gets the span of the node in focus, and `open` the name of a class that is chosen. */
export function drawGraph(graph, light, open) {
  const { places, width, height } = layOut(graph);
  const nodes = graph.nodes.map((node, number) => {
    const { x, y, width } = places[number];
    const attributes = {
      class: "node",
      tabindex: 0,
      role: "link",
      "data-span": node.span ?? "",
      onmouseenter: () => light(node.span),
      onfocus: () => light(node.span),
      onmouseleave: () => light(null),
      onblur: () => light(null),
      onclick: () => open(node.concept),
      onkeydown: (event) => event.key === "Enter" && open(node.concept),
    };
    return element(
      "svg:g",
      attributes,
      element("svg:rect", { x, y, width, height: HEIGHT, rx: 6 }),
      element("svg:text", { x: x + PADDING, y: y + (node.values.length ? 16 : 23) }, node.concept),
      element("svg:text", { class: "values", x: x + PADDING, y: y + 31 }, node.values.join(", ")),
    );
  });
  const edges = graph.edges.flatMap((edge) => drawEdge(edge, places));
  const attributes = { class: "graph", width, height, role: "group", "aria-label": label("graph") };
  return element("svg:svg", attributes, edges, nodes);
}
