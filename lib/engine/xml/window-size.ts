import { limitExceeded, type Limits } from '../../limits.js';
import { NODE_STEP, type Tape } from './tape.js';

/** An element costs memory however short its tag is, and one that declares a namespace costs more. */
const LEAST_TAG_SIZE = 48;
const LEAST_SCOPE_SIZE = 256;

/** Refuses an element that is too large to hold, or that is so already before it has ended. */
export function checkWindowSize(tape: Tape, window: number, limits: Limits): void {
  const past = tape.next(window);
  let size =
    (tape.isClosed(window) ? tape.contentEnd(window) : tape.result.scanned) - tape.contentStart(window);
  if (size + ((past - window) / NODE_STEP) * LEAST_SCOPE_SIZE <= limits.windowSize) return;
  for (let node = window + NODE_STEP; node < past; node += NODE_STEP) {
    const least = tape.mayDeclare(node) ? LEAST_SCOPE_SIZE : LEAST_TAG_SIZE;
    const endTagSize = tape.end(node) - tape.contentEnd(node);
    size += Math.max(0, least - (tape.contentStart(node) - tape.start(node))) - endTagSize;
  }
  if (size > limits.windowSize) throw limitExceeded(limits, 'windowSize');
}
