// Writes the sample decks. messy.pptx looks as a deck does after slides from several others were pasted in.
import { writeFileSync } from 'node:fs';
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
} from '../test/support/deck.js';
import { zip } from '../test/support/package.js';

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

const write = async (name, files) =>
  writeFileSync(new URL(`../samples/${name}`, import.meta.url), await zip(files));
await write('messy.pptx', deck(slides, { fontsUsed }));

const sized = (text, size, more = '') =>
  paragraph(run(text, `sz="${size * 100}"${more}`, latin('+mn-lt')), 'algn="ctr"');
const BAND = '<a:solidFill><a:schemeClr val="accent4"/></a:solidFill>';

/** Tidy in its own font, and tight enough that a wider one breaks it. */
const review =
  title('Winter review: more passengers on fewer sailings') +
  content(
    [
      'Crossings rose by a fifth on every route',
      'The night boat now pays its own way',
      'Two of the five piers need new ramps',
    ],
    { frame: [48, 110, 864, 140] },
  ) +
  shape(sized('Next review in May', 28, ' b="1"'), {
    name: 'Note',
    frame: [500, 116, 412, 110],
    body: 'anchor="ctr"',
    look: BAND,
  }) +
  ['Punctuality', 'Maintenance', 'Accessibility']
    .map((label, index) =>
      shape(sized(label, 44), {
        name: label,
        frame: [48 + index * 294, 270, 276, 80],
        body: 'anchor="ctr"',
        look: PANEL,
      }),
    )
    .join('') +
  table(
    [
      ['Route', 'Sailings', 'Passengers', 'Costs', 'Revenue'],
      ['North', '9,640', '12,480,000', '48,300,000', '55,900,000'],
    ].map((row) => row.map((text) => sized(text, 32))),
    [48, 380, 864],
  );

/** What no size can mend, so that the review page has something to show: the new font has no Greek. */
const visitors =
  title('Where our visitors sail from') +
  table(
    [
      ['Port', 'Local name', 'Sailings'],
      ['Gothenburg', 'Göteborg', '388'],
      ['Piraeus', 'Πειραιάς', '212'],
      ['Antwerp', 'Antwerpen', '167'],
      ['Genoa', 'Genova', '140'],
      ['Lisbon', 'Lisboa', '96'],
      ['Copenhagen', 'København', '71'],
    ].map((row, index) => row.map((text) => sized(text, 28, index === 0 ? ' b="1"' : ''))),
    [48, 120, 620],
  ) +
  shape([sized('1,074', 54, ' b="1"'), sized('sailings from abroad', 24)], {
    name: 'Total',
    frame: [700, 120, 212, 290],
    body: 'anchor="ctr"',
    look: BAND,
  }) +
  shape(sized('Source: harbour master, November to February', 10), {
    name: 'Source',
    frame: [700, 430, 212, 20],
    look: PANEL,
  });

await write('review.pptx', deck([review, visitors], { theme: { heading: 'Calibri' } }));
