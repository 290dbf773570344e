// The demo's deck, in the old brand.
import {
  connector,
  content,
  fill,
  latin,
  paragraph,
  run,
  shape,
  table,
  title,
  transform,
} from '../../test/support/deck.js';
import { NS, xmlns } from '../../test/support/package.js';
import { pic } from '../../test/support/pictures.js';
import {
  coverTitle,
  footer,
  oldDeck,
  panel,
  slideNumber,
  subtitle,
  themed,
} from '../../test/support/template.js';
import { oldLogo } from './logos.js';

export const OLD_THEME = {
  heading: 'Times New Roman',
  body: 'Times New Roman',
  palette: {
    dk1: '222222',
    dk2: '8B1A1A',
    lt2: 'F1E3C2',
    accent1: '8B1A1A',
    accent2: 'B8860B',
    accent3: '556B2F',
    accent4: 'E3C77B',
  },
};

const centred = (text, size, color, more = '') =>
  paragraph(
    run(text, `sz="${100 * size}"${more}`, themed(color) + latin('Times New Roman')),
    'marL="0" indent="0" algn="ctr"',
    '<a:buNone/>',
  );
const FOOTERS = footer('Harbour Ferries, winter review') + slideNumber();

const cache = (kind, values) =>
  `<c:${kind}Lit><c:ptCount val="${values.length}"/>${values.map((value, index) => `<c:pt idx="${index}"><c:v>${value}</c:v></c:pt>`).join('')}</c:${kind}Lit>`;
const axis = (kind, id, other, isHidden) =>
  `<c:${kind}Ax><c:axId val="${id}"/><c:scaling/><c:delete val="${Number(isHidden)}"/><c:axPos val="${isHidden ? 'l' : 'b'}"/><c:majorTickMark val="none"/><c:minorTickMark val="none"/><c:tickLblPos val="nextTo"/><c:crossAx val="${other}"/></c:${kind}Ax>`;
const shows = ['LegendKey', 'Val', 'CatName', 'SerName', 'Percent', 'BubbleSize']
  .map((what) => `<c:show${what} val="${Number(what === 'Val')}"/>`)
  .join('');
const CHART =
  `<c:chartSpace ${xmlns('c', 'a')}><c:roundedCorners val="0"/><c:chart><c:autoTitleDeleted val="1"/><c:plotArea><c:barChart><c:barDir val="col"/><c:varyColors val="0"/>` +
  `<c:ser><c:idx val="0"/><c:order val="0"/><c:spPr>${themed('accent1')}</c:spPr><c:dLbls>${shows}</c:dLbls><c:cat>${cache('str', ['Nov', 'Dec', 'Jan', 'Feb'])}</c:cat><c:val>${cache('num', [212, 268, 305, 388])}</c:val></c:ser>` +
  `<c:gapWidth val="50"/><c:axId val="1"/><c:axId val="2"/></c:barChart>${axis('cat', 1, 2, false)}${axis('val', 2, 1, true)}</c:plotArea></c:chart>` +
  '<c:spPr><a:noFill/><a:ln><a:noFill/></a:ln></c:spPr><c:txPr><a:bodyPr/><a:p><a:pPr><a:defRPr sz="1600"/></a:pPr></a:p></c:txPr></c:chartSpace>';
const chartFrame =
  '<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="900" name="Chart"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr>' +
  `${transform([370, 130, 320, 320]).replaceAll('a:xfrm', 'p:xfrm')}<a:graphic><a:graphicData uri="${NS.c}"><c:chart ${xmlns('c')} r:id="rId2"/></a:graphicData></a:graphic></p:graphicFrame>`;

const ARROW = `<a:ln w="38100">${themed('tx2')}<a:tailEnd type="triangle"/></a:ln>`;
const step = ([name, detail], index) =>
  shape(centred(name, 28, 'bg1', ' b="1"'), {
    name,
    frame: [36 + 232 * index, 160, 184, 100],
    geometry: 'roundRect',
    body: 'anchor="ctr"',
    look: themed('accent1'),
  }) +
  shape(centred(detail, 22, 'tx1'), {
    name: 'Detail',
    frame: [36 + 232 * index, 276, 184, 120],
    body: 'anchor="ctr"',
    look: themed('bg2'),
  }) +
  (index < 2 ? connector([224 + 232 * index, 210, 40, 0]).replace('</p:spPr>', `${ARROW}$&`) : '');

const PORTS = [
  ['Port', 'Local name', 'Sailings'],
  ['Gothenburg', 'Göteborg', '388'],
  ['Piraeus', 'Πειραιάς', '212'],
  ['Antwerp', 'Antwerpen', '167'],
  ['Genoa', 'Genova', '140'],
  ['Lisbon', 'Lisboa', '96'],
];
let cell = 0;
const ports = table(
  PORTS.map((row, index) =>
    row.map((text) => centred(text, 24, index === 0 ? 'bg1' : 'tx1', index === 0 ? ' b="1"' : '')),
  ),
  [40, 140, 640],
)
  .replaceAll('h="381000"', 'h="635000"')
  .replaceAll('<a:tcPr/>', () => {
    const row = Math.floor(cell++ / 3);
    return `<a:tcPr anchor="ctr">${themed(row === 0 ? 'accent1' : row % 2 ? 'bg1' : 'bg2')}</a:tcPr>`;
  });

export const deck = oldDeck(
  [
    coverTitle('Harbour Ferries winter review', { frame: [36, 170, 648, 90] }) +
      subtitle(
        [centred('More passengers on fewer sailings', 26, 'tx1'), centred('Board meeting, March', 26, 'tx1')],
        { frame: [100, 280, 520, 110] },
      ),
    {
      shapes:
        title('Crossings rose every month') +
        content(
          [
            'Harbour Ferries carried a fifth more passengers',
            'The night boat now pays its own way',
            'Nine in ten sailings left on time',
            'Two of the five piers need new ramps',
          ],
          { frame: [36, 130, 320, 330] },
        ) +
        chartFrame +
        FOOTERS,
      chart: CHART,
    },
    {
      layout: 'Empty',
      shapes:
        shape(centred('From ticket to deck', 36, 'tx2', ' b="1"'), {
          name: 'Heading',
          frame: [36, 30, 648, 56],
        }) +
        [
          ['Book', 'In the Harbour Ferries app'],
          ['Scan', 'At the gate, without a queue'],
          ['Sail', 'Every twenty minutes'],
        ]
          .map(step)
          .join(''),
    },
    title('Where our visitors sail from') + ports + FOOTERS,
  ],
  {
    theme: OLD_THEME,
    pictures: { logo: oldLogo },
    master: {
      background: fill('FBF5E4'),
      marker: '♦',
      shapes:
        panel([0, 0, 720, 14], themed('accent1')) +
        panel([0, 486, 720, 4], themed('accent2')) +
        pic('logo', [24, 496, 152, 38]),
    },
  },
);
