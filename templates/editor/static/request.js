// Every request of the page goes through this one function. On a static site, a worker answers `fetch`.

/** Post `body` to api/NAME, and give the reply. A refusal is a reply too, with its reason under `refusal`. */
export async function request(name, body) {
  const response = await fetch(`api/${name}`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
  });
  return response.json();
}
