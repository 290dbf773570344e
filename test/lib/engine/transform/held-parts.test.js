// The theme and styles of a document are held once they are read ahead. Nothing else may show that.
import t from 'tap';
import { defineTransform } from 'deckpipe';
import { rewriteColors, rewriteFonts } from 'deckpipe/transforms';
import { document } from '../../../support/documents.js';
import { apply } from '../../../support/run.js';

const STYLES = 'word/styles.xml';
const readsStyles = (visitor) =>
  defineTransform({
    name: 'readsStyles',
    parts: [],
    prepare: (file) =>
      file.readAhead(
        file.parts.find(({ name }) => name === STYLES),
        () => visitor,
      ),
    visit: () => undefined,
  });

async function assertSame(t, files, before, after = []) {
  const plain = await apply(files, [...before, readsStyles(undefined), ...after]);
  const held = await apply(files, [
    ...before,
    readsStyles({ 'w:style': (style) => style.remove() }),
    ...after,
  ]);
  t.same(held.bytes, plain.bytes);
  t.same(held.report, plain.report);
  t.equal(held.report.status, 'changed');
  return held;
}

t.test("the reader's edits are not kept, and the others are counted once", async (t) => {
  const { xml } = await assertSame(
    t,
    document('Text'),
    [rewriteFonts({ Cambria: 'Georgia' })],
    [rewriteFonts({ Georgia: 'Inter' })],
  );
  t.match(xml(STYLES), 'w:ascii="Inter"');
});

t.test('the reader gets the edits so far, and what was read', async (t) => {
  const fonts = [];
  const reader = readsStyles({ 'w:style': (style) => fonts.push(style.child('w:rPr', 'w:rFonts')) });
  await apply(document('Text'), [
    rewriteFonts({ Cambria: 'Georgia' }),
    reader,
    rewriteFonts({ Georgia: 'Inter' }),
  ]);
  t.same(
    fonts.flatMap((each) => [each.asRead().get('w:ascii'), each.get('w:ascii')]),
    ['Cambria', 'Georgia'],
  );
});

t.test('a part keeps its encoding', async (t) => {
  const files = document('Text');
  files[STYLES] = Buffer.from(`\ufeff${files[STYLES].replace('UTF-8', 'UTF-16')}`, 'utf16le');
  await assertSame(t, files, [rewriteFonts({ Cambria: 'Georgia' })]);
});

t.test('edits that depend on the theme follow a later change to it', async (t) => {
  const styles = '<w:style w:styleId="Red"><w:rPr><w:color w:val="8B1A1A"/></w:rPr></w:style>';
  const recolorsTheme = defineTransform({
    name: 'recolorsTheme',
    parts: ['themes'],
    visit: () => ({ 'a:accent1': (slot) => slot.firstElement.set('val', '006644') }),
  });
  const { xml } = await assertSame(
    t,
    document('Text', { styles }),
    [rewriteColors({ '8B1A1A': 'accent1' })],
    [recolorsTheme],
  );
  t.match(xml(STYLES), 'w:val="006644" w:themeColor="accent1"');
});
