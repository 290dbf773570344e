import t from 'tap';
import { mergeRuns, setSpellcheck } from 'deckpipe/transforms';
import { document, wordParagraph, wordRun } from '../support/documents.js';
import { all, parse } from '../support/package.js';
import { applyStable } from '../support/run.js';

const hinted = (text, fonts = '') => wordRun(text, `<w:rFonts${fonts} w:hint="eastAsia"/>`);

t.test('a hint keeps runs apart only where it picks their font', async (t) => {
  const arial = ' w:ascii="Arial"';
  const plain = (text) => wordRun(text, `<w:rFonts${arial}/>`);
  const lines = [
    wordRun('{{') + hinted('客户') + hinted('_name') + wordRun('}}'),
    plain('{{ship') + hinted('2', arial) + plain('}}'),
    hinted('“') + wordRun('”'),
    wordRun('a') + hinted('“') + wordRun('b') + wordRun('é'),
    hinted('a') + wordRun('é'),
    hinted('a', arial) + wordRun('b'),
  ];
  const { xml } = await applyStable(t, document(lines.map((runs) => wordParagraph(runs))), mergeRuns());
  const describe = (run) =>
    run.textContent + (all(run, 'rFonts')[0]?.getAttribute('w:hint') ? ' hinted' : '');
  t.same(
    all(parse(xml('word/document.xml')), 'p').map((paragraph) => all(paragraph, 'r').map(describe)),
    [['{{客户_name}}'], ['{{ship2}}'], ['“ hinted', '”'], ['a“b hinted', 'é'], ['aé'], ['a hinted', 'b']],
  );
});

t.test("turning the spell check on also ends a document's hiding of its marks", async (t) => {
  const settings = '<w:zoom w:percent="100"/><w:hideSpellingErrors/><w:hideGrammaticalErrors/>';
  const { xml } = await applyStable(t, document('Teh ferrry', { settings }), setSpellcheck(true));
  t.match(xml('word/settings.xml'), '><w:zoom w:percent="100"/></w:settings>');
});
