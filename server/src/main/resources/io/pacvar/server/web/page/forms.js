// Forms, the question before an output moves, and the word on how a command went.
import { h, redraw } from "./dom.js";
import { isLive, send } from "./server.js";

/**
 * @typedef {import("./dom.js").Child} Child
 * @typedef {{id: string, values: Record<string, string>, errors: Record<string, string>, busy: boolean}} Form
 * @typedef {{title: string, body: () => Child, yes: string, run: () => unknown}} Question
 */

/** @type {Map<string, Form>} */
const forms = new Map();

/** @type {Question | undefined} */
let question;
let notice = { text: "", bad: false, timer: 0 };

/** The state of a form, made on first use. @param {string} key @param {Record<string, string>} values */
export function form(key, values = {}) {
  const found = forms.get(key) ?? { id: `f${forms.size}`, values, errors: {}, busy: false };
  forms.set(key, found);
  return found;
}

/** Forgets what was typed, so that it cannot be sent to something else. */
export function clearForms() {
  forms.clear();
  question = undefined;
  if (notice.bad) tell("", false);
}

/**
 * @param {Form} state @param {string} name @param {Child} label
 * @param {{type?: string, options?: string[][], shown?: string, hint?: Child, more?: Record<string, unknown>}} [how]
 *   shown is the value until one is typed
 */
export function field(state, name, label, { type = "text", options, shown = "", hint, more } = {}) {
  const id = `${state.id}-${name}`;
  const value = state.values[name] ?? shown;
  const error = state.errors[name];
  const check = type === "checkbox";
  const props = {
    id, ...(check ? { checked: value === "1" } : { value }), ...more,
    "aria-invalid": error && "true", "aria-describedby": error && `${id}-error`,
    /** @param {{target: HTMLInputElement}} event */
    oninput({ target }) {
      state.values[name] = check ? String(Number(target.checked)) : target.value;
      delete state.errors[name];
      redraw();
    },
  };
  return h("div.field", { class: check && "check", key: name },
    h("label", { for: id }, label),
    options ? h("select", props, options.map(([key, words]) => h("option", { value: key }, words))) : h("input", { type, autocomplete: "off", ...props }),
    hint && h("small", {}, hint),
    error && h("p.error", { id: `${id}-error`, role: "alert" }, sentence(error)));
}

/** @param {Form} state @param {() => unknown} run @param {Child[]} children */
export function submitting(state, run, ...children) {
  /** @param {Event} event */
  const onsubmit = (event) => {
    event.preventDefault();
    if (!state.busy) run();
  };
  return h("form", { onsubmit, novalidate: true }, children);
}

/** A control that is locked while the page is not live. @param {string} label @param {(() => unknown) | "submit"} action */
export function button(label, action, primary = action === "submit") {
  return h("button", { class: primary && "primary", key: label, disabled: !isLive(), ...(action === "submit" ? {} : { type: "button", onclick: action }) }, label);
}

/**
 * Sends a command, and shows a refusal beside the field that is to blame. Resolves to whether it was taken.
 * @param {string} path @param {Record<string, unknown>} body @param {string} done @param {Form} [state]
 */
export async function command(path, body, done, state) {
  if (state) state.busy = true;
  const { error, fields = {} } = await send(path, body);
  if (state) Object.assign(state, { busy: false, errors: fields });
  const beside = state && Object.keys(fields).length > 0;
  tell(beside ? "" : error ? sentence(error) : done, Boolean(error));
  return !error;
}

/** Turns a value down without sending it. @param {Form} state @param {string} name @param {string} reason */
export function refuse(state, name, reason) {
  state.errors = { [name]: reason };
  redraw();
}

/** @param {string} text */
function sentence(text) {
  return text.replace(/^[a-z]+ /, (word) => word[0].toUpperCase() + word.slice(1));
}

/** @param {string} text @param {boolean} bad */
function tell(text, bad) {
  clearTimeout(notice.timer);
  notice = { text, bad, timer: bad ? 0 : setTimeout(() => tell("", false), 4000) };
  if (!text) clearTimeout(notice.timer);
  redraw();
}

/** @param {Question | undefined} next */
export function ask(next) {
  question = next;
  redraw();
}

/**
 * Runs an action, but asks first if it may move an output.
 * @param {{name: string, kind: string, unit?: string}} target @param {string} verb
 * @param {string | null} from @param {string | null} to @param {() => unknown} run @param {Child} [more]
 */
export function moving(target, verb, from, to, run, more) {
  if (!target.kind.endsWith("O")) return run();
  /** @param {string | null} text */
  const amount = (text) => h("strong", {}, text === null ? "unknown" : `${text} ${target.unit ?? ""}`);
  const body = () => [h("p.move", {}, amount(from), h("span", {}, " to "), amount(to)), h("p", {}, "This can move equipment in the field. ", more)];
  return ask({ title: `${verb} ${target.name}?`, body, yes: verb, run: () => (ask(undefined), run()) });
}

export function overlays() {
  // An answer must not wait for the server to come back.
  if (!isLive()) question = undefined;
  const asked = question;
  return [
    h("div.notices", { role: "status" }, notice.text && h("p.notice", { class: notice.bad && "bad" }, notice.text,
      notice.bad && h("button", { type: "button", onclick: () => tell("", false) }, "Dismiss"))),
    h("dialog", { "aria-labelledby": asked && "question", oncancel: () => ask(undefined) }, asked && submitting(form("question"), asked.run,
      h("h2", { id: "question" }, asked.title), asked.body(),
      h("div.actions", {}, h("button", { type: "button", onclick: () => ask(undefined) }, "Cancel"), button(asked.yes, "submit")))),
  ];
}

/** Opens or closes the dialog once it is drawn. */
export function showQuestion() {
  const dialog = document.querySelector("dialog");
  if (question && dialog?.open === false) dialog.showModal();
  if (!question && dialog?.open) dialog.close();
}
