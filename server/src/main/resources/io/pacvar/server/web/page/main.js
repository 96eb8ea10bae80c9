// The frame of the page: the status bar, the tabs, logging in, and the view that the URL names.
import { alarms } from "./alarms.js";
import { channelPanel, channels } from "./channels.js";
import { checkPanel } from "./check.js";
import { checks, report } from "./checks.js";
import { drawWith, h, patch, redraw } from "./dom.js";
import { faceplate } from "./faceplate.js";
import { forces } from "./forces.js";
import { button, clearForms, command, field, form, overlays, showQuestion, submitting } from "./forms.js";
import { here, link, param, view } from "./place.js";
import { isLive, server, sweep, watch } from "./server.js";
import { variables } from "./variables.js";
import { badges } from "./widgets.js";

const TABS = { variables: "Variables", channels: "Channels", alarms: "Alarms", forces: "Forces", checks: "Loop checks" };

/** @type {Map<string, () => import("./dom.js").Child>} */
const VIEWS = new Map(Object.entries({ variables, channels, alarms, forces, checks, report }));

/** @param {import("./types.js").Status} status */
function statusBar(status) {
  /** @param {string} letter @param {string} label @param {number} count @param {string} href */
  const counter = (letter, label, count, href) =>
    h("a.count", { href, class: !count && "none" }, badges(letter), h("b", {}, count), h("span.word", {}, count === 1 ? label.replace(/s$/, "") : label));
  const down = status.devices - status.connected;
  const tab = view() === "report" ? "checks" : view();
  return h("header", {},
    h("div.status", {},
      h("span.plant", {}, h("img", { src: "icon.svg", alt: "pacvar" }), status.plant),
      h("div.counts", {},
        counter("A", "alarms", status.alarms, link("variables", { filter: "alarms" })),
        counter("W", "warnings", status.warnings, link("variables", { filter: "warnings" })),
        counter("B", "bad", status.bad, link("variables", { filter: "bad" })),
        counter("F", "forced", status.forced, link("forces")),
        counter("S", "simulated", status.simulated, link("variables", { filter: "simulated" }))),
      h("a.devices", { href: link("channels"), class: down && "down" }, down ? `${down} of ${status.devices} devices down` : `Devices ${status.connected}/${status.devices}`),
      h("span.live", {}, isLive() ? "Live" : "Not live")),
    h("div.tabs", {},
      h("nav", { "aria-label": "Views" }, Object.entries(TABS).map(([name, label]) =>
        h("a", { href: link(name), "aria-current": name === tab && "page" }, label,
          name === "alarms" && status.unacknowledged > 0 && h("span.waiting", { title: "Unacknowledged" }, status.unacknowledged)))),
      h("span.user", {}, status.user, h("small", {}, status.role)),
      status.anonymous ? h("a.button", { href: here({ login: 1 }) }, "Log in") : button("Log out", () => command("logout", {}, ""))),
    !isLive() && h("p.banner", { role: "alert" }, status.scanning
      ? "The server cannot be reached. These values are old, and the controls are locked." : "The server's scan has stalled. These values are old."),
    status.problem && h("p.banner", { role: "alert" }, status.problem));
}

function login() {
  const state = form("login");
  const run = async () => {
    if (await command("login", state.values, "", state)) {
      clearForms();
      location.replace(here({ login: "" }));
    }
  };
  return h("main.login", { key: "login" }, h("div.card", {}, submitting(state, run,
    h("h1.plant", {}, h("img", { src: "icon.svg", alt: "" }), "pacvar"),
    field(state, "user", "User", { more: { autocomplete: "username", autocapitalize: "none", autofocus: true } }),
    field(state, "password", "Password", { type: "password", more: { autocomplete: "current-password" } }),
    h("div.actions", {}, !server.needsLogin && h("a.button", { href: here({ login: "" }) }, "Back"), h("button.primary", {}, "Log in")),
    h("small", {}, "Accounts are made on the server, with ", h("code", {}, "pacvar user add"), "."))));
}

function side() {
  const name = param("open");
  return name && (view() === "checks" ? checkPanel(name) : /^CHN?[AD][IO]\.\d+$/.test(name) ? channelPanel(name) : faceplate(name));
}

function page() {
  const { error } = watch("areas", {}, 1000);
  if (server.needsLogin || param("login")) return [login()];
  // Drawn before the status is there, so that its data is asked for at once.
  const content = h("div.split", { class: param("open") && "open" }, h("main", { key: view() }, (VIEWS.get(view()) ?? variables)()), side());
  return server.status ? [statusBar(server.status), content] : [h("main", {}, h("h1.empty", {}, error || "Connecting…"))];
}

let opened = param("open");

drawWith(() => {
  const root = /** @type {Element} */ (document.getElementById("page"));
  const closed = opened;
  opened = param("open");
  patch(root, [...page(), ...overlays()]);
  sweep();
  showQuestion();
  root.classList.toggle("offline", !isLive());
  document.title = [opened, server.status?.plant, "pacvar"].filter(Boolean).join(" · ");
  if (opened !== closed) {
    const back = [...root.querySelectorAll("main a")].find((each) => each.getAttribute("href") === here({ open: closed }));
    /** @type {HTMLElement | null | undefined} */ (opened ? root.querySelector("aside") : back)?.focus();
  }
});

addEventListener("hashchange", () => {
  clearForms();
  redraw();
});

addEventListener("keydown", (event) => {
  const typing = event.target instanceof HTMLInputElement || event.target instanceof HTMLSelectElement;
  if (event.key === "Escape" && param("open") && !document.querySelector("dialog[open]")) {
    location.assign(here({ open: "" }));
  } else if (event.key === "/" && !typing) {
    event.preventDefault();
    /** @type {HTMLElement | null} */ (document.querySelector(".search"))?.focus();
  }
});
