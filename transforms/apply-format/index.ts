import { defineTransform, type OfficeFile, type XmlTransform } from '../../lib/index.js';
import { builtIn } from '../shared/built-in.js';
import { formatHandlers } from './handlers.js';
import { TARGETS, type Target } from './property.js';
import { readRequests, type FormatOptions, type Requests } from './requests.js';

/** Writes formatting properties, or removes local ones so that the template shows through. */
export function applyFormat(options: FormatOptions): XmlTransform {
  const requests = readRequests(options);
  return defineTransform({
    name: 'applyFormat',
    origin: builtIn('applyFormat', options),
    prepare: (file) => warnOfMisses(file, requests),
    visit: (part) => formatHandlers(part, requests),
  });
}

function warnOfMisses(file: OfficeFile, requests: Record<Target, Requests>): void {
  if (file.format === 'excel') {
    file.warn('not-applicable', 'in a workbook, --set and --clear reach charts and drawings, but not cells');
  }
  const language = file.format === 'word' ? 'word' : 'drawing';
  // Word's text boxes take the body properties of DrawingML.
  for (const target of TARGETS.filter((name) => name !== 'body')) {
    for (const property of requests[target].set.keys()) {
      if (!property[language]) {
        file.warn('not-applicable', `${target}.${property.name} does not exist in this kind of file`);
      }
    }
  }
}
