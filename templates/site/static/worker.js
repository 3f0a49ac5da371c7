// Runs the tutor's own Python in Pyodide, and answers the page's requests with it, one at a time.
import { fetched, keep, keepOnly, kept } from "./store.js";

const ROOT = new URL("../../", import.meta.url).href;
const ENGINE = `${ROOT}engine/`;
const FOLDER = "/engine";
// How full the progress bar is after each part of the start.
const FETCHED = 0.5;
const PYTHON_RUNS = 0.6;
const UNPACKED = 0.7;
const ALGEBRA_READ = 0.85;
const TUTOR_READ = 0.95;

/** The files by their names, given the address and the size of each. */
async function fetchAll(wanted) {
  const total = wanted.reduce((sum, { size }) => sum + size, 0);
  let received = 0;
  const count = (bytes) => {
    received += bytes;
    postMessage({ stage: "fetching", fraction: FETCHED * Math.min(1, received / total) });
  };
  return Object.fromEntries(await Promise.all(wanted.map(async ({ name, address }) => [name, await fetched(address, count)])));
}

// Many hosts give .mjs and .wasm files the wrong type, which a browser refuses. These copies have the right one.
function importFile(file) {
  return import(URL.createObjectURL(new Blob([file], { type: "text/javascript" })));
}

async function startPython(files, indexURL) {
  const fromHost = fetch;
  globalThis.fetch = async (address) => {
    const name = String(address).slice(indexURL.length);
    return new Response(files[name], { headers: name.endsWith(".wasm") ? { "Content-Type": "application/wasm" } : {} });
  };
  const { loadPyodide } = await importFile(files["pyodide.mjs"]);
  const { default: createPyodideModule } = await importFile(files["pyodide.asm.mjs"]);
  const python = await loadPyodide({ indexURL, createPyodideModule });
  globalThis.fetch = fromHost;
  return python;
}

async function start() {
  const { runtime, archives } = await (await fetch(`${ENGINE}contents.json`, { cache: "no-cache" })).json();
  const runtimeFolder = new URL(runtime.address, ENGINE).href;
  const listed = (sizes, folder) => Object.entries(sizes).map(([name, size]) => ({ name, size, address: folder + name }));
  const wanted = [...listed(runtime.sizes, runtimeFolder), ...listed(archives, ENGINE)];
  const compiledAddress = `${ENGINE}compiled?${new URLSearchParams({ runtimeFolder, from: Object.keys(archives) })}`;
  await keepOnly([compiledAddress, ...wanted.map(({ address }) => address)]);
  const files = await fetchAll(wanted);

  postMessage({ stage: "starting", fraction: FETCHED });
  const python = await startPython(files, runtimeFolder);
  postMessage({ stage: "starting", fraction: PYTHON_RUNS });
  for (const name of Object.keys(archives)) python.unpackArchive(await files[name].arrayBuffer(), "gztar", { extractDir: FOLDER });
  const compiled = await kept(compiledAddress);
  if (compiled) python.unpackArchive(await compiled.arrayBuffer(), "tar", { extractDir: FOLDER });
  postMessage({ stage: "starting", fraction: UNPACKED });

  // Collecting garbage among the objects of the imports would only slow them.
  python.runPython(`import gc, sys; gc.disable(); sys.dont_write_bytecode = False; sys.path.insert(0, "${FOLDER}"); import sympy`);
  postMessage({ stage: "starting", fraction: ALGEBRA_READ });
  const visitor = python.pyimport("tutor.site.visitor").Visitor(FOLDER, ROOT);
  python.runPython("gc.freeze(); gc.enable()");
  postMessage({ stage: "starting", fraction: TUTOR_READ });
  return { visitor, keepCompiledAt: compiled ? null : compiledAddress };
}

// A proxy's memory is Python's, and is not freed with it.
function taken(proxy) {
  const value = proxy.toJs();
  proxy.destroy();
  return value;
}

function fail(error) {
  console.error(error);
  postMessage({ stage: "failed" });
}

const started = start();
started.catch(fail);

async function answer({ number, method, address, type, body }) {
  const engine = await started;
  const [status, replyType, text] = taken(engine.visitor.answer(method, address, type, body));
  postMessage({ number, reply: { status, type: replyType, text } });
  if (engine.keepCompiledAt) {
    keep(engine.keepCompiledAt, taken(engine.visitor.compiled()));
    engine.keepCompiledAt = null;
  }
}

addEventListener("message", ({ data }) => answer(data).catch(fail));
