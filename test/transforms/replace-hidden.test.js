// Text that no page shows, addresses, and matches in another letter case.
import t from 'tap';
import { replaceText } from 'deckpipe/transforms';
import { deck, shape } from '../support/deck.js';
import { NS, zip } from '../support/package.js';
import { apply, applyStable, deckpipe, folderWith, SLIDE } from '../support/run.js';

const LINKS = 'ppt/slides/_rels/slide1.xml.rels';
const CORE = 'docProps/core.xml';
const messagesOf = ({ report }, wanted) =>
  report.warnings.filter(({ code }) => code === wanted).map(({ message }) => message);

function deckWith(target) {
  const core = {
    name: CORE,
    type: 'application/vnd.openxmlformats-package.core-properties+xml',
    xml: '<coreProperties xmlns="http://schemas.openxmlformats.org/package/2006/metadata/core-properties"><keywords>Acme</keywords></coreProperties>',
  };
  const files = deck(shape('Acme', { name: 'Acme logo' }) + shape('', { name: 'Acme line' }), {
    parts: [core],
  });
  const link = `<Relationship Id="link" Type="${NS.r}/hyperlink" Target="${target}" TargetMode="External"/>`;
  files[LINKS] = files[LINKS].replace('</Rel', `${link}$&`);
  files['ppt/theme/theme1.xml'] = files['ppt/theme/theme1.xml'].replace('"Plain"', '"Acme 2019"');
  return files;
}
const FILES = deckWith('https://example.org/Acme/news');
const partsWith = ({ files, xml }, word) =>
  Object.keys(files)
    .filter((name) => xml(name).includes(word))
    .sort();

t.test('each kind of place where a match stays is one warning, which says how to reach it', async (t) => {
  const result = await applyStable(t, FILES, replaceText({ Acme: 'Quay' }));
  t.same(
    messagesOf(result, 'text-left').map((message) => message.split('Add ')[1]),
    ['--replace-in links', '--replace-in properties', '--replace-in names'],
  );
});

t.test('replaceIn reaches the places that it names, and no other', async (t) => {
  const leftWith = async (...replaceIn) =>
    partsWith(await applyStable(t, FILES, replaceText({ Acme: 'Quay' }, { replaceIn })), 'Acme');
  t.same(await leftWith('links'), [CORE, SLIDE, 'ppt/theme/theme1.xml']);
  t.same(await leftWith('names'), [CORE, LINKS]);
  t.same(await leftWith('links', 'properties', 'names'), []);
  t.throws(() => replaceText({ a: 'b' }, { replaceIn: ['link'] }), /Did you mean "?links/);
});

t.test('a target stays an address', async (t) => {
  const rule = replaceText({ Acme: 'Quay & Co' }, { replaceIn: ['links'] });
  t.match((await apply(FILES, rule)).xml(LINKS), 'https://example.org/Quay%20&amp;%20Co/news');
  const host = await apply(deckWith('https://Acme.example/'), rule);
  t.match(host.xml(LINKS), 'https://Acme.example/');
  t.match(messagesOf(host, 'text-left').join(), 'is no address');
});

t.test('a rule that changes a part of an address is a warning, unless it is an address itself', async (t) => {
  const warningsFor = async (text, rules) =>
    messagesOf(await apply(deck(shape(text)), replaceText(rules, { wholeWord: true })), 'address-changed');
  t.match(await warningsFor('See Acme.org.', { Acme: 'Quay' }), [/"Acme.org" became "Quay.org"/]);
  t.match(await warningsFor('desk@Acme.example', { Acme: 'Quay' }), [/became "desk@Quay.example"/]);
  t.same(await warningsFor('See www.Acme.org', { 'Acme.org': 'quay.example' }), []);
  t.same(await warningsFor('Ask Acme. Or read Acme.pdf', { Acme: 'Quay' }), []);
});

t.test('the summary counts matches in another letter case', async (t) => {
  const cwd = folderWith(t, { 'a.pptx': await zip(deck(shape('Acme, ACME and acme'))) });
  const summaryOf = async (...flags) =>
    (await deckpipe(['a.pptx', '--replace', 'Acme=Quay', '--dry-run', ...flags], { cwd })).stderr;
  t.match(await summaryOf(), /\b2 [^\n]*--ignore-case/);
  t.notMatch(await summaryOf('--ignore-case'), '--ignore-case');
});
