// What goes with a part or a relationship that is removed.
import t from 'tap';
import { deck, paragraph, picture, run, shape } from '../../../support/deck.js';
import { document } from '../../../support/documents.js';
import { named, soundAfter } from '../../../support/editing.js';
import { newErrors } from '../../../support/oracles.js';
import { all, parse, zip } from '../../../support/package.js';
import { folderWith, SLIDE } from '../../../support/run.js';

const IMAGE = { name: 'ppt/media/image1.png', type: 'image/png', bytes: Buffer.from('pixels') };

async function removing(t, files, prepare, extension = '.pptx') {
  const result = await soundAfter(t, files, prepare);
  t.same(
    await newErrors(folderWith(t), extension, result.input, result.bytes),
    [],
    'the validator finds no new error',
  );
  return result;
}

t.test('a master takes its entry, its layouts and its theme with it', async (t) => {
  const original = deck(shape('a'));
  const { bytes, files } = await soundAfter(t, original, async (file) => {
    const other = await file.openPackage(await zip(original));
    file.relate(
      file.main,
      file.importPart(
        other,
        other.parts.find(({ kind }) => kind === 'masters'),
      ),
      'slideMaster',
    );
  });
  t.equal(all(parse(files['ppt/presentation.xml']), 'sldMasterId').length, 2);
  const result = await removing(t, bytes, (file) =>
    file.removePart(named(file, 'ppt/slideMasters/slideMaster2.xml')),
  );
  t.same(Object.keys(result.files), Object.keys(original));
  t.equal(result.xml('ppt/presentation.xml'), original['ppt/presentation.xml']);
});

t.test('a slide takes its notes, its place in a section and the links to it', async (t) => {
  const jump = run('go', '', '<a:hlinkClick r:id="rId2" action="ppaction://hlinksldjump"/>');
  const files = deck([
    { shapes: shape(paragraph(jump)), links: [['slide', 'ppt/slides/slide2.xml']] },
    { shapes: '', notes: '<!---->' },
  ]);
  const entries = all(parse(files['ppt/presentation.xml']), 'sldId').map(
    (slide) => `<p14:sldId id="${slide.getAttribute('id')}"/>`,
  );
  files['ppt/presentation.xml'] = files['ppt/presentation.xml'].replace(
    '</p:presentation>',
    '<p:extLst><p:ext uri="{521415D9-36F7-43E2-AB2F-B90AF26B5E84}"><p14:sectionLst xmlns:p14="http://schemas.microsoft.com/office/powerpoint/2010/main">' +
      `<p14:section name="All" id="{11111111-1111-1111-1111-111111111111}"><p14:sldIdLst>${entries.join('')}</p14:sldIdLst></p14:section></p14:sectionLst></p:ext></p:extLst>$&`,
  );
  const result = await removing(t, files, (file) => file.removePart(named(file, 'ppt/slides/slide2.xml')));
  t.notMatch(Object.keys(result.files).join(), /slide2|notes/i);
  t.equal(
    all(parse(result.xml('ppt/presentation.xml')), 'sldId').length,
    2,
    'one in the list, and one in the section',
  );
  t.match(result.xml(), /<a:rPr><\/a:rPr><a:t>go/);
});

t.test('a picture takes its frame and its animation, and a shape outlives its fill', async (t) => {
  const blip = '<a:blip r:embed="rId2"/>';
  const framed = picture([0, 0, 9, 9])
    .replace('<p:blipFill/>', `<p:blipFill>${blip}</p:blipFill>`)
    .replace(/ id="\d+"/, ' id="900"');
  const filled = shape('kept', { look: `<a:blipFill>${blip}</a:blipFill>` }).replace(
    / id="\d+"/,
    ' id="901"',
  );
  const step = (id) =>
    `<p:par><p:cTn id="${id}"><p:childTnLst><p:set><p:cBhvr><p:cTn id="${id + 50}"/><p:tgtEl><p:spTgt spid="${id}"/></p:tgtEl></p:cBhvr></p:set></p:childTnLst></p:cTn></p:par>`;
  for (const animated of [[900], [900, 901]]) {
    const files = deck({ shapes: framed + filled, links: [['image', IMAGE.name]] }, { parts: [IMAGE] });
    files[SLIDE] = files[SLIDE].replace(
      '</p:sld>',
      `<p:timing><p:tnLst><p:par><p:cTn id="1" nodeType="tmRoot"><p:childTnLst>${animated.map(step).join('')}</p:childTnLst></p:cTn></p:par></p:tnLst></p:timing>$&`,
    );
    const result = await removing(t, files, (file) => file.unrelate(named(file, SLIDE), 'rId2'));
    t.notMatch(result.xml(), /<p:pic|spid="900"/);
    t.match(result.xml(), /<a:blip\/>.*kept/);
    t.same([result.xml().includes('<p:timing'), IMAGE.name in result.files], [animated.length > 1, false]);
  }
});

t.test("in Word, a header's reference goes, and a link's words stay", async (t) => {
  const body =
    '<w:p><w:hyperlink r:id="rId9"><w:r><w:t>words</w:t></w:r></w:hyperlink></w:p><w:sectPr><w:headerReference w:type="default" r:id="rId3"/></w:sectPr>';
  const files = document(body, { header: '<w:p/>' });
  const list = 'word/_rels/document.xml.rels';
  files[list] = files[list].replace(
    '</Rel',
    '<Relationship Id="rId9" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/hyperlink" Target="https://example.com" TargetMode="External"/>$&',
  );
  const remove = (file) => [
    file.removePart(named(file, 'word/header.xml')),
    file.unrelate(file.main, 'rId9'),
  ];
  const { xml } = await removing(t, files, remove, '.docx');
  t.match(
    xml('word/document.xml'),
    '<w:hyperlink><w:r><w:t>words</w:t></w:r></w:hyperlink></w:p><w:sectPr></w:sectPr>',
  );
});

t.test('a part that nothing led to in the input stays', async (t) => {
  const files = deck(['', ''], { parts: [IMAGE] });
  t.ok((await soundAfter(t, files, (file) => file.removePart(named(file, SLIDE)))).files[IMAGE.name]);
});
