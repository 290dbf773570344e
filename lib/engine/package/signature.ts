import { DeckpipeError } from '../../errors.js';
import type { PackageGraph } from './package-graph.js';

/** Any change breaks a digital signature, so it goes only with the user's consent. Returns whether it did. */
export function dropSignature(graph: PackageGraph, allowed: boolean): boolean {
  const parts = graph.parts.filter(
    ({ name, contentType }) =>
      contentType.includes('package.digital-signature-') || /^_xmlsignatures\//i.test(name),
  );
  // The origin and the folders can outlive the last signature.
  if (!parts.some(({ name, contentType }) => contentType.includes('-xmlsignature') || /\.xml$/i.test(name))) {
    return false;
  }
  if (!allowed) {
    throw new DeckpipeError(
      'SIGNED',
      'the file is digitally signed, and any change would break the signature. Pass --drop-signature to remove it.',
    );
  }
  for (const part of parts) graph.remove(part);
  return true;
}
