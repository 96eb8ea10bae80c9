// Run from the server module, so that the page's scripts are in reach. See package.json.
import js from "@eslint/js";
import globals from "globals";

const markup = ["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property, message: "Users' text must stay text." }));

export default [
  js.configs.recommended,
  { files: ["src/test/node/*.js"], languageOptions: { globals: globals.node } },
  { files: ["src/test/node/page*.js"], languageOptions: { globals: globals.browser } },
  {
    files: ["src/main/**/*.js"],
    languageOptions: { globals: globals.browser },
    rules: { eqeqeq: "error", "no-eval": "error", "no-restricted-properties": ["error", ...markup] },
  },
];
