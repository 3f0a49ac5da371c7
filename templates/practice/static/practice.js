// The pages work without this script. It saves a reload at each move, makes the figure clickable,
// remembers where each problem was left, and watches an author's file.
"use strict";

const WATCH_EVERY_MS = 1000;
const main = () => document.querySelector("main");
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const addressNow = () => location.pathname + location.search;
let shown = addressNow();
let latest = 0;

// Storage may be switched off; the address still holds the working.
function stored(name) {
  try { return JSON.parse(localStorage.getItem(`practice:${name}`)); } catch { return null; }
}

function remember() {
  const { problem, address, state } = main().dataset;
  if (!problem) return;
  // A problem stays finished when it is started again, or in another variant.
  const before = stored(problem);
  const isDone = state === "finished";
  const finished = isDone || wasFinished(before);
  const unaided = (isDone && "unaided" in main().dataset) || Boolean(before?.unaided);
  try { localStorage.setItem(`practice:${problem}`, JSON.stringify({ address, state, finished, unaided })); } catch { /* as above */ }
}

function wasFinished(saved) {
  return Boolean(saved?.finished) || saved?.state === "finished";
}

function showProgress() {
  for (const card of all("a[data-problem]")) {
    const saved = stored(card.dataset.problem);
    if (!saved?.address?.startsWith(card.pathname)) continue;
    card.href = saved.address;
    card.dataset.state = wasFinished(saved) ? "finished" : saved.state;
    card.toggleAttribute("data-unaided", Boolean(saved.unaided));
  }
  for (const topic of all(".topic")) {
    const finished = all("[data-state=finished]", topic).length;
    topic.querySelector("progress").value = finished;
    topic.querySelector("[data-count=finished]").textContent = finished;
    topic.querySelector("[data-count=unaided]").textContent = all("[data-unaided]", topic).length;
    topic.querySelector(".tally").hidden = !finished;
  }
}

function showSuggestion() {
  const links = all("[data-suggested]");
  const first = links.find((link) => !wasFinished(stored(link.dataset.suggested))) ?? links[0];
  for (const link of links) link.hidden = link !== first;
}

function controlFor(target) {
  return all("[data-targets]").find((control) => control.dataset.targets.split(" ").includes(target.dataset.target));
}

function markTargets() {
  for (const target of all("[data-target]")) {
    const control = controlFor(target);
    target.classList.toggle("live", Boolean(control));
    target.classList.toggle("picked", Boolean(control?.checked));
  }
}

function prepare() {
  showProgress();
  showSuggestion();
  all(".keys").forEach((keys) => { keys.hidden = false; });
  markTargets();
  document.dispatchEvent(new Event("prepared"));
}

// Fetch a page and put its main part in place. False if a later request has overtaken it, or it failed.
async function swap(address) {
  const turn = ++latest;
  main().setAttribute("aria-busy", "true");
  const html = await fetch(address).then((response) => response.text()).catch(() => "");
  if (turn !== latest) return false;
  const page = new DOMParser().parseFromString(html, "text/html");
  const fresh = page.querySelector("main");
  main().removeAttribute("aria-busy");
  document.getElementById("offline").hidden = Boolean(fresh);
  if (!fresh) return false;
  const scrolled = all(".scroller").map((figure) => figure.scrollLeft);
  const isSameProblem = fresh.dataset.problem === main().dataset.problem;
  main().replaceWith(fresh);
  if (isSameProblem) for (const [index, figure] of all(".scroller").entries()) figure.scrollLeft = scrolled[index] ?? 0;
  document.title = page.title;
  document.getElementById("announcer").textContent = all("[data-announce]").map((part) => part.textContent).join(" ");
  prepare();
  return true;
}

async function go(address, keepFocusOn) {
  const typed = document.getElementById("text")?.value;
  const form = document.getElementById("coach")?.dataset.form;
  if (!(await swap(address))) return;
  const next = main().dataset.address ?? (main().matches(".index") ? address : location.href);
  if (new URL(next, location).href !== location.href) history[main().dataset.address ? "pushState" : "replaceState"](null, "", next);
  shown = addressNow();
  remember();
  const field = document.getElementById("text");
  const isSameStep = form === document.getElementById("coach")?.dataset.form && document.querySelector("#hints .note");
  if (field && typed && keepFocusOn === "hint" && isSameStep) field.value = typed;
  const focus = document.getElementById(keepFocusOn) ?? field ?? document.getElementById("step");
  focus?.focus({ preventScroll: true });
  if (focus?.setSelectionRange && /^(text|textarea|search)$/.test(focus.type)) focus.setSelectionRange(focus.value.length, focus.value.length);
  document.getElementById("coach")?.scrollIntoView({ block: "nearest" });
  for (const part of [document.querySelector("#feedback .note"), focus]) part?.scrollIntoView({ block: "nearest" });
}

document.addEventListener("submit", (event) => {
  event.preventDefault();
  const { target: form, submitter } = event;
  const query = new URLSearchParams(new FormData(form, submitter));
  const stays = form.matches(".filters") ? document.activeElement.id : submitter?.id === "hint" ? "hint" : submitter?.dataset.focus;
  go(`${new URL(form.action).pathname}?${query}`, stays);
});

document.addEventListener("change", (event) => {
  if (event.target.matches(".filters select, .filters [type=radio]")) event.target.form.requestSubmit();
  markTargets();
});

function insert(text) {
  const field = document.getElementById("text");
  const gap = /\w$/.test(field.value.slice(0, field.selectionStart)) ? " " : "";
  field.setRangeText(gap + text, field.selectionStart, field.selectionEnd, "end");
  if (text.endsWith("()")) field.setSelectionRange(field.selectionEnd - 1, field.selectionEnd - 1);
  field.focus();
}

document.addEventListener("click", (event) => {
  const clicked = event.target.closest("[data-target], [data-insert], a[data-swap]");
  if (clicked?.dataset.insert) {
    insert(clicked.dataset.insert);
  } else if (clicked?.dataset.target) {
    const control = controlFor(clicked);
    if (control?.type === "checkbox") control.closest("details")?.setAttribute("open", "");
    control?.click();
  } else if (clicked && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    go(clicked.href, clicked.id === "undo" ? "undo" : "");
  }
});

// Light up on the figure whatever a pointer or the keyboard is on.
for (const type of ["pointerover", "focusin"]) {
  document.addEventListener(type, (event) => {
    const source = event.target.closest?.("[data-targets], [data-target]");
    const control = source?.dataset.target ? controlFor(source) : source;
    const tags = control?.dataset.targets.split(" ") ?? [];
    all("[data-target]").forEach((target) => target.classList.toggle("near", tags.includes(target.dataset.target)));
  });
}

// A published site opens its pages through this, to keep its worker running.
window.showPage = async (address) => {
  shown = addressNow();
  const isShown = await swap(address);
  if (isShown && main().dataset.state) remember();
  return isShown;
};

addEventListener("popstate", () => {
  if (shown !== addressNow()) swap(location.href);
  shown = addressNow();
});
addEventListener("pageshow", prepare);

// The address is left alone, so that working which a slip in the file spoils comes back when that is mended.
setInterval(async () => {
  const { stamp, stampAddress } = main().dataset;
  if (!stamp || document.hidden || main().hasAttribute("aria-busy")) return;
  const now = await fetch(stampAddress).then((response) => (response.ok ? response.text() : stamp)).catch(() => stamp);
  if (now === main().dataset.stamp || main().hasAttribute("aria-busy")) return;
  const typing = document.getElementById("text");
  const hadFocus = typing === document.activeElement;
  const field = (await swap(location.href)) && typing && document.getElementById("text");
  if (field) field.value = typing.value;
  if (field && hadFocus) field.focus({ preventScroll: true });
}, WATCH_EVERY_MS);

prepare();
if (main().dataset.state) remember();
