// The tools: what a click, a key or a drag on the drawing does.

import { canvas, crossingAt, draw, pan, showPointer } from "./canvas.js";
import { byId, tell } from "./dom.js";
import { inspect } from "./fields.js";
import { change, settled } from "./session.js";
import { openTool } from "./tool_dialogs.js";

const DRAG = 6; // pixels that the pointer must move for a drag
const svg = byId("canvas");
const buttons = [...byId("tools").children];
let [tool, picks, press] = [null, [], null];

function setPicks(points) {
  picks = points;
  canvas.chosen = points.map((point) => `point ${point}`);
  draw();
}

export function chooseTool(name) {
  for (const button of buttons) button.setAttribute("aria-pressed", button.dataset.tool === name);
  tool = buttons.find((button) => button.dataset.tool === name).dataset;
  svg.dataset.tool = name;
  byId("prompt").textContent = tool.prompt;
  inspect(null);
  setPicks([]);
}

export function offerTools(names) {
  for (const button of buttons) button.hidden = !("always" in button.dataset || names.includes(button.dataset.tool));
}

async function send(action) {
  const reply = await change(action);
  tell(reply.refusal ?? "");
  return reply;
}

/** Put a point on the grid, or move the one named there. Gives its name, unless that was refused. */
async function place({ column, row }, name = "") {
  await settled();
  const { points, step } = canvas.sketch;
  const there = points.find(({ x, y }) => Math.hypot(x / step - column, y / step - row) < 1e-6);
  if (there) return there.name;
  const reply = await send({ action: "place", form: "grid", name, column: String(column), row: String(row) });
  return reply.sketch?.points.find((point) => !points.some((old) => old.name === point.name))?.name;
}

function pick(point) {
  const isRepeat = point === picks.at(-1);
  const points = isRepeat ? picks : [...picks, point];
  const isDone = tool.picks === "many" ? isRepeat && points.length > 1 : points.length === Number(tool.picks);
  setPicks(isDone || isRepeat ? [] : points);
  if (!isDone) return;
  if (tool.dialog) openTool(tool.dialog, points.length > 1 ? { points } : { point, points });
  else send({ action: tool.action, type: tool.tool, point, points });
}

function erase(node) {
  const path = JSON.parse(node.dataset.path);
  inspect(null);
  if (node.dataset.point) send({ action: "erase-point", point: node.dataset.point });
  else if (path.length) send({ action: "remove", path });
}

function select(node) {
  canvas.chosen = node ? [node.getAttribute("aria-label")] : [];
  inspect(node && JSON.parse(node.dataset.path));
  draw();
}

/** `node` is what was pointed at, if anything, and `crossing` the nearest place on the grid. */
async function use(node, crossing) {
  if (tool.tool === "select") return select(node);
  if (tool.tool === "erase") return node && erase(node);
  const point = node?.dataset.point ?? (crossing && (await place(crossing)));
  if (point && tool.tool !== "point") pick(point);
}

const movable = (node) => canvas.sketch.points.find(({ name, is_free }) => is_free && name === node?.dataset.point);

svg.addEventListener("pointerdown", (event) => {
  if (!canvas.sketch || event.button) return;
  press = { node: event.target.closest("[data-path]"), x: event.clientX, y: event.clientY, isDrag: false };
  press.moved = tool.tool === "select" && movable(press.node);
  svg.setPointerCapture(event.pointerId);
});

svg.addEventListener("pointermove", (event) => {
  if (!canvas.sketch) return;
  if (press && (press.isDrag || Math.hypot(event.clientX - press.x, event.clientY - press.y) > DRAG)) {
    if (!press.moved) pan(event.clientX - press.x, event.clientY - press.y);
    Object.assign(press, { x: event.clientX, y: event.clientY, isDrag: true });
  }
  showPointer(crossingAt(event));
});

svg.addEventListener("pointerup", (event) => {
  if (press && !press.isDrag) use(press.node, crossingAt(event));
  else if (press?.moved) place(crossingAt(event), press.moved.name);
  press = null;
});

svg.addEventListener("pointercancel", () => {
  press = null;
});

svg.addEventListener("keydown", (event) => {
  if (event.key === "Enter" || event.key === " ") use(event.target, null);
  else if (event.key === "Delete") erase(event.target);
  else return;
  event.preventDefault();
});

document.addEventListener("keydown", ({ key }) => key === "Escape" && setPicks([]));

for (const button of buttons) {
  button.addEventListener("click", async () => {
    const { tool: name, dialog, picks: wanted } = button.dataset;
    if (!dialog || wanted !== "0") return chooseTool(name);
    await settled();
    if (canvas.sketch) openTool(dialog, {});
  });
}
