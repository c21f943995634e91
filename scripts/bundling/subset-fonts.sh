#!/bin/sh
# Remakes src/playground/styles/fonts: the weights and features in use, at half the size of the packages' files.
# Needs `pip install fonttools brotli`. Run it from the project's root.
set -eu

subset() {
  package=node_modules/@fontsource-variable/$1
  out=src/playground/styles/fonts/$1
  python3 -m fontTools.varLib.instancer --quiet "$package/files/$1-latin-wght-normal.woff2" "wght=$2" -o "$out.tmp"
  python3 -m fontTools.subset "$out.tmp" --unicodes='*' --layout-features="$3" --name-IDs='*' \
    --no-hinting --flavor=woff2 --output-file="$out.woff2"
  rm "$out.tmp"
  cp "$package/LICENSE" "$out.LICENSE"
}

subset inter 400:700 kern,tnum
subset jetbrains-mono 400:700 ''
