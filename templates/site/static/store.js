// The worker's files, fetched once and kept by the browser. Each address names one release or one content.

const NAME = `tutor ${new URL("../../", import.meta.url).pathname}`;

// A browser gives no store to a site without HTTPS, and may refuse or fill it: its usual cache then serves.
const opened = globalThis.caches?.open(NAME).catch(() => null);

/** What was kept under this address, if anything. */
export async function kept(address) {
  const response = await (await opened)?.match(address).catch(() => null);
  return response?.blob().catch(() => null);
}

export async function keep(address, content) {
  await (await opened)?.put(address, new Response(content)).catch(() => null);
}

/** Drop the files of the site's earlier versions. */
export async function keepOnly(addresses) {
  const store = await opened;
  for (const request of (await store?.keys().catch(() => null)) ?? []) {
    if (!addresses.includes(request.url)) await store.delete(request);
  }
}

/** A file from the store, or else from its host. `count` is told of the bytes as they come. */
export async function fetched(address, count) {
  const old = await kept(address);
  if (old) {
    count(old.size);
    return old;
  }
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address}: ${response.status}`);
  const counter = new TransformStream({
    transform(chunk, stream) {
      count(chunk.length);
      stream.enqueue(chunk);
    },
  });
  const file = await new Response(response.body.pipeThrough(counter)).blob();
  await keep(address, file);
  return file;
}
