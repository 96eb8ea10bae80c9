// A trend: from history if the variable is recorded, and otherwise from what this page has seen.
import { h } from "./dom.js";
import { field, form } from "./forms.js";
import { isLive, watch } from "./server.js";
import { short, time } from "./widgets.js";

/** @typedef {import("./types.js").Point} Point */

const [HEIGHT, LEFT] = [120, 44];
const SPANS = [["2", "2 minutes"], ["10", "10 minutes"], ["60", "1 hour"], ["480", "8 hours"], ["1440", "24 hours"]];
const SEEN_MS = 120_000;

/** @type {{name: string, points: Point[]}} */
let seen = { name: "", points: [] };

/** @param {import("./types.js").Faceplate} v */
function follow(v) {
  const now = Date.now();
  const value = isLive() ? v.value : null;
  if (seen.name !== v.name) seen = { name: v.name, points: [] };
  if (seen.points.at(-1)?.low !== value) seen.points.push({ time: now, low: value, high: value });
  while (seen.points[1]?.time < now - SEEN_MS) seen.points.shift();
  return [{ time: now - SEEN_MS, low: null, high: null }, ...seen.points, { time: now, low: value, high: value }];
}

/** @param {import("./types.js").Faceplate} v */
export function trend(v) {
  const state = form("trend", { minutes: "2" });
  const minutes = Number(state.values.minutes);
  /** @type {Point[]} */
  const points = v.recorded ? watch("trend", { name: v.name, minutes }, Math.max(2000, minutes * 100)).data ?? [] : follow(v);
  const { low = 0, high = 1, limits = [] } = v;
  const width = Math.max(300, (document.querySelector("aside")?.clientWidth ?? 0) - 40);
  const [start, end] = [points[0]?.time ?? 0, points.at(-1)?.time ?? 1];
  /** @param {number} at */
  const x = (at) => (LEFT + (width - LEFT) * Math.max(0, (at - start) / (end - start))).toFixed(1);
  /** @param {number} value */
  const y = (value) => Math.round(HEIGHT - 4 - (HEIGHT - 12) * Math.min(1, Math.max(0, (value - low) / (high - low))));
  const line = points.map((p, i) => p.low === null || p.high === null ? ""
    : `${typeof points[i - 1]?.low === "number" ? "V" : `M${x(p.time)} `}${y(p.low)}V${y(p.high)}H${x(points[i + 1]?.time ?? end)}`).join("");
  const ticks = v.low === undefined ? [low, high] : [low, (low + high) / 2, high];
  return [
    h("svg.trend", { viewBox: `0 0 ${width} ${HEIGHT + 16}`, role: "img", "aria-label": `The trend of ${v.name}` },
      ticks.map((tick) => [h("line", { x1: LEFT, x2: width, y1: y(tick), y2: y(tick) }),
        h("text", { x: LEFT - 6, y: y(tick) + 4, "text-anchor": "end" }, v.low === undefined ? (tick ? "On" : "Off") : short(tick))]),
      limits.map((limit) => h("line.limit", { x1: LEFT, x2: width, y1: y(limit), y2: y(limit) })),
      h("path", { d: line }),
      points.length > 0 && [h("text", { x: LEFT, y: HEIGHT + 12 }, time(start)), h("text", { x: width, y: HEIGHT + 12, "text-anchor": "end" }, time(end))]),
    v.recorded ? h("div.span", {}, field(state, "minutes", "Show", { options: SPANS })) : h("p.aside", {}, "Since this was opened. Set history: true to record it."),
  ];
}
