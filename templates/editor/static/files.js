// Starting, opening, saving and downloading.

import { closeAfter, onSubmit, refuse, show } from "./dialogs.js";
import { byId, element, tell } from "./dom.js";
import { ask, begin, hasUnkeptChanges, kept, on, session, settled } from "./session.js";

let only = ""; // the one file that may be written, if the editor was given just one
let onlyStamp = ""; // as it was last read or written

async function start(what) {
  const reply = await ask("open", what);
  if (reply.refusal) return reply;
  if (hasUnkeptChanges() && !confirm("The open problem has changes that are not saved. Leave them?")) return reply;
  if (what.file) onlyStamp = reply.stamp;
  begin({ ...reply, name: only || reply.name });
  return reply;
}

async function saveAs(name) {
  await settled();
  const { text } = session;
  let stamp = name === session.name ? session.stamp : "";
  if (name === only && onlyStamp && !stamp) {
    if (!confirm(`Replace the problem in ${only} with this one?`)) return {};
    stamp = onlyStamp;
  }
  const reply = await ask("save", { name, text, stamp });
  if (reply.refusal) return reply;
  Object.assign(session, { name, stamp: reply.stamp });
  onlyStamp = reply.stamp;
  kept(text);
  tell(`Saved ${name}.`);
  await listChoices();
  return reply;
}

export async function save() {
  if (byId("save").hidden || !session.name) return;
  if (document.activeElement.matches(".fields *")) document.activeElement.blur(); // sends what is being typed
  const hasName = Boolean(session.stamp || only);
  const { refusal } = hasName ? await saveAs(session.name) : {};
  if (hasName && !refusal) return;
  byId("save-as").querySelector("[name=name]").value = session.name;
  show("save-as");
  refuse(byId("save-as"), refusal);
}

function hand(name, content) {
  const address = URL.createObjectURL(new Blob([content]));
  element("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

async function fetchFile(name, body) {
  const reply = await ask(name, body);
  if (reply.refusal) return reply;
  const bytes = Uint8Array.from(atob(reply.base64), (letter) => letter.charCodeAt(0));
  hand(reply.name, bytes);
  tell(reply.notes.join(" "));
  return reply;
}

async function download(data) {
  await settled();
  const [format, { text, name }] = [data.get("format"), session];
  if (format === "yaml") {
    hand(name.split("/").pop(), text);
    if (byId("save").hidden) kept(text);
  } else if (format === "print") {
    if (byId("worked").matches(".stale")) return { refusal: "There is no solution to print until the fault is mended." };
    byId("download").close();
    print();
  } else {
    return fetchFile("download", { text, name, format });
  }
  return {};
}

async function makeSet(data) {
  await settled();
  const text = data.has("open") ? session.text : "";
  const ticked = { text, name: session.name, files: data.getAll("files"), bank: data.getAll("bank") };
  return fetchFile("set", { ...Object.fromEntries(data), ...ticked });
}

function upload({ target }) {
  const [file] = target.files;
  const reader = new FileReader();
  reader.addEventListener("load", () => {
    closeAfter(byId("start"), start({ name: file.name, base64: reader.result.split(",")[1] }));
    target.value = "";
  });
  reader.readAsDataURL(file);
}

/** The problems under the headings of their topics. `entry` makes the element for one. */
function byTopic(problems, entry) {
  const sections = new Map();
  for (const problem of problems) {
    if (!sections.has(problem.topic)) sections.set(problem.topic, element("section", {}, element("h4", {}, problem.topic)));
    const made = entry(problem);
    made.dataset.words = `${problem.title} ${problem.name} ${problem.topic}`.toLowerCase();
    sections.get(problem.topic).append(made);
  }
  return [...sections.values()];
}

const starter = (what, words) => element("button", { type: "button", "data-start": JSON.stringify(what) }, words);

const ticker = (name) => (problem) =>
  element("label", { class: "tick" }, element("input", { type: "checkbox", name, value: problem.name }), problem.title);

function keepFormats(id, offered) {
  for (const option of [...byId(id).querySelector("[name=format]").options]) {
    if (!offered.includes(option.value)) option.remove();
  }
}

async function listChoices() {
  const choices = await ask("choices", {});
  if (choices.refusal) return choices;
  const files = choices.files.map((name) => ({ name, title: name, topic: "Your files" }));
  byId("own-files").hidden = !files.length;
  byId("own-files").lastElementChild.replaceChildren(...choices.files.map((file) => starter({ file }, file)));
  byId("bank-list").replaceChildren(...byTopic(choices.bank, ({ name, title }) => starter({ bank: name }, title)));
  const open = byId("set-list").firstElementChild;
  byId("set-list").replaceChildren(open, ...byTopic(files, ticker("files")), ...byTopic(choices.bank, ticker("bank")));
  return choices;
}

function showName() {
  byId("file-name").textContent = session.name + (hasUnkeptChanges() ? " (not saved)" : "");
}

export async function firstPage() {
  const choices = await listChoices();
  if (choices.refusal) return tell(choices.refusal);
  only = choices.only;
  byId("save").hidden = !choices.can_save;
  keepFormats("download", [...choices.solution_formats, "print", "yaml"]);
  keepFormats("set", choices.set_formats);
  const reply = choices.files.includes(only) ? await start({ file: only }) : {};
  if (reply.text !== undefined) return;
  show("start");
  refuse(byId("start"), reply.refusal);
}

byId("start").addEventListener("click", ({ target }) => {
  if (target.dataset.start) closeAfter(byId("start"), start(JSON.parse(target.dataset.start)));
});
byId("set-list").addEventListener("change", () => {
  byId("set-count").textContent = `Ticked: ${byId("set-list").querySelectorAll(":checked").length}`;
});
byId("upload").addEventListener("change", upload);
byId("save").addEventListener("click", save);
onSubmit("start", (data) => start(Object.fromEntries(data)));
onSubmit("save-as", (data) => saveAs(data.get("name").trim().replace(/(?<!\.ya?ml)$/i, ".yaml")));
onSubmit("download", download);
onSubmit("set", makeSet);
on("text", showName);
on("kept", showName);
addEventListener("beforeunload", (event) => hasUnkeptChanges() && event.preventDefault());
