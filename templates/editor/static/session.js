// The text that is being edited, with its history. Whatever changes it, the rest of the page hears and follows.

import { byId } from "./dom.js";
import { request } from "./request.js";

const PAUSE_IN_TYPING = 1000; // in milliseconds; typing with no such pause is one step to undo

/** Sends `text` (at once), then `draft` (the drawing and the forms) and `outcome` (the verdict and the solution). */
export const session = Object.assign(new EventTarget(), { text: "", name: "", stamp: "", keptText: "" });

let [past, future, lastTyped] = [[], [], 0];
let queue = Promise.resolve();
let [waiting, isSolving, isRefreshDue] = [0, false, false];

const announce = (name, detail) => session.dispatchEvent(new CustomEvent(name, { detail }));

export const on = (name, listener) => session.addEventListener(name, (event) => listener(event.detail));

/** As `request`, but silence too is a refusal. */
export async function ask(name, body) {
  try {
    return await request(name, body);
  } catch {
    return { refusal: "The editor did not answer. Your text is still here: download the problem file to keep it." };
  }
}

function setText(text) {
  session.text = text;
  announce("text", { canUndo: past.length > 0, canRedo: future.length > 0 });
}

function remember() {
  past.push(session.text);
  future = [];
}

function showBusy() {
  document.querySelector("main").setAttribute("aria-busy", waiting > 0 || isSolving);
}

/** Run a job after those before it, so that each sees the text that they left. */
function inTurn(job) {
  waiting += 1;
  showBusy();
  queue = queue.then(job).finally(() => {
    waiting -= 1;
    showBusy();
  });
  return queue;
}

/** Wait until every change that was asked for is in the text. */
export const settled = () => queue;

/** One solution is asked for at a time, and only that of the latest text is shown. */
async function solve() {
  if (isSolving) return;
  isSolving = true;
  let text, reply;
  while (text !== session.text) {
    text = session.text;
    reply = await ask("solve", { text });
  }
  isSolving = false;
  announce("outcome", reply);
  showBusy();
}

async function draftOf(action) {
  let text, reply;
  while (text !== session.text) {
    text = session.text;
    reply = await ask("draft", { ...action, text, step: byId("step").value });
  }
  return reply;
}

export function refresh() {
  if (isRefreshDue) return; // that one will see the latest text
  isRefreshDue = true;
  inTurn(async () => {
    isRefreshDue = false;
    announce("draft", await draftOf({}));
    solve();
  });
}

/** Have an action done to the text. Gives the reply, which may be a refusal. */
export function change(action) {
  return inTurn(async () => {
    const reply = await draftOf(action);
    if (reply.refusal) return reply;
    if (reply.text !== session.text) remember();
    lastTyped = 0;
    setText(reply.text);
    announce("draft", reply);
    solve();
    return reply;
  });
}

export function typed(text) {
  if (Date.now() - lastTyped > PAUSE_IN_TYPING) remember();
  lastTyped = Date.now();
  setText(text);
  refresh();
}

function travel(from, to) {
  if (!from.length) return;
  to.push(session.text);
  lastTyped = 0;
  setText(from.pop());
  refresh();
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);

export function begin({ text, name, stamp }) {
  [past, future, lastTyped] = [[], [], 0];
  Object.assign(session, { name, stamp, keptText: text });
  announce("begin", { text });
  setText(text);
  refresh();
}

/** Note that this text has been saved or downloaded. */
export function kept(text) {
  session.keptText = text;
  announce("kept");
}

export const hasUnkeptChanges = () => session.text !== session.keptText;
