import js from "@eslint/js";

export default [
  js.configs.recommended,
  {
    // The scripts are joined into one, so a name may come from another file. The type check finds those that come from nowhere.
    languageOptions: { sourceType: "script" },
    rules: {
      "no-undef": "off",
      "no-unused-vars": ["error", { vars: "local", argsIgnorePattern: "^_$" }],
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      eqeqeq: "error",
      "prefer-const": "error",
    },
  },
];
