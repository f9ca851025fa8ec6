// What the packages' build and the command's have in common.

/** Half of zod is its translations, and Truthound words its own errors. */
export const englishZod = {
  name: "english-zod",
  setup: ({ onLoad }) =>
    onLoad({ filter: /zod.v4.locales.index\.js$/ }, () => ({ contents: 'export { default as en } from "./en.js";' })),
};

/** The build of yaml that Node would pick is CommonJS, which cannot be inlined into a module. */
export const YAML_AS_MODULE = "./node_modules/yaml/browser/index.js";

export const sourceOf = (built) => built.replace("dist", "src").replace(/js$/, "ts");
