import { defineTransform, type Element, type XmlTransform } from '../lib/index.js';
import { builtIn } from './shared/built-in.js';

/** What Office cached of its last check. `lang` and `noProof` are the author's choices, and stay. */
const CACHED_RESULTS = ['dirty', 'err', 'smtClean', 'smtId'];

/** Removes cached spelling and grammar results, so that Office checks the text afresh. */
export function stripProofing(): XmlTransform {
  return defineTransform({
    name: 'stripProofing',
    origin: builtIn('stripProofing'),
    visit(part) {
      function stripAttributes(properties: Element): void {
        for (const name of CACHED_RESULTS) if (properties.set(name, undefined)) part.count();
      }
      function remove(mark: Element): void {
        mark.remove();
        part.count();
      }
      return {
        'a:rPr': stripAttributes,
        'a:endParaRPr': stripAttributes,
        'a:defRPr': stripAttributes,
        'w:proofErr': remove,
        // Left alone, it would tell Word that the text is checked, and no typo would show.
        'w:proofState': remove,
      };
    },
  });
}
