#!/bin/sh
# A CI gate: lists what is off brand and where, scores each file, and exits with 4 unless all are on brand.
# Usage: check-brand.sh FOLDER [BRAND.json]
deckpipe inspect "$1" --config "${2:-$(dirname "$0")/rebrand.json}" --strict
