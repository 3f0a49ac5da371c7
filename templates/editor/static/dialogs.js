// What all dialogs do: show only the fields that apply, send what was filled in, and stay open on a refusal.

import { byId } from "./dom.js";

function setInUse(part, isInUse) {
  part.hidden = !isInUse;
  part.disabled = !isInUse;
}

/** Show the fields that go with the choices made so far. */
function showWhatApplies(form) {
  for (const part of form.querySelectorAll("[data-when]")) {
    const [name, values] = part.dataset.when.split(": ");
    setInUse(part, values.split(" ").includes(form.elements[name].value));
  }
  for (const direction of form.querySelectorAll(".direction")) {
    const example = direction.querySelector("select").selectedOptions[0]?.dataset.angle;
    direction.querySelector("input").placeholder = example ?? "";
    direction.querySelector("input").parentElement.hidden = !example;
  }
}

export function refuse(dialog, words) {
  const refusal = dialog.querySelector(".refusal");
  refusal.textContent = words ?? "";
  refusal.hidden = !words;
  if (words) refusal.scrollIntoView({ block: "nearest" });
}

export function show(id) {
  const dialog = byId(id);
  refuse(dialog, "");
  dialog.querySelectorAll("form").forEach(showWhatApplies);
  dialog.showModal();
}

/** Wait for the reply to what a dialog sent, and then close it or show the refusal. */
export async function closeAfter(dialog, work) {
  dialog.setAttribute("aria-busy", "true");
  const reply = await work;
  dialog.removeAttribute("aria-busy");
  refuse(dialog, reply.refusal);
  if (!reply.refusal) dialog.close();
}

/** `send` takes the form's data, and gives the reply. */
export function onSubmit(id, send) {
  const dialog = byId(id);
  dialog.addEventListener("submit", (event) => {
    event.preventDefault();
    if (!dialog.hasAttribute("aria-busy")) closeAfter(dialog, send(new FormData(event.target, event.submitter)));
  });
}

function sift(search) {
  const words = search.value.toLowerCase().split(/\s+/);
  for (const entry of byId(search.dataset.sifts).querySelectorAll("[data-words]")) {
    entry.hidden = !words.every((word) => entry.dataset.words.includes(word));
  }
}

for (const form of document.querySelectorAll("dialog form")) {
  form.addEventListener("change", () => showWhatApplies(form));
}
for (const search of document.querySelectorAll("[data-sifts]")) {
  search.addEventListener("input", () => sift(search));
  search.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
}
document.addEventListener("click", ({ target }) => {
  if (target.matches("[data-closes]")) target.closest("dialog").close();
  if (target.matches("[data-opens]")) show(target.dataset.opens);
});
