// The progress of the loop checks, and their report.
import { h } from "./dom.js";
import { encode, here, link, param, params } from "./place.js";
import { server, watch } from "./server.js";
import { byArea, filter, opener, paged, searchAndArea, table, time, toolbar } from "./widgets.js";

/** @typedef {import("./types.js").Progress} Progress */
/** @typedef {{data: import("./types.js").Page<import("./types.js").Loop> & {areas: Progress[]} | undefined, error: string}} Feed */

/** @type {Record<string, string>} */
const WORDS = { untested: "Untested", passed: "Passed", failed: "Failed", stale: "Stale", open: "Not done" };
const NOTHING = "No loop matches. Only a variable with a channel on a device has one.";

/** @param {string} standing */
export function verdict(standing) {
  return h("span.verdict", { class: standing }, WORDS[standing]);
}

/** @param {Progress} p */
function progress(p) {
  const all = p.untested + p.passed + p.failed + p.stale;
  const rest = [p.failed && `${p.failed} failed`, p.stale && `${p.stale} stale`, p.untested && `${p.untested} untested`];
  return h("a.progress", { href: here({ area: p.area, from: 0 }) },
    h("b", {}, p.area || "No area"), h("span", {}, `${p.passed} of ${all} passed`),
    h("svg.bar", { "aria-hidden": "true" }, h("rect.track", { y: 4, width: "100%", height: 8 }), h("rect.level", { y: 4, width: `${100 * p.passed / all}%`, height: 8 })),
    h("small", {}, rest.filter(Boolean).join(", ") || "Complete"));
}

export function checks() {
  /** @type {Feed} */
  const feed = watch("checks", params("q", "area", "filter", "from"), 1000);
  return [
    toolbar("Loop checks", searchAndArea(),
      filter("filter", "Standing", [["", "Any standing"], ...["untested", "passed", "failed", "stale"].map((each) => [each, WORDS[each]])]),
      h("a.button", { href: link("report", params("q", "area", "filter")) }, "Report")),
    h("div.areas", {}, feed.data?.areas.map(progress)),
    paged(feed, NOTHING, ({ rows }) => table(["Name", "Type|kind", "Description|wide", "Standing", "Last checked"], byArea(rows, (row) => opener(row.name,
      h("td.kind", {}, row.kind), h("td.wide", {}, row.description), h("td", {}, verdict(row.standing)),
      h("td", {}, row.result && `${time(row.result.time)} · ${row.result.user}`))))),
  ];
}

/** @param {import("./types.js").Step} step @param {string} unit */
export function stepText(step, unit) {
  const aim = step.expected && step.expected !== step.label && `aim ${step.expected}${step.tolerance && ` ± ${step.tolerance}`} ${unit}`.trim();
  return [aim, step.reading && `read ${step.reading} ${unit}`.trim(), step.remark].filter(Boolean).join(", ");
}

export function report() {
  const query = params("q", "area", "filter");
  /** @type {Feed} */
  const feed = watch("report", { ...query, from: param("from") }, 10_000);
  const scope = [query.area && `area ${query.area}`, query.q && `matching “${query.q}”`, query.filter && `${query.filter} only`].filter(Boolean).join(", ");
  return h("div.report", {},
    toolbar(`Loop check report: ${server.status?.plant}`,
      h("a.button", { href: link("checks", query) }, "Back"),
      h("a.button", { href: `api/report.csv${encode(query)}`, download: true }, "Download CSV"),
      h("button.primary", { type: "button", onclick: () => print() }, "Print")),
    h("p.aside", {}, `${scope ? `Loops: ${scope}` : "All loops"}, as of ${time(Date.now(), true)} ${server.status?.zone}. Each shows its newest result; the CSV has them all.`),
    h("div.areas", {}, feed.data?.areas.map(progress)),
    paged(feed, NOTHING, ({ rows }) => table(["Loop", "Standing", "Steps", "Checked"], byArea(rows, ({ name, description, unit, standing, result }) => h("tr", {},
      h("td", {}, h("b", {}, name), h("small", {}, description)),
      h("td", {}, verdict(standing)),
      h("td", {}, result?.steps.map((step) => h("div.line", {}, h("b", {}, step.label), verdict(step.verdict), h("span", {}, stepText(step, unit)))),
        result?.comment && h("small", {}, `Comment: ${result.comment}`)),
      h("td.nowrap", {}, result && [time(result.time, true), h("small", {}, result.user)]))))),
    h("div.signatures", {}, ["Checked by", "Accepted by", "Date"].map((label) => h("span", {}, label))));
}
