// The alarm list and its log.
import { h } from "./dom.js";
import { ask, button, command, field, form } from "./forms.js";
import { here, link, param, params } from "./place.js";
import { may, watch } from "./server.js";
import { badges, paged, table, time, toolbar } from "./widgets.js";

/** @typedef {import("./types.js").Alarm} Alarm */

const SHELVES = [["15", "15 minutes"], ["60", "1 hour"], ["480", "8 hours"], ["1440", "24 hours"]];

export function alarms() {
  const log = Boolean(param("log"));
  return [
    toolbar("Alarms", h("div.switch", {},
      h("a", { href: link("alarms"), "aria-current": !log && "true" }, "Present"),
      h("a", { href: link("alarms", { log: 1 }), "aria-current": log && "true" }, "Log"))),
    log ? logged() : present(),
  ];
}

/** @param {Alarm} alarm @param {number} at @param {import("./dom.js").Child} [actions] */
function row(alarm, at, actions) {
  const state = [alarm.active ? "Active" : "Cleared", alarm.acked ? "acknowledged" : "unacknowledged", alarm.shelvedUntil && `shelved until ${time(alarm.shelvedUntil)}`];
  const variable = alarm.name !== "PLC" && !alarm.name.startsWith("Devices.");
  return h("tr", { key: alarm.name + alarm.kind, class: [!alarm.acked && !alarm.shelvedUntil && "unacked", !alarm.active && "cleared"].filter(Boolean).join(" ") },
    h("td.kind", {}, badges(alarm.badges)),
    h("td.time", {}, time(at)),
    h("td.name", {}, variable ? h("a", { href: here({ open: alarm.name }) }, alarm.name) : alarm.name),
    h("td.message", {}, alarm.message, h("small", {}, state.filter(Boolean).join(", ")), alarm.comment && h("small", {}, `${alarm.user}: ${alarm.comment}`)),
    actions);
}

function present() {
  /** @type {{data: import("./types.js").Page<Alarm> | undefined, error: string}} */
  const feed = watch("alarms", params("from"));
  return paged(feed, "No alarm is active or waits to be acknowledged.", ({ rows }) =>
    table(["Class|kind", "Since|time", "Source", "Message", ...may("operator") ? ["Actions|buttons"] : []],
      rows.map((alarm) => row(alarm, alarm.since, may("operator") && h("td.buttons", {}, actions(alarm))))));
}

/** @param {Alarm} alarm */
function actions(alarm) {
  const id = { name: alarm.name, kind: alarm.kind, event: alarm.event };
  /** @param {string} yes @param {string} verb @param {(state: import("./forms.js").Form) => import("./dom.js").Child} input */
  const asking = (yes, verb, input) => button(yes, () => {
    const state = Object.assign(form("alarm"), { values: { minutes: "60" }, errors: {} });
    const run = async () => {
      await command("alarm", { ...id, verb, ...state.values }, `${yes} ${alarm.name}: done`, state);
      if (Object.keys(state.errors).length === 0) ask(undefined);
    };
    ask({ title: `${yes}: ${alarm.name}`, body: () => [h("p", {}, alarm.message), input(state)], yes, run });
  });
  return [
    !alarm.acked && button("Acknowledge", () => command("alarm", { ...id, verb: "Acknowledge" }, `${alarm.name} is acknowledged`), true),
    asking("Comment", "AddComment", (state) => field(state, "comment", "Comment")),
    alarm.shelvedUntil ? button("Unshelve", () => command("alarm", { ...id, verb: "Unshelve" }, `${alarm.name} is unshelved`))
      : asking("Shelve", "TimedShelve", (state) => field(state, "minutes", "For", { options: SHELVES })),
  ];
}

function logged() {
  /** @type {{data: Alarm[] | undefined, error: string}} */
  const { data, error } = watch("alarm-log", {}, 1500);
  if (!data?.length) return h("p.empty", {}, error || (data ? "No alarm is on record." : "Loading…"));
  return h("div", {}, h("div.card", {}, table(["Class|kind", "Time|time", "Source", "Message"], data.map((alarm) => row(alarm, alarm.time)))),
    h("div.pager", {}, `The newest ${data.length} events`));
}
