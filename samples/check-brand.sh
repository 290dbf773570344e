#!/bin/sh
# A CI gate: exits with 1, and names the files and fonts, if any text font is not Arial or Georgia.
# Usage: check-brand.sh FOLDER
deckpipe "$1" --font '*=Arial' --keep-font Georgia --check
