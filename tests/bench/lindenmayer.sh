#!/bin/sh
# Prints the seconds that npm's `lindenmayer` takes for figure 1.24e at n = 15. It is installed in a
# temporary folder, which is removed again.
set -eu
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder"
npm install --prefix . --silent --ignore-scripts lindenmayer >&2
node --max-old-space-size=8000 -e '
const LSystem = require("lindenmayer");
const system = new LSystem({axiom: "X", productions: {X: "F[+X][-X]FX", F: "FF"}});
const start = performance.now();
if (system.iterate(15).length !== 86027903) process.exit(1);
console.log((performance.now() - start) / 1000);'
