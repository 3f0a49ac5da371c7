// A page's own scripts expect a server. Here `fetch` is answered by a stored file, or else by Python in a worker.
import { ask, showStage } from "./engine.js";
import { ROOT, makeAddressesWhole, ownAddress } from "./addresses.js";
import { isPracticePage, keepToOnePage } from "./navigation.js";

const fromHost = window.fetch.bind(window);

async function storedFile(url) {
  const response = await fromHost(url);
  if (!response.ok || !url.pathname.endsWith(".html")) return response;
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  makeAddressesWhole(page, url);
  return new Response(page.documentElement.outerHTML, { headers: { "Content-Type": "text/html" } });
}

window.fetch = async (resource, options) => {
  const request = new Request(resource, options);
  const url = new URL(request.url);
  if (!url.href.startsWith(ROOT)) return fromHost(request);
  if (request.method === "GET" && !url.search) return storedFile(url);
  const { status, type, text } = await ask(request.method, url, request.headers.get("Content-Type"), await request.text());
  return new Response(text, { status, headers: { "Content-Type": type } });
};

// A host may show a page under another name, such as its folder's. The applications know it by one.
history.replaceState(history.state, "", ownAddress());
showStage("idle");
if (isPracticePage(location)) keepToOnePage();
