// The forms and the ticks. Each control carries the change that it sends.

import { atPath, byId, patch, tell } from "./dom.js";
import { change, refresh } from "./session.js";

let inspected = null;

/** Show under the drawing the fields of one entry of the file, or of the key that holds it; with null, none. */
export function inspect(path) {
  inspected = path;
  const [field] = path?.length ? [3, 2, 1].flatMap((steps) => atPath(byId("form"), path.slice(0, steps))) : [];
  patch(byId("inspector"), field?.outerHTML ?? "");
}

export function showForm(html) {
  patch(byId("form"), html);
  inspect(inspected);
}

export function markFaults(paths) {
  for (const field of document.querySelectorAll(".fields [data-faulty]")) delete field.dataset.faulty;
  for (const path of paths) {
    for (const root of document.querySelectorAll(".fields")) {
      const [field] = [2, 1].flatMap((steps) => atPath(root, path.slice(0, steps)));
      if (field) field.dataset.faulty = "";
    }
  }
}

async function send(control, more) {
  const { refusal } = await change({ ...JSON.parse(control.dataset.change), ...more });
  tell(refusal ?? "");
  if (refusal) refresh(); // so that the control shows what the file holds
  return !refusal;
}

const main = document.querySelector("main");

main.addEventListener("change", ({ target }) => {
  if (!target.dataset.change) return;
  if (target.type === "checkbox") {
    send(target, { ticked: target.checked ? "yes" : "" });
  } else {
    target.defaultValue = target.value; // it is no longer being typed
    send(target, { typed: target.value });
  }
});

main.addEventListener("click", ({ target }) => {
  if (target.matches("button[data-change]")) send(target, {});
  if (target.matches(".remove")) inspect(null); // another entry may take its place in the list
});

main.addEventListener("submit", async (event) => {
  event.preventDefault();
  if (await send(event.target, Object.fromEntries(new FormData(event.target)))) event.target.reset();
});
