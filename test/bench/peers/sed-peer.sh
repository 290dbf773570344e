#!/usr/bin/env bash
# Replaces Calibri and strips proofing with unzip, sed and zip. Only the XML is unpacked and packed again.
# Usage: sed-peer.sh OUT_DIR INPUT
set -euo pipefail
output="$1/$(basename "$2")"
work=$(mktemp -d "$1/unpacked.XXXXXX")
trap 'rm -rf "$work"' EXIT
unzip -q "$2" 'ppt/*.xml' -d "$work"
cd "$work"
find . -name '*.xml' -print0 | LC_ALL=C xargs -0 sed -i -E \
  -e 's/typeface="Calibri"( (panose|pitchFamily|charset)="[^"]*")*/typeface="Arial"/g' \
  -e 's/ (dirty|err|smtClean|smtId)="[^"]*"//g'
zip -qrD "$2" ppt --out "$output"
