// All that is forced, simulated or out of service.
import { h } from "./dom.js";
import { unforce, unsimulate } from "./operate.js";
import { params } from "./place.js";
import { may, watch } from "./server.js";
import { badges, opener, paged, reading, table, time, toolbar } from "./widgets.js";

/** @param {import("./types.js").Force} row */
function end(row) {
  // A channel goes back to its variable, whose value its own panel names.
  if (row.mode === "Forced") return (row.name.includes(".") && row.kind.endsWith("O")) ? "" : unforce(row, row.text);
  return row.mode === "Simulated" && unsimulate(row);
}

export function forces() {
  /** @type {{data: import("./types.js").Page<import("./types.js").Force> | undefined, error: string}} */
  const feed = watch("forces", params("from"));
  return [
    toolbar("Forces"),
    paged(feed, "Nothing is forced, simulated or out of service.", ({ rows }) =>
      table(["Name", "Mode", "Value|value", "Actual|value", "By", "Until|time", "Action|buttons"], rows.map((row) => opener(row.name,
        h("td.nowrap", {}, badges(row.mode === "Forced" || row.mode === "Pending return" ? "F" : row.mode === "Simulated" ? "S" : "O"), ` ${row.mode}`),
        h("td.value", {}, reading(row.text, row.unit)),
        h("td.value", {}, reading(row.actual, row.unit)),
        h("td", {}, row.by || (row.mode === "Out of service" ? "plant file" : "unknown"), row.since > 0 && h("small", {}, `since ${time(row.since)}`)),
        h("td.time", {}, time(row.until) || (row.mode === "Pending return" ? "when it can be sent" : "no end")),
        h("td.buttons", {}, may("engineer") && end(row)))))),
  ];
}
