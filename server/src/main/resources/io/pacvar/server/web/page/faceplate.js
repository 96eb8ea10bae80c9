// One variable: its signal's way, its trend, its commands, its parameters and its audit records.
import { h } from "./dom.js";
import { ask, button, command, field, form, submitting } from "./forms.js";
import { forcedBy, operate, unforce, unsimulate } from "./operate.js";
import { here, link } from "./place.js";
import { may, watch } from "./server.js";
import { trend } from "./trend.js";
import { gauge, panel, reading, section, time } from "./widgets.js";

/** @typedef {import("./types.js").Faceplate} Faceplate */

/** Each parameter is in the first group that takes it. @type {[string, RegExp][]} */
const GROUPS = [
  ["Limits and alarms", /^(LO|HI)+(SP|ENBL)$|^T_DEA|^HYST|^IS(ALM|WRN)|^NRMVAL|^PARAISPROC|^OUT/],
  ["Range and filter", /^(LO|HI)(RAW|ENG)$|^T_FLT|^SQRT|^INVERSE|^NORAW|^RAMP|^ZERO|^T_PULSE/],
  ["Curve", /^OPTR|^PWL/],
  ["Channel", /^CHID|^STATICMAP|^DSBL|^QALENBL|^BRKENBL|^OVRLENBL/],
  ["Other", /./],
];

/** @param {string} name */
export function faceplate(name) {
  /** @type {{data: Faceplate | undefined, error: string}} */
  const { data: v, error } = watch("variable", { name });
  if (!v) return panel(name, error || "Loading…");
  const overridden = /[FS]/.test(v.badges);
  return panel(name, [v.description, `${v.kind}VAR ${v.id}`, v.area].filter(Boolean).join(" · "),
    gauge(v, overridden && h("span.actual", {}, "Actual ", reading(v.actual, v.unit))),
    modes(v), commands(v), section("Signal", path(v)), section("Trend", trend(v)), parameters(v), may("engineer") && audit(name));
}

/** @param {Faceplate} v */
function path(v) {
  const { channel } = v;
  if (!channel) return h("p", {}, "It has no channel.");
  const stages = [
    h("li.node", {}, h("small", {}, channel.device || "No device"), h("code", {}, channel.node || "An engineer writes RAW")),
    h("li", {}, h("small", {}, h("a", { href: here({ open: channel.name }) }, channel.name), " raw"), reading(channel.raw),
      channel.forced && h("small", {}, `forced to ${channel.text}`)),
    h("li", {}, h("small", {}, "VAL"), reading(v.text, v.unit)),
  ];
  return [h("ol.path", {}, v.kind.endsWith("O") ? stages.reverse() : stages),
    channel.device && h("p.aside", {}, h("a", { href: link("checks", { open: v.name }) }, "Check this loop"))];
}

/** @param {Faceplate} v */
function modes(v) {
  const engineer = may("engineer");
  const id = { name: v.name, id: v.id };
  return h("div", {},
    v.forced && h("p.mode.F", {}, forcedBy(v), engineer && unforce(v, v.text)),
    v.simulated && h("p.mode.S", {}, "Simulated: cut off from its channel", engineer && unsimulate(v)),
    v.alarmsOff && h("p.mode", {}, "Its alarms are disabled", may("operator") && button("Enable alarms", () => command("enable-alarms", id, "Alarms are enabled"))));
}

/** @param {Faceplate} v */
function commands(v) {
  const write = may("operator") && v.writable && !v.forced && (!v.simulated || v.kind.endsWith("O"));
  const verbs = [write && "write", may("engineer") && "force", may("engineer") && !v.forced && "simulate"].filter((verb) => verb !== false);
  return verbs.length > 0 && section("Operate", operate(v, verbs));
}

/** @param {Faceplate} v */
function parameters(v) {
  const state = form("parameters");
  const edited = v.parameters.filter((p) => (state.values[p.path] ?? p.value) !== p.value);
  const values = Object.fromEntries(edited.map((p) => [p.path, state.values[p.path]]));
  const discard = () => Object.assign(state, { values: {}, errors: {} });
  const save = async () => {
    ask(undefined);
    if (await command("parameters", { name: v.name, id: v.id, values }, `${v.name}: saved ${edited.map((p) => p.name).join(", ")}`, state)) discard();
  };
  const body = () => [
    edited.map((p) => h("p.move", {}, `${p.name} `, h("strong", {}, p.value), " to ", h("strong", {}, values[p.path]))),
    h("p", {}, `This can move equipment in the field. ${v.name} is at ${v.text ?? "an unknown value"} ${v.unit}, which may then stand for another signal.`),
  ];
  const run = () => (v.kind.endsWith("O") && edited.length ? ask({ title: `Change ${v.name}?`, body, yes: "Save", run: save }) : save());
  /** @param {import("./types.js").Parameter} p */
  const one = (p) => h("div", { class: edited.includes(p) && "edited", title: p.description }, field(state, p.path, p.name, {
    type: p.flag ? "checkbox" : "text", shown: p.value, more: { disabled: !may("engineer") },
    hint: p.file !== null && `File: ${p.flag ? (p.file === "1" ? "on" : "off") : p.file}`,
  }));
  return section("Parameters", submitting(state, run,
    GROUPS.map(([title], i) => {
      const own = v.parameters.filter((p) => GROUPS.findIndex(([, names]) => names.test(p.name)) === i);
      return own.length > 0 && h("fieldset", {}, h("legend", {}, title),
        h("div.grid", {}, own.filter((p) => !p.flag).map(one)), h("div.grid.flags", {}, own.filter((p) => p.flag).map(one)));
    }),
    edited.length > 0 && h("div.actions.sticky", {}, h("span", {}, `${edited.length} changed`),
      h("button", { type: "button", onclick: () => (discard(), ask(undefined)) }, "Discard"), button("Save", "submit"))));
}

/** @param {string} name */
function audit(name) {
  /** @type {{data: import("./types.js").Audit[] | undefined}} */
  const { data = [] } = watch("audit", { name }, 15_000);
  return section("Recent changes", data.length === 0 ? h("p.aside", {}, "None is on record.") : h("ul.log", {}, data.map((r) => h("li", {},
    h("small", {}, `${time(r.timeMs)} · ${r.user || "server"}`),
    r.before ? `${r.target.slice(name.length + 1)}: ${r.before} to ${r.after}` : r.action,
    r.result !== "ok" && h("small", {}, `Refused: ${r.result}`)))));
}
