// Practice pages are opened in place, since leaving the page would end the worker.
import { ROOT, makeAddressesWhole } from "./addresses.js";
import { ask, isReady } from "./engine.js";

const main = () => document.querySelector("main");

export function isPracticePage(url) {
  return url.href.startsWith(`${ROOT}index.html`) || url.href.startsWith(`${ROOT}problems/`);
}

// Until the worker can answer an address with a query, the stored page is read in its place.
function markAwaited() {
  const query = new URLSearchParams(location.search);
  if (query.get("variant")) main().dataset.awaiting = "variant";
  else if (query.get("work")) main().dataset.awaiting = "work";
}

// Have the worker make the page in hand, so that it is loaded, and the problem solved, before the first move.
function warmUp() {
  if (main().querySelector("form")) ask("GET", new URL(location.href)).catch(() => { /* the note says so */ });
}

async function show(scrollTo) {
  const address = location.href;
  if (location.search && !isReady() && (await window.showPage(location.pathname))) {
    markAwaited();
    window.scrollTo(0, 0);
  }
  if (address !== location.href || !(await window.showPage(address))) return;
  main().tabIndex = -1;
  main().focus({ preventScroll: true });
  window.scrollTo(0, scrollTo);
  if (!location.search) warmUp();
}

function follow(event) {
  const link = event.target.closest("a[href]");
  const isPlainClick = !(event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
  if (!link || !isPlainClick || link.hash || link.target || link.closest("#engine") || !isPracticePage(link)) return;
  event.preventDefault();
  history.replaceState({ scrollY }, "");
  history.pushState(null, "", link.href);
  show(0);
}

export function keepToOnePage() {
  makeAddressesWhole(document, location.href);
  markAwaited();
  // On the window, so that the page's own script, which listens on the document, has had its turn.
  addEventListener("click", follow);
  addEventListener("popstate", ({ state }) => state && show(state.scrollY));
  addEventListener("DOMContentLoaded", () => (location.search ? window.showPage(location.href) : warmUp()));
}
