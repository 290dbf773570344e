// Each imported master is stamped with its template's id, so that a second run knows it whatever else has edited it.
import type { OfficeFile, PartInfo, Visitor } from '../../../lib/index.js';

const NAMESPACE = 'urn:deckpipe:template';
const EXTENSION = '{6F1B7C52-3D0E-4A9B-9E57-D3C4A1F08B26}';

export async function stampOf(file: OfficeFile, master: PartInfo): Promise<string | undefined> {
  let id: string | undefined;
  await file.read(master, () => ({ [`{${NAMESPACE}}template`]: (stamp) => (id = stamp.get('id')) }));
  return id;
}

export const stamping = (id: string): Visitor => ({
  'p:sldMaster'(master) {
    if (!master.child('p:extLst')) master.append({ name: 'p:extLst' });
    const list = master.child('p:extLst');
    for (const extension of list?.children() ?? []) {
      if (extension.get('uri') === EXTENSION) extension.remove();
    }
    const stamp = { name: 'dp:template', attributes: { 'xmlns:dp': NAMESPACE, id } };
    list?.append({ name: 'p:ext', attributes: { uri: EXTENSION }, children: [stamp] });
  },
});
