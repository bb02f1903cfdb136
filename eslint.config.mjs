import js from "@eslint/js";

export default [
  js.configs.recommended,
  {
    // The files share one scope in the page, and tsc checks the names across them.
    languageOptions: { sourceType: "script" },
    rules: { "no-undef": "off", "no-unused-vars": ["error", { vars: "local" }], eqeqeq: "error", "prefer-const": "error" },
  },
];
