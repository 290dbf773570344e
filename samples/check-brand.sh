#!/bin/sh
# A CI gate: exits with 1 and says what would change if a file is off brand, and with 4 if one needs a look.
# Usage: check-brand.sh FOLDER
deckpipe "$1" --config "$(dirname "$0")/rebrand.json" --check --strict
