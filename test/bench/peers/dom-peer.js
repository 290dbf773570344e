// Replaces Calibri and strips proofing with JSZip and xmldom. Usage: node dom-peer.js OUT_DIR INPUT
import { createWriteStream, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { DOMParser, XMLSerializer } from '@xmldom/xmldom';
import JSZip from 'jszip';

const [folder, input] = process.argv.slice(2);
const zip = await JSZip.loadAsync(readFileSync(input));
for (const file of Object.values(zip.files)) {
  if (!file.name.endsWith('.xml')) {
    file.options.compression = file.name.includes('/media/') ? 'STORE' : 'DEFLATE';
    continue;
  }
  const xml = await file.async('string');
  if (!/Calibri|dirty=|err=|smt/.test(xml)) continue;
  const document = new DOMParser().parseFromString(xml, 'text/xml');
  for (const element of Array.from(document.getElementsByTagName('*'))) {
    if (element.getAttribute('typeface') === 'Calibri') {
      element.setAttribute('typeface', 'Arial');
      for (const name of ['panose', 'pitchFamily', 'charset']) element.removeAttribute(name);
    } else if (/^(r|endParaR|defR)Pr$/.test(element.localName)) {
      for (const name of ['dirty', 'err', 'smtClean', 'smtId']) element.removeAttribute(name);
    }
  }
  zip.file(file.name, new XMLSerializer().serializeToString(document));
}
await pipeline(
  zip.generateNodeStream({ compression: 'DEFLATE' }),
  createWriteStream(join(folder, basename(input))),
);
