#!/bin/sh
# Exports each kind of surface as GLB and fails on any error or warning of Khronos's validator.
set -eu
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
for example in abop-2.8a oak forest topiary abop-1.26 hilbert3d rose coral; do
    "$1" export "$example" -o "$folder/$example.glb" --height 10
done
cd "$folder"
npm install --prefix . --silent --ignore-scripts gltf-validator
node -e '
const validator = require("gltf-validator"), fs = require("fs");
for (const name of process.argv.slice(1))
    validator.validateBytes(new Uint8Array(fs.readFileSync(name))).then(({issues}) => {
        console.log(name + ": " + issues.numErrors + " errors, " + issues.numWarnings + " warnings");
        if (issues.numErrors + issues.numWarnings) {
            console.log(issues.messages.slice(0, 5));
            process.exitCode = 1;
        }
    });' ./*.glb
