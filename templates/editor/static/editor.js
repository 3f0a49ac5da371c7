import { request } from "./request.js";

const text = document.getElementById("text");

async function solve() {
  const reply = await request("solve", { text: text.value });
  document.getElementById("verdict").innerHTML = reply.verdict;
  document.getElementById("solution").innerHTML = reply.solution ?? "";
}

text.addEventListener("input", solve);
text.value = (await request("open", { bank: "king-post" })).text;
await solve();
