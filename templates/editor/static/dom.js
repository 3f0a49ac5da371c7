// Small helpers for the page's elements.

export const byId = (id) => document.getElementById(id);

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export const element = (tag, attributes, ...children) => filled(document.createElement(tag), attributes, children);

export const shape = (tag, attributes, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** What stands for a path of the file, under `root`. */
export function atPath(root, path) {
  const wanted = JSON.stringify(path);
  const all = [...root.querySelectorAll("[data-path]")];
  return all.filter((node) => JSON.stringify(JSON.parse(node.dataset.path)) === wanted);
}

let noticeTimer;

/** Say something at the foot of the page, for long enough to read it. */
export function tell(words) {
  const notice = byId("notice");
  notice.textContent = words;
  notice.hidden = !words;
  clearTimeout(noticeTimer);
  if (words) noticeTimer = setTimeout(() => tell(""), 3000 + 70 * words.length);
}

/** Bring `root` to this HTML, keeping the elements that are the same: a click or a word under way is not lost. */
export function patch(root, html) {
  const focused = root.contains(document.activeElement) ? document.activeElement : null;
  const opened = [...root.querySelectorAll("details[open]")].map((details) => details.dataset.path);
  const fresh = root.cloneNode(false);
  fresh.innerHTML = html;
  patchChildren(root, fresh);
  for (const details of root.querySelectorAll("details")) details.open = opened.includes(details.dataset.path);
  if (focused && !focused.isConnected) focusAgain(root, focused);
}

function focusAgain(root, lost) {
  const controls = [...root.querySelectorAll("[data-change]")];
  const same = controls.find((control) => control.dataset.change === lost.dataset.change);
  if (same && isBeingTyped(lost)) same.value = lost.value;
  same?.focus();
}

const isBeingTyped = (node) => node.matches("input[type=text], textarea") && node.value !== node.defaultValue;

function patchChildren(old, fresh) {
  const [olds, freshes] = [[...old.childNodes], [...fresh.childNodes]];
  for (const [place, node] of freshes.entries()) {
    if (place < olds.length) patchNode(olds[place], node);
    else old.append(node);
  }
  for (const node of olds.slice(freshes.length)) node.remove();
}

const identity = (node) => [node.nodeName, node.className, node.dataset?.path, node.dataset?.change].join();

function patchNode(old, fresh) {
  if (identity(old) !== identity(fresh)) {
    old.replaceWith(fresh);
  } else if (old.nodeType !== Node.ELEMENT_NODE) {
    old.nodeValue = fresh.nodeValue;
  } else if (old.matches("input, textarea, select")) {
    patchControl(old, fresh);
  } else {
    patchChildren(old, fresh);
  }
}

function patchControl(old, fresh) {
  if (old.type === "checkbox") {
    old.checked = fresh.checked;
  } else if (old.nodeName === "SELECT") {
    const { value } = fresh;
    old.replaceChildren(...fresh.children);
    old.value = value;
  } else if (old !== document.activeElement || !isBeingTyped(old)) {
    old.defaultValue = fresh.defaultValue;
    old.value = fresh.value;
  }
}
