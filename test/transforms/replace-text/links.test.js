// Matches that touch links and bookmarks, and new text of two lines.
import t from 'tap';
import { replaceText } from 'deckpipe/transforms';
import { deck, paragraph, run, shape } from '../../support/deck.js';
import { document, wordField, wordParagraph, wordRun } from '../../support/documents.js';
import { newErrors, paragraphsOf } from '../../support/oracles.js';
import { all, escape, NS, parse } from '../../support/package.js';
import { apply, applyStable, folderWith, SLIDE } from '../../support/run.js';
import { SHEET, workbookOf } from '../../support/sheets.js';

const BODY = 'word/document.xml';
const wordLink = (text) => `<w:hyperlink r:id="link">${wordRun(text)}</w:hyperlink>`;
const linkedRun = (text, id = 'link') => run(text, '', `<a:hlinkClick r:id="${id}"/>`);

t.test('a link, a bookmark or a comment inside a match still holds text', async (t) => {
  const range = (kind, text) => `<w:${kind}Start w:id="1"/>${wordRun(text)}<w:${kind}End w:id="1"/>`;
  const marked = async (content, to) => {
    const { xml, report } = await apply(document(wordParagraph(content)), replaceText({ 'Old Harbour': to }));
    const text = xml(BODY)
      .replace(/<w:(hyperlink|\w+Start) [^>]*>/g, '[')
      .replace(/<\/w:hyperlink>|<w:\w+End [^>]*>/g, ']');
    return text.replace(/<[^>]*>|\r\n/g, '') + '!'.repeat(report.warnings.length);
  };
  t.equal(await marked(wordRun('At Old ') + wordLink('Harbour') + wordRun('.'), 'Quay Co'), 'At [Quay Co].');
  t.equal(await marked(wordRun('Old ') + range('bookmark', 'Harbour '), 'Quay Co'), '[Quay Co ]');
  t.equal(await marked(wordRun('Old ') + range('commentRange', 'Harbour'), 'Quay Co'), '[Quay Co]');
  t.equal(await marked(wordRun('Old ') + wordLink('Harbour tours'), 'Quay Co'), 'Quay Co[ tours]');
  t.equal(await marked(range('bookmark', 'Old') + wordLink(' Harbour'), 'Quay and Co'), '[Quay ][and Co]');
  t.equal(await marked(range('bookmark', 'Old') + wordLink(' Harbour'), 'Quay'), '[Old][ Harbour]!');
  t.equal(await marked(wordRun('At Old ') + wordLink('Harbour'), ''), 'At ', 'deleting takes the link along');

  const slide = deck(shape(paragraph(run('Old ') + linkedRun('Har') + linkedRun('bour') + run('.'))));
  t.match(
    (await applyStable(t, slide, replaceText({ 'Old Harbour': 'Quay Co' }))).xml(),
    paragraph(linkedRun('Quay Co') + run('.')),
  );
});

t.test('a target that is shown as text follows it, in all three formats', async (t) => {
  const formats = [
    [BODY, (text) => document(wordParagraph(wordLink(text)))],
    [SLIDE, (text) => deck(shape(paragraph(linkedRun(text.slice(0, 5)) + linkedRun(text.slice(5)))))],
    [
      SHEET,
      (text) => workbookOf([[text]], { after: '<hyperlinks><hyperlink ref="A1" r:id="link"/></hyperlinks>' }),
    ],
  ];
  const rules = { 'old.example': 'new.example', Old: 'New', Acme: 'Quay Co' };
  for (const [shown, target, expected, warnings = 0] of [
    ['https://old.example/a', 'https://old.example/a', 'https://new.example/a'],
    [
      'See www.old.example.',
      'http://www.old.example/?from=old.example',
      'http://www.new.example/?from=old.example',
      1,
    ],
    ['Old.example/a', 'https://www.old.example/a', 'https://www.New.example/a'],
    ['desk@old.example', 'mailto:desk@old.example?subject=Old', 'mailto:desk@new.example?subject=Old', 1],
    ['Old prices', 'https://old.example/Old', 'https://old.example/Old', 1],
    ['old.example', 'https://old.example.org/', 'https://old.example.org/', 1],
    ['www.Acme.example', 'https://www.acme.example', 'https://www.acme.example', 1],
  ]) {
    const warningsOf = ({ warnings }) => warnings.filter(({ code }) => code === 'text-left').length;
    for (const [part, build] of formats) {
      const list = part.replace(/[^/]*$/, '_rels/$&.rels');
      const link = `<Relationship Id="link" Type="${NS.r}/hyperlink" Target="${escape(target)}" TargetMode="External"/>`;
      const files = build(shown);
      files[list] = (
        files[list] ??
        '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"></Relationships>'
      ).replace('</Rel', `${link}$&`);
      const { xml, report } = await apply(files, replaceText(rules));
      t.same(
        [
          all(parse(xml(list)), 'Relationship')
            .at(-1)
            .getAttribute('Target'),
          warningsOf(report),
        ],
        [expected, warnings],
        `${part}: ${shown}`,
      );
    }
    const field = await apply(
      document(wordParagraph(wordField(`HYPERLINK "${target}" \\t "_top"`, shown))),
      replaceText(rules),
    );
    t.same([/HYPERLINK "(.*?)"/.exec(field.xml(BODY))[1], warningsOf(field.report)], [expected, warnings]);
  }
});

t.test('new text may have several lines', async (t) => {
  const rule = replaceText({ '[TO]': 'Pier Road\nSaltby', '[GAP]': '\n\n' });
  const described = shape(paragraph(run('To: [TO].[GAP]', 'b="1"') + run('[GAP]end'))).replace(
    'name="Box"',
    '$& descr="[TO]"',
  );
  const word = document(wordParagraph(wordRun('To: [TO].[GAP]', '<w:b/>') + wordRun('[GAP]end')));
  for (const [files, part, extension, more] of [
    [deck(described), SLIDE, '.pptx', /descr="Pier Road Saltby".*<a:rPr b="1"><\/a:rPr><a:t>Saltby/],
    [word, BODY, '.docx', /<w:b\/>(?!.*<w:r>.*Saltby)/],
  ]) {
    const { xml, input, bytes } = await applyStable(t, files, rule);
    t.same(paragraphsOf(xml(part)), ['To: Pier Road\nSaltby.\n\n\n\nend']);
    t.notMatch(xml(part).replace(/^.*\r\n/, ''), '\n', 'a line feed would show as a space');
    t.match(xml(part), more);
    t.same(await newErrors(folderWith(t), extension, input, bytes), []);
  }
});
