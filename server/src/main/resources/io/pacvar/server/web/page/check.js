// One loop check, step by step.
import { stepText, verdict } from "./checks.js";
import { h } from "./dom.js";
import { button, command, field, form, moving, submitting } from "./forms.js";
import { may, server, watch } from "./server.js";
import { gauge, panel, section, time } from "./widgets.js";

/** @typedef {import("./types.js").Check} Check */
/** @typedef {import("./types.js").Run} Run */

/** @type {Record<string, string>} */
const HOW = {
  AI: "You apply each signal at the instrument, and the server takes the reading.",
  DI: "You work the device in the field, and the server watches for both states.",
  AO: "The server forces each value for a time, and you say what the field did. The output then goes back.",
  DO: "The server forces each state for a time, and you say what the field did. The output then goes back.",
};

/** @param {string} name */
export function checkPanel(name) {
  /** @type {{data: Check | undefined, error: string}} */
  const { data: v, error } = watch("check", { name });
  if (!v) return panel(name, error || "Loading…");
  return panel(name, [v.description && `${v.description} · `, verdict(v.standing)],
    gauge(v),
    v.standing === "stale" && h("p.reason", {}, "Its node, range or inversion has changed since the last check."),
    v.check ? running(v, v.check) : may("engineer") && section("New check", v.wired ? start(v) : h("p", {}, "It takes no signal from a device.")),
    v.results.length > 0 && section("Results", h("ul.log", {}, v.results.map((result) => h("li", {},
      h("small", {}, verdict(result.passed ? "passed" : "failed"), ` ${time(result.time, true)} · ${result.user}`),
      result.steps.map((step) => h("div.line", {}, h("b", {}, step.label), verdict(step.verdict), h("span", {}, stepText(step, v.unit)))),
      result.comment && h("small", {}, `Comment: ${result.comment}`))))));
}

/** @param {Check} v */
function start(v) {
  const state = form("start", { points: "0, 50, 100", tolerance: "1", seconds: "60" });
  const run = () => command("check/start", { name: v.name, id: v.id, ...state.values, wireBreak: state.values.wireBreak === "1" }, "", state);
  return submitting(state, run, h("p", {}, HOW[v.kind]),
    h("div.row", {},
      v.kind.startsWith("A") && field(state, "points", "Steps, % of range"),
      v.kind === "AI" && field(state, "tolerance", "Tolerance, % of span"),
      v.kind.endsWith("O") && field(state, "seconds", "Each force lasts, s")),
    v.kind === "AI" && field(state, "wireBreak", "Also test a wire break", { type: "checkbox" }),
    h("div.actions", {}, button("Start check", "submit")));
}

/** @param {Check} v @param {Run} check */
function running(v, check) {
  const own = may("engineer") && check.user === server.status?.user;
  const id = { name: v.name, id: v.id };
  const state = form("finish", { comment: "" });
  const passed = check.steps.every((step) => step.verdict === "passed");
  /** @param {() => unknown} run */
  const ending = (run) => (v.forcedUntil ? moving(v, "Return", v.at ?? v.text, check.before, run, "That ends the check.") : run());
  const finish = () => ending(async () => {
    if (await command("check/finish", { ...id, ...state.values }, `${v.name}: recorded as ${passed ? "passed" : "failed"}`, state)) state.values.comment = "";
  });
  return section(own ? "Check under way" : `${check.user} is checking it`,
    h("ol.steps", {}, check.steps.map((step, i) => h("li", { class: i === check.next && "next" },
      h("div.line", {}, h("b", {}, step.label), verdict(step.verdict), h("span", {}, stepText(step, v.unit))),
      own && i === check.next && prompt(v, check)))),
    submitting(state, finish,
      own && field(state, "comment", "Comment"),
      h("div.actions", {},
        may("engineer") && button("Cancel check", () => ending(() => command("check/cancel", id, "The check is cancelled"))),
        own && (passed ? button("Record as passed", "submit") : button("Record as failed", finish)))));
}

/** What the person does for the next step. @param {Check} v @param {Run} check */
function prompt(v, check) {
  const step = check.steps[check.next];
  const id = { name: v.name, id: v.id, step: check.next };
  const amount = `${step.expected} ${v.unit}`.trim();
  const calibrator = v.calibrator && button("Apply with demo calibrator", () => command("check/calibrate", id, ""));
  /** @param {string} words @param {import("./dom.js").Child[]} buttons */
  const say = (words, ...buttons) => [h("p", {}, words), h("div.actions", {}, buttons)];
  if (v.kind === "DI") return say(`Put the device into the state that reads ${step.expected}.`, calibrator);
  if (v.kind === "AI") {
    return say(step.expected ? `Apply ${amount} at the instrument, and let the value settle.` : "Open the loop at the instrument, and wait for the value to turn bad.",
      calibrator, button("Take reading", () => command("check/measure", id, ""), true));
  }
  if (!check.driving) {
    const drive = () => moving(v, "Force", v.at ?? v.text, step.expected, () => command("check/drive", id, ""), "It goes back when the check ends, or its time does.");
    return say("Make sure that it is safe to move.", button(`Force to ${amount}`, drive, true));
  }
  /** @param {boolean} passed */
  const answer = (passed) => () => {
    const go = () => command("check/confirm", { ...id, passed }, "");
    return check.next === check.steps.length - 1 ? moving(v, "Return", v.at ?? v.text, check.before, go, "That was the last step.") : go();
  };
  return say(`Did the field go to ${amount}? The force ends at ${time(v.forcedUntil)}.`, button("No", answer(false)), button("Yes", answer(true), true));
}
