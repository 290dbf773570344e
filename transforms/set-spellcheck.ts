import { counting, each } from '../lib/authoring/handlers.js';
import { usageError } from '../lib/errors.js';
import { defineTransform, type Element, type Part, type Visitor, type XmlTransform } from '../lib/index.js';
import { ensureChild, putChild, RUN_PROPERTIES } from '../lib/office/schema-order.js';
import { isHistory } from '../lib/office/word/elements.js';
import { builtIn } from './origin.js';

/** The last two are in the settings, and hide the marks in the whole document. */
const WORD_SWITCHES = ['w:noProof', 'w:hideSpellingErrors', 'w:hideGrammaticalErrors'];

/** Clears all that turns checking off, or sets `noProof` on all text. */
export function setSpellcheck(on: boolean): XmlTransform {
  if (typeof on !== 'boolean') throw usageError('setSpellcheck takes true or false.');
  return defineTransform({
    name: 'setSpellcheck',
    keepsLook: true,
    origin: builtIn('setSpellcheck', on),
    visit: on ? turnOn : turnOff,
  });
}

function turnOn(part: Part): Visitor {
  function remove(mark: Element): boolean {
    if (isHistory(mark)) return false;
    mark.remove();
    return true;
  }
  return {
    ...each(
      RUN_PROPERTIES,
      counting(part, (properties) => properties.set('noProof', undefined)),
    ),
    ...each(WORD_SWITCHES, counting(part, remove)),
  };
}

function turnOff(part: Part): Visitor {
  const mark = (properties: Element): boolean =>
    properties.get('noProof') !== 'true' && properties.set('noProof', 1);
  return {
    ...each(['a:r', 'a:fld'], (run) => ensureChild(run, 'a:rPr')),
    ...each(['a:rPr', 'a:endParaRPr'], counting(part, mark)),
    'w:r': counting(
      part,
      (run) => run.child('w:t') !== undefined && putChild(ensureChild(run, 'w:rPr'), { name: 'w:noProof' }),
    ),
  };
}
