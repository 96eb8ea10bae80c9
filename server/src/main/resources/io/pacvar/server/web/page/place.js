// The URL holds the view, its filters and what is open, so that each can be bookmarked.

/** @typedef {Record<string, string | number | undefined>} Query */

export function view() {
  return location.hash.slice(2).split("?")[0] || "variables";
}

/** @param {string} name */
export function param(name) {
  return new URLSearchParams(location.hash.split("?")[1]).get(name) ?? "";
}

/** @param {Query} query */
export function encode(query) {
  const text = new URLSearchParams(Object.entries(query).filter(([, value]) => value).map(([name, value]) => [name, String(value)])).toString();
  return text && `?${text}`;
}

/** @param {string} to @param {Query} query */
export function link(to, query = {}) {
  return `#/${to}${encode(query)}`;
}

/** This view, with some of its parameters changed. @param {Query} changes */
export function here(changes) {
  return link(view(), { ...Object.fromEntries(new URLSearchParams(location.hash.split("?")[1])), ...changes });
}

/** @param {string[]} names */
export function params(...names) {
  return Object.fromEntries(names.map((name) => [name, param(name)]));
}
