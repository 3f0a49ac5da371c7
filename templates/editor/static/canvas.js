// The drawing: its grid, its view, and what is on it.

import { byId, shape } from "./dom.js";
import { pictureOf } from "./marks.js";

const MARGIN = 85; // pixels round the points, for their supports and loads
const [FINEST_GRID, USUAL_GRID] = [9, 44]; // pixels to a step
const svg = byId("canvas");

/** `x` and `y` are the middle of the view in the problem's lengths, and `scale` is pixels to one of them. */
const view = { x: 0, y: 0, scale: 0 };
export const canvas = { sketch: null, chosen: [], faulty: [] };

const size = () => svg.getBoundingClientRect();

function pixelsOf({ x, y }) {
  const { width, height } = size();
  return { x: width / 2 + (x - view.x) * view.scale, y: height / 2 - (y - view.y) * view.scale };
}

/** The crossing of the grid that is nearest to the pointer. */
export function crossingAt({ clientX, clientY }) {
  const { left, top, width, height } = size();
  const { step, is_one_line } = canvas.sketch;
  const column = Math.round((view.x + (clientX - left - width / 2) / view.scale) / step);
  const row = is_one_line ? 0 : Math.round((view.y - (clientY - top - height / 2) / view.scale) / step);
  return { column, row };
}

export function showPointer({ column, row }) {
  const { step } = canvas.sketch;
  const { x, y } = pixelsOf({ x: column * step, y: row * step });
  svg.querySelector(".pointer")?.remove();
  svg.append(shape("circle", { cx: x, cy: y, r: 5, class: "pointer" }));
  byId("pointer").textContent = `${column}, ${row} steps from the origin`;
}

function fit() {
  if (!canvas.sketch) return;
  const { points, step, is_one_line, tools } = canvas.sketch;
  const { width, height } = size();
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  if (points.length < 2) {
    view.scale = USUAL_GRID / step;
    // A structure is built rightward and upward from its first point; forces and cables go every way from theirs.
    const isBuilt = tools.includes("supports") && !tools.includes("hang");
    view.x = (xs[0] ?? 0) + (isBuilt ? (width / 2 - MARGIN) / view.scale : 0);
    view.y = (ys[0] ?? 0) + (isBuilt && !is_one_line ? (height / 2 - MARGIN) / view.scale : 0);
  } else {
    const [left, right, low, high] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    const margin = Math.min(MARGIN, width / 7);
    const scale = Math.min((width - 2 * margin) / (right - left), (height - 2 * MARGIN) / (high - low));
    Object.assign(view, { x: (left + right) / 2, y: (low + high) / 2, scale: Number.isFinite(scale) ? scale : USUAL_GRID });
  }
  draw();
}

function zoom(factor) {
  view.scale *= factor;
  draw();
}

export function pan(right, down) {
  view.x -= right / view.scale;
  view.y += down / view.scale;
  draw();
}

export function forgetView() {
  Object.assign(canvas, { sketch: null, chosen: [], faulty: [] });
  svg.replaceChildren();
  byId("pointer").textContent = "";
}

function isInView(point) {
  const [{ x, y }, { width, height }] = [pixelsOf(point), size()];
  return x > 10 && x < width - 10 && y > 10 && y < height - 10;
}

/** Show a sketch. The view stays as it is, unless a new or a moved point would be out of it. */
export function setSketch(sketch) {
  const before = canvas.sketch;
  canvas.sketch = sketch;
  const wasThere = ({ x, y }) => before.points.some((old) => old.x === x && old.y === y);
  const isSameGrid = before?.step === sketch.step && before.is_one_line === sketch.is_one_line;
  if (isSameGrid && sketch.points.every((point) => wasThere(point) || isInView(point))) draw();
  else fit();
}

function grid() {
  const { width, height } = size();
  const origin = pixelsOf({ x: 0, y: 0 });
  let gap = canvas.sketch.step * view.scale;
  while (gap < FINEST_GRID) gap *= 10;
  let lines = "";
  for (let x = origin.x % gap; x < width; x += gap) lines += `M${x},0V${height}`;
  for (let y = origin.y % gap; y < height; y += gap) lines += `M0,${y}H${width}`;
  const axes = `M${origin.x},0V${height}M0,${origin.y}H${width}`;
  return [shape("path", { d: lines, class: "grid" }), shape("path", { d: axes, class: "axes" })];
}

/** Something that can be clicked, or reached by the keyboard. */
function target(type, name, path, shapes) {
  const node = shape("g", { class: type, role: "button", tabindex: 0, "aria-label": name }, ...shapes);
  node.dataset.path = JSON.stringify(path);
  const isAtFault = (fault) => fault.length > 1 && fault.every((step, index) => step === path[index]);
  node.classList.toggle("faulty", canvas.faulty.some(isAtFault));
  node.classList.toggle("chosen", canvas.chosen.includes(name));
  return node;
}

function pointTarget(point) {
  const { x, y } = pixelsOf(point);
  const dot = [shape("circle", { cx: x, cy: y, r: 9, class: "reach" }), shape("circle", { cx: x, cy: y, r: 5 })];
  const name = shape("text", { x: x - 9, y: y - 14, "text-anchor": "end" }, point.name);
  const node = target("point", `point ${point.name}`, point.path, [...dot, name]);
  node.dataset.point = point.name;
  return node;
}

export function draw() {
  if (!canvas.sketch || !size().width) return;
  const { points, marks } = canvas.sketch;
  const places = new Map(points.map((point) => [point.name, pixelsOf(point)]));
  const focused = svg.contains(document.activeElement) ? document.activeElement.getAttribute("aria-label") : null;
  svg.replaceChildren(...grid());
  for (const mark of marks) {
    const at = mark.points.length ? mark.points.map((name) => places.get(name)) : [pixelsOf({ x: 0, y: 0 })];
    const name = [mark.type, mark.label, mark.points.join("")];
    svg.append(target(mark.type, name.filter(Boolean).join(" "), mark.path, pictureOf(mark, at)));
  }
  svg.append(...points.map(pointTarget));
  [...svg.children].find((node) => focused && node.getAttribute("aria-label") === focused)?.focus();
}

new ResizeObserver(() => (canvas.sketch?.points.every(isInView) === false ? fit() : draw())).observe(svg);
byId("fit").addEventListener("click", fit);
byId("zoom-in").addEventListener("click", () => zoom(1.3));
byId("zoom-out").addEventListener("click", () => zoom(1 / 1.3));
