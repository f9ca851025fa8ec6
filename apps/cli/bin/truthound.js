#!/usr/bin/env node
const args = process.argv.slice(2);
const { load, optimizeLater } = require("./loader.js");
const { main, runsOtherCode } = load("usual:main");

// A plugin imports the packages itself, and must meet the very ones that the command uses.
if (runsOtherCode(args)) import("../dist/main.js").then((modules) => modules.main(args));
else {
  main(args);
  optimizeLater(true);
}
