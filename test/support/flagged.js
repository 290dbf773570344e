// Decks whose text is fine in Courier New at 20 pt, and that `WIDER` harms. A character is 0.6 of its size wide.
import { deck, fill, latin, paragraph, run, shape } from './deck.js';
import { zip } from './package.js';

export const NO_INSETS = 'lIns="0" tIns="0" rIns="0" bIns="0"';
/** Adds 6 pt to each character's 12. */
export const WIDER = ['--set', 'run.spacing=6pt', '--autofit', 'refit'];

export const line = (text, size = 20) => paragraph(run(text, `sz="${size * 100}"`, latin('Courier New')));
export const box = (text, frame, more) => shape(line(text), { frame, body: NO_INSETS, ...more });

/** Text overflows only a box that shows. */
export const OUTLINED = `<a:ln>${fill('000000')}</a:ln>`;
export const outlined = (text, frame, more) => box(text, frame, { look: OUTLINED, ...more });

export const fine = (text = 'fine') => box(text, [50, 300, 800, 100]);
/** Its one word gets cut. */
export const tight = (more, frame = [50, 50, 130, 100]) => box('Timetables', frame, more);
/** It overflows before and after, by as much. */
export const overfull = () =>
  shape(
    ['first', 'second', 'third'].map((text) => line(text)),
    { frame: [400, 50, 200, 30], body: NO_INSETS, look: OUTLINED },
  );

export const deckOf = (...slides) => zip(deck(slides));
