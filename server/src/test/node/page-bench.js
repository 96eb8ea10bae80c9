// Times the page on a large plant, for the benchmark "page". The argument is the URL.
import { launch, request } from "./page-kit.js";

const url = process.argv[2];
const browser = await launch();
const context = await browser.newContext();

/** Resolves to the page's clock once the list shows a text. */
const shown = (page, text) => page.evaluate((wanted) => new Promise((resolve) => {
  const look = () => (document.querySelector("tbody")?.textContent.includes(wanted) ? requestAnimationFrame(() => resolve(performance.now())) : setTimeout(look, 2));
  look();
}), text);

const page = await context.newPage();
await page.goto(url, { waitUntil: "commit" });
const paint = await shown(page, "Pressure in line 49");

const searches = [];
for (let i = 0; i < 20; i++) {
  const wanted = `line ${10_007 + 1999 * i}`;
  const typed = await page.evaluate((text) => {
    const box = document.querySelector(".search");
    box.value = text;
    box.dispatchEvent(new Event("input"));
    return performance.now();
  }, wanted);
  searches.push(await shown(page, wanted) - typed);
}

await page.goto(`${url}#/variables?q=V49999`);
const changes = [];
for (let value = 60; value < 80; value++) {
  await page.waitForTimeout(value * 37 % 250);
  const asked = await page.evaluate(() => performance.now());
  await request(`last ${value}`);
  changes.push(await shown(page, `${value}.0`) - asked);
}
await page.close();

await request("alone");
for (const place of ["variables", "variables?open=V1", "variables?q=line+12", "variables?filter=alarms", "variables?from=5000", "channels", "alarms", "forces", "checks", "variables?open=V2"]) {
  await (await context.newPage()).goto(`${url}#/${place}`);
}
await request("ten");
const median = (all) => all.toSorted((a, b) => a - b)[all.length >> 1].toFixed(0);
await request(`done first paint ${paint.toFixed(0)} ms; search median ${median(searches)} ms, longest ${Math.max(...searches).toFixed(0)}; a change on screen within ${Math.max(...changes).toFixed(0)} ms`);
await browser.close();
process.exit();
