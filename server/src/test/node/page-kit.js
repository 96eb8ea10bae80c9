// What the scripts that drive the page share: Chromium from PATH, and a way to reach the test's process.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";

export function launch() {
  const executablePath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium")).find(existsSync);
  return chromium.launch({ executablePath, args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"] });
}

let lines;
let asked = 0;

/** Has the Java side do something, and resolves to its answer. */
export async function request(what) {
  lines ??= createInterface({ input: process.stdin })[Symbol.asyncIterator]();
  console.log(`request ${++asked} ${what}`);
  return (await lines.next()).value;
}
