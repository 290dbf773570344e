// Slide numbers and footers on a new template.
import t from 'tap';
import { applyTemplate } from 'deckpipe/transforms';
import { content, title } from '../../support/deck.js';
import { COVER, move, slideIn } from '../../support/moved.js';
import { zip } from '../../support/package.js';
import { applyStable } from '../../support/run.js';
import { brandTemplate, footer, oldDeck, slideNumber } from '../../support/template.js';

const MASTER = 'ppt/slideMasters/slideMaster1.xml';
const SLIDE = title('Fares') + content(['Crossings rose by a fifth', 'The night boat pays its way']);
const drawnNumber = (frame = [620, 505, 64, 24]) => slideNumber({ placeholder: undefined, frame });
const numbersOf = ({ shapes }) =>
  shapes.filter(({ xml }) => xml.includes('slidenum')).map(({ role, text }) => [role, text]);

t.test('a number that the old master drew goes into the new placeholder', async (t) => {
  const { slides, files, warnings } = await move(t, [SLIDE, SLIDE + slideNumber()], {
    master: { shapes: drawnNumber() },
  });
  t.same(slides.map(numbersOf), [[['sldNum', '2']], [['sldNum', '1']]], 'and no slide has two');
  t.equal(slides[0].shapes.at(-1).frame, undefined);
  t.same(numbersOf(slideIn(files, 1)), [[undefined, '1']], 'it is small print on a layout without one');
  t.same(warnings, []);
});

t.test('a slide that showed no number gets none', async (t) => {
  for (const shapes of ['', drawnNumber([800, 505, 64, 24])]) {
    t.same(numbersOf((await move(t, [SLIDE], { master: { shapes } })).slides[0]), []);
  }
  const deck = oldDeck([COVER, SLIDE], { master: { shapes: drawnNumber() } });
  deck['ppt/slides/slide2.xml'] = deck['ppt/slides/slide2.xml'].replace('<p:sld ', '$&showMasterSp="0" ');
  const { files } = await applyStable(t, deck, applyTemplate(await zip(brandTemplate())));
  t.same(numbersOf(slideIn(files, 2)), []);
});

t.test('a number that the template draws shows once', async (t) => {
  const files = brandTemplate();
  files[MASTER] = files[MASTER].replace('</p:spTree>', `${drawnNumber([860, 498, 64, 24])}$&`);
  const { slides, warnings } = await move(t, [SLIDE, SLIDE + slideNumber()], {
    master: { shapes: drawnNumber() },
    template: await zip(files),
  });
  t.same(slides.map(numbersOf), [[], []]);
  t.same(warnings, []);
});

t.test("a footer that only repeats the old master's gives way to the template's notice", async (t) => {
  async function moved(onMaster, onSlide, inTemplate) {
    const template = Object.entries(brandTemplate()).map(([name, xml]) => [
      name,
      xml.replace('>Footer<', `>${inTemplate}<`),
    ]);
    const { slides, report } = await move(t, [SLIDE + footer(onSlide)], {
      master: { shapes: footer(onMaster, { frame: [200, 505, 320, 24] }) },
      template: await zip(Object.fromEntries(template)),
    });
    const removed = Object.keys(report.details.applyTemplate.removedWords ?? {});
    return [slides[0].shapes.find(({ role }) => role === 'ftr').text, ...removed];
  }
  const [old, notice] = ['© 2019 Acme', '© 2027 Nova'];
  t.same(await moved(old, old, notice), [notice, old]);
  t.same(await moved(old, old, '© Nova &amp; Co | Internal'), ['© Nova & Co', old], 'without its marking');
  t.same(await moved(old, 'Winter review', notice), ['Winter review'], "a slide's own words stay");
  t.same(await moved('Confidential', 'Confidential', notice), ['Confidential'], 'so does a marking');
  for (const prompt of ['Titel der Präsentation', '© 20XX Nova', '© [Company]']) {
    t.same(await moved(old, old, prompt), [old], `${prompt} is a prompt`);
  }
});
