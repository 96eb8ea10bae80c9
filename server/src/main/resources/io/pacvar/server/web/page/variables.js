// The list of variables.
import { h } from "./dom.js";
import { params } from "./place.js";
import { watch } from "./server.js";
import { badges, bar, byArea, filter, opener, paged, reading, searchAndArea, table, toolbar } from "./widgets.js";

const STATES = [["", "Any state"], ["alarms", "Alarms"], ["warnings", "Warnings"], ["bad", "Bad"], ["forced", "Forced"], ["simulated", "Simulated"]];

export function variables() {
  /** @type {{data: import("./types.js").Page<import("./types.js").Row> | undefined, error: string}} */
  const feed = watch("variables", params("q", "area", "filter", "from"));
  return [
    toolbar("Variables", searchAndArea(), filter("filter", "State", STATES)),
    paged(feed, "No variable matches.", ({ rows }) =>
      table(["Name", "Type|kind", "Description|wide", "Value|value", "Range|range", "State|state"], byArea(rows, (row) => opener(row.name,
        h("td.kind", {}, row.kind),
        h("td.wide", {}, row.description),
        h("td.value", {}, reading(row.text, row.unit), row.at && h("small.at", {}, `device at ${row.at}`)),
        h("td.range", {}, bar(row)),
        h("td.state", {}, badges(row.badges)))))),
  ];
}
