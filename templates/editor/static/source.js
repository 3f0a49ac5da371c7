// The problem file's text, with its line numbers and the line at fault.

import { byId, element } from "./dom.js";
import { on, session, typed } from "./session.js";

const [text, lines] = [byId("text"), byId("lines")];

/** The lines are set again behind the text, unseen, so that their numbers follow where it wraps. */
function showText() {
  const [before, now] = [text.value.split("\n"), session.text.split("\n")];
  if (text.value !== session.text) text.value = session.text;
  lines.replaceChildren(...now.map((line) => element("div", {}, line || " ")));
  bringIntoSight(lines.children[now.findLastIndex((line) => !before.includes(line))]);
}

function bringIntoSight(line) {
  const box = lines.parentElement;
  if (line && document.activeElement !== text) box.scrollTop = line.offsetTop - box.clientHeight / 2;
}

export function markLine(number) {
  for (const [index, line] of [...lines.children].entries()) line.classList.toggle("faulty", index + 1 === number);
  bringIntoSight(lines.children[number - 1]);
}

function goToLine(number) {
  const all = text.value.split("\n");
  const end = all.slice(0, number).join("\n").length;
  text.setSelectionRange(end - (all[number - 1] ?? "").length, end);
  text.focus();
}

on("begin", ({ text: opened }) => {
  text.value = opened;
  lines.parentElement.scrollTop = 0;
});
on("text", showText);
text.addEventListener("input", () => typed(text.value));
byId("verdict").addEventListener("click", ({ target }) => target.dataset.line && goToLine(Number(target.dataset.line)));
