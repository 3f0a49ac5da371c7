// The dialogs of the tools, filled with the points and members of the drawing.

import { canvas } from "./canvas.js";
import { onSubmit, show } from "./dialogs.js";
import { byId } from "./dom.js";
import { change } from "./session.js";

let picked = {};

const options = (values) => values.map((value) => new Option(value, value));
const nameOf = (points) => points.join(points.every((point) => /^[A-Za-z]$/.test(point)) ? "" : "-");

function listsFor(at) {
  const points = canvas.sketch.points.map(({ name }) => name);
  const members = canvas.sketch.marks.filter(({ type, path }) => type === "members" && path.length);
  const sharing = members.filter((member) => member.points.includes(at)).map((member) => nameOf(member.points));
  const lines = members.map((member) => member.points.slice(0, 2)).flatMap((ends) => [ends, ends.toReversed()]);
  const others = canvas.sketch.points.filter(({ name, path }) => name !== at && path.length);
  const canShare = sharing.length > 1 && canvas.sketch.tools.includes("bent");
  return {
    points: () => options(points),
    aims: () => options(others.flatMap(({ name }) => [`toward ${name}`, `away from ${name}`])),
    normals: () => options(lines.map((ends) => `normal to ${nameOf(ends)}`)),
    members: () => (canShare ? [new Option("the pin", ""), ...options(sharing)] : []),
  };
}

/** Leave out the choices that need more points than there are, or more than one line. */
function keepWhatSuits(form) {
  const { points, is_one_line } = canvas.sketch;
  for (const part of form.querySelectorAll("[data-needs], [data-in-plane]")) {
    const suits = points.length >= Number(part.dataset.needs ?? 0) && !(is_one_line && "inPlane" in part.dataset);
    part.hidden = !suits;
    part.disabled = !suits;
  }
}

/** `picks` has the `point` or the `points` that were pointed at. */
export function openTool(id, picks) {
  picked = picks;
  const form = byId(id).querySelector("form");
  const lists = listsFor(picks.point);
  for (const list of form.querySelectorAll("[data-lists]")) {
    list.replaceChildren(...lists[list.dataset.lists]());
    (list.closest("select") === list ? list.parentElement : list).hidden = !list.children.length;
  }
  keepWhatSuits(form);
  form.reset();
  if (form.elements.second_point) form.elements.second_point.selectedIndex = 1;
  form.querySelector(".picked").textContent = picks.points ? ` at ${nameOf(picks.points)}` : "";
  show(id);
}

for (const { dataset } of byId("tools").children) {
  if (dataset.dialog) onSubmit(dataset.dialog, (data) => change({ ...picked, ...Object.fromEntries(data) }));
}
