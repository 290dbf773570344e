// samples/messy.pptx looks as a deck does after slides from several others were pasted in.
import {
  bullet,
  content,
  deck,
  fill,
  latin,
  paragraph,
  run,
  shape,
  table,
  title,
} from '../../test/support/deck.js';

const CHECKED = 'lang="en-US" dirty="0"';
const plain = (text) => run(text, CHECKED);
const pasted = (text, font) => run(text, `${CHECKED} smtClean="0"`, latin(font));
const typed = (text, font = 'Calibri') => paragraph(pasted(text, font), 'marL="0" indent="0"', '<a:buNone/>');
const PANEL = '<a:solidFill><a:schemeClr val="bg2"/></a:solidFill>';

const slides = [
  title(paragraph(pasted('Harbour ferry: winter review', 'Georgia'))) +
    content(
      [
        paragraph(
          pasted('Crossings rose by a fifth', 'Times New Roman'),
          'marL="685800" indent="-685800"',
          `<a:buClr><a:srgbClr val="C00000"/></a:buClr><a:buSzPct val="150000"/>${bullet('v', 'Wingdings')}`,
        ),
        paragraph(pasted('Most of them before nine', 'Georgia'), 'lvl="1"', bullet('o', 'Courier New')),
        typed('- The night boat pays its way'),
        typed('- Two piers need new ramps', 'DejaVu Sans'),
        paragraph(
          plain('Tickets moved to the ') + run('Quaypass', `${CHECKED} err="1"`) + plain(' app'),
          'marL="114300" indent="-114300"',
          bullet('»', 'Times New Roman'),
        ),
        paragraph(pasted('Safety audit passed', 'Cambria'), '', bullet('ü', 'Wingdings')),
      ],
      { frame: [48, 110, 500, 390] },
    ) +
    shape(
      [
        paragraph(
          run(
            'What passengers told us',
            `${CHECKED} sz="2400" b="1"`,
            fill('14406B') + latin('Times New Roman'),
          ),
        ),
        paragraph(
          run(
            'The early boat is full by the second pier, so cyclists are often left behind. Most would pay a little more for a covered deck, and nearly all asked for departure times on the shelters.',
            `${CHECKED} sz="2400"`,
            latin('Georgia'),
          ),
        ),
      ],
      { name: 'Survey', frame: [590, 120, 320, 210], look: PANEL },
    ),
  title(paragraph(plain('Next steps'))) +
    content(
      [
        typed('1. Order the ramps'),
        typed('2. Add a sailing at 7:40', 'Georgia'),
        typed('3. Put timetables in the shelters'),
      ],
      { frame: [48, 110, 864, 150] },
    ) +
    table(
      [
        [paragraph(pasted('Pier', 'Georgia')), paragraph(pasted('Work', 'Georgia'))],
        [
          paragraph(plain('North')),
          [paragraph(pasted('• New ramp', 'Times New Roman')), paragraph(plain('• Lighting'))],
        ],
      ],
      [48, 280, 600],
    ) +
    shape(paragraph(pasted('GET /sailings?pier=north', 'Courier New')), {
      name: 'Code',
      frame: [48, 440, 600, 40],
      look: PANEL,
    }),
];

const fontsUsed = [
  'Arial',
  'Calibri',
  'Cambria',
  'Courier New',
  'DejaVu Sans',
  'Georgia',
  'Times New Roman',
  'Wingdings',
];

export const messy = deck(slides, { fontsUsed });
