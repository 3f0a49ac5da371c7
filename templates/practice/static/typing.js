// A box that grows with what is typed, so that a long equation is seen whole on a phone; and copying a link.
"use strict";

function fitToText(box) {
  box.style.height = "auto";
  box.style.height = `${box.scrollHeight + box.offsetHeight - box.clientHeight}px`;
}

// Without this script the box is one line, in which Enter sends the form.
function prepareTyping() {
  const line = document.querySelector("input#text");
  if (line) {
    const box = document.createElement("textarea");
    for (const { name, value } of line.attributes) if (name !== "type" && name !== "value") box.setAttribute(name, value);
    Object.assign(box, { rows: 1, value: line.value, enterKeyHint: "go" });
    line.replaceWith(box);
    fitToText(box);
  }
  const copy = document.getElementById("copy");
  if (copy) copy.hidden = !navigator.clipboard;
}

for (const type of ["input", "focusin"]) {
  document.addEventListener(type, (event) => {
    if (event.target.matches("textarea#text")) fitToText(event.target);
  });
}

// A phone's keyboard may send no key for Enter, only the line break.
document.addEventListener("beforeinput", (event) => {
  if (!event.target.matches("textarea#text") || !/^insert(LineBreak|Paragraph)$/.test(event.inputType)) return;
  event.preventDefault();
  event.target.form.requestSubmit();
});

document.addEventListener("click", async ({ target }) => {
  if (target.id === "link") target.select();
  if (target.id !== "copy") return;
  await navigator.clipboard.writeText(document.getElementById("link").value);
  target.textContent = target.dataset.done;
});

document.addEventListener("prepared", prepareTyping);
prepareTyping();
