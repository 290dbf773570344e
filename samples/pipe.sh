#!/bin/sh
# A deck through two steps, with no file between them. Usage: pipe.sh < in.pptx > out.pptx
deckpipe --font 'Calibri=Arial' | deckpipe --strip-proofing
