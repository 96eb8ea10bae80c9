// Writing, forcing and simulating, for a variable or a channel.
import { h } from "./dom.js";
import { button, command, field, form, moving, refuse, submitting } from "./forms.js";
import { short, time } from "./widgets.js";

/** @type {Record<string, string>} */
const VERBS = { write: "Write", force: "Force", simulate: "Simulate" };
const LENGTHS = [["1", "1 minute"], ["10", "10 minutes"], ["60", "1 hour"], ["480", "8 hours"], ["", "Until unforced"]];

/**
 * @param {{name: string, id: number, kind: string, text: string | null, unit?: string, at?: string, low?: number, high?: number}} target
 * @param {string[]} verbs the first is chosen to begin with
 */
export function operate(target, verbs) {
  const discrete = target.kind.startsWith("D");
  const state = form("operate", { minutes: "10", value: discrete ? "On" : "" });
  const verb = verbs.includes(state.values.verb) ? state.values.verb : verbs[0];
  const run = () => {
    const { value, minutes } = state.values;
    const body = { name: target.name, id: target.id, value, minutes, endless: !minutes };
    const go = () => command(verb, body, `${VERBS[verb]} ${target.name}: ${value} ${target.unit ?? ""}`, state);
    const length = LENGTHS.find(([key]) => key === minutes)?.[1];
    const more = verb === "force" ? (minutes ? `It goes back after ${length}.` : "The force stays until someone ends it.")
      : verb === "simulate" && "The device keeps its value for now, and may get this one when the simulation ends.";
    const { low = -Infinity, high = Infinity } = target;
    const number = Number(value.replace(",", "."));
    if (!discrete && (!value.trim() || Number.isNaN(number))) return refuse(state, "value", "give a number, as in 12.5");
    if (target.kind === "AO" && (number - low) * (number - high) > 0) return refuse(state, "value", `${target.name} takes values from ${short(low)} to ${short(high)}`);
    return moving(target, VERBS[verb], target.at ?? target.text, value, go, more);
  };
  return submitting(state, run, h("div.row", {},
    verbs.length > 1 && field(state, "verb", "Action", { options: verbs.map((each) => [each, VERBS[each]]), more: { value: verb } }),
    field(state, "value", target.unit ? `Value, ${target.unit}` : "Value", discrete ? { options: [["On", "On"], ["Off", "Off"]] } : { more: { inputmode: "decimal" } }),
    verb === "force" && field(state, "minutes", "For", { options: LENGTHS }),
    button(VERBS[verb], "submit")));
}

/** @param {{forcedBy: string, forcedUntil: number}} point */
export function forcedBy(point) {
  return `Forced by ${point.forcedBy}, ${point.forcedUntil ? `until ${time(point.forcedUntil)}` : "with no end"}`;
}

/** @param {{name: string, id: number, kind: string, text: string | null, unit?: string}} target @param {string | null} after */
export function unforce(target, after) {
  const go = () => command("unforce", { name: target.name, id: target.id }, `${target.name} is no longer forced`);
  return button("Unforce", () => moving(target, "Unforce", target.text, after, go, after === target.text && "It stays where it is. Only a force whose time runs out goes back."));
}

/** @param {{name: string, id: number, kind: string, text: string | null, unit?: string, actual: string | null}} target */
export function unsimulate(target) {
  const go = () => command("unsimulate", { name: target.name, id: target.id }, `${target.name} is no longer simulated`);
  return button("Unsimulate", () =>
    moving(target, "Unsimulate", target.actual, target.text, go, "With onChange: adopt, the output stays where it is."));
}
