// The page's side of the worker: starting it, showing how far it has got, and putting requests to it.
import { ROOT } from "./addresses.js";

const note = document.getElementById("engine");
const waiting = new Map();
let worker = null;
let hasAnswered = false;
let lastNumber = 0;

export function showStage(stage, fraction) {
  note.dataset.stage = stage;
  if (fraction !== undefined) note.querySelector("progress").value = fraction;
}

export function isReady() {
  return hasAnswered;
}

function start() {
  showStage("fetching", 0);
  worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  worker.addEventListener("message", ({ data }) => receive(data));
  worker.addEventListener("error", fail);
}

/** The reply of the site's Python to a request: its status, type and text. */
export function ask(method, url, type, body) {
  if (!worker) start();
  const number = ++lastNumber;
  const address = (url.origin + url.pathname + url.search).slice(ROOT.length);
  worker.postMessage({ number, method, address, type: type ?? "", body: body ?? "" });
  return new Promise((resolve, reject) => waiting.set(number, { resolve, reject }));
}

function receive({ stage, fraction, number, reply }) {
  if (stage === "failed") {
    fail();
  } else if (stage) {
    showStage(stage, fraction);
  } else {
    hasAnswered = true;
    showStage("idle");
    waiting.get(number).resolve(reply);
    waiting.delete(number);
  }
}

// The next request starts a new worker.
function fail() {
  worker.terminate();
  worker = null;
  hasAnswered = false;
  showStage("failed");
  for (const { reject } of waiting.values()) reject(new TypeError("The tutor could not be started."));
  waiting.clear();
}
