// The page as a whole: each part follows the text.

import { canvas, draw, forgetView, setSketch } from "./canvas.js";
import { byId, element, patch } from "./dom.js";
import { markFaults, showForm } from "./fields.js";
import { firstPage, save } from "./files.js";
import { chooseTool, offerTools } from "./pointing.js";
import { on, redo, refresh, undo } from "./session.js";
import { markLine } from "./source.js";

on("begin", () => {
  document.querySelector("main").hidden = false;
  for (const id of ["solution", "verdict", "ticks", "form"]) byId(id).replaceChildren();
  byId("step").value = "1";
  forgetView();
});

on("text", ({ canUndo, canRedo }) => {
  byId("undo").disabled = !canUndo;
  byId("redo").disabled = !canRedo;
});

on("draft", ({ form, sketch, is_drawn, undrawn }) => {
  byId("details").classList.toggle("stale", !form);
  byId("canvas").classList.toggle("stale", !sketch);
  byId("undrawn").textContent = undrawn ?? "";
  if (!form) return;
  showForm(form);
  byId("drawing").hidden = !is_drawn;
  if (!sketch) return;
  offerTools(sketch.tools);
  if (!canvas.sketch) chooseTool(sketch.points.length || sketch.marks.length ? "select" : "point");
  setSketch(sketch);
});

on("outcome", ({ refusal, verdict, solution, fault, ticks }) => {
  if (refusal) byId("verdict").replaceChildren(element("p", { class: "bad" }, refusal));
  else byId("verdict").innerHTML = verdict;
  if (solution) byId("solution").innerHTML = solution;
  if (ticks) patch(byId("ticks"), ticks);
  byId("worked").classList.toggle("stale", !solution);
  byId("asking").classList.toggle("stale", !ticks);
  canvas.faulty = fault?.paths ?? [];
  draw();
  markFaults(canvas.faulty);
  markLine(fault?.line);
});

function commandOf({ key, shiftKey, target }) {
  if (key.toLowerCase() === "s") return save;
  if (target.matches("dialog *, input[type=text], .fields textarea")) return null; // these undo their own typing
  return { z: shiftKey ? redo : undo, y: redo }[key.toLowerCase()];
}

document.addEventListener("keydown", (event) => {
  const command = (event.ctrlKey || event.metaKey) && commandOf(event);
  if (!command) return;
  event.preventDefault();
  command();
});
byId("undo").addEventListener("click", undo);
byId("redo").addEventListener("click", redo);
byId("step").addEventListener("change", refresh);

firstPage();
