// Erases the autofit values that PowerPoint stored in folders of decks, refits, and prints the agreement.
// Usage: npm run calibrate -- FOLDER... [--misses] [--widths]
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Groups, rewrite } from 'deckpipe';
import { applyAutofit } from 'deckpipe/transforms';

/** The fonts that the model's rules were measured in. */
const BUILT_IN = /^(calibri( light)?|arial|helvetica|times new roman|courier new|cambria|georgia)$/i;
const FONT_STEPS = [1, 0.925, 0.85, 0.775, 0.7, 0.625, 0.55, 0.475, 0.4, 0.325, 0.25];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { misses: { type: 'boolean' }, widths: { type: 'boolean' } },
});
if (positionals.length === 0) {
  console.error('usage: npm run calibrate -- FOLDER... [--misses] [--widths]');
  process.exit(2);
}

/** Other programs store other values. */
async function savedByPowerPoint(path) {
  let application = '';
  const reader = {
    name: 'application',
    visit: () => ({ 'ep:Application': (element) => (application = element.text) }),
  };
  await rewrite(path, null, [reader], { parts: ['properties'] });
  return application.includes('PowerPoint');
}

function fontsOf(style, inherited) {
  return style.textBody
    .children('a:p')
    .flatMap((paragraph) =>
      paragraph
        .children('a:r')
        .map((run) => inherited.font(style.run(style.paragraph(paragraph), run.child('a:rPr')).latin)),
    );
}

function usesBuiltInFonts(style, inherited) {
  return (
    fontsOf(style, inherited).every((font) => BUILT_IN.test(font)) &&
    !/[\u0590-\u1dff\u2e80-\uffff]/.test(style.textBody.text)
  );
}

async function boxesOf(path) {
  const boxes = new Map();
  const onShapes = (name, handle) => ({
    name,
    parts: ['slides'],
    visit(part) {
      const groups = new Groups();
      return {
        ...groups.handlers,
        'p:sp': (shape) => handle(shape, part.inherited.shape(shape), part, groups),
      };
    },
  });
  const erase = onShapes('erase', (shape, style, part, groups) => {
    const { box, textBody, placeholder } = style;
    if (box.autofit === 'none' || !box.frame || !textBody?.text.trim()) return;
    // These are left, and reported, as unmeasured.
    if (box.warped || textBody.descendants('a14:m').length > 0) return;
    const where = `${path}, slide ${part.slide}, "${shape.child('p:nvSpPr', 'p:cNvPr').get('name')}"`;
    boxes.set(shape, {
      where,
      stored: box,
      isTitle: /title/i.test(placeholder?.type) && placeholder.type !== 'subTitle',
      builtIn: usesBuiltInFonts(style, part.inherited),
      fonts: new Set(fontsOf(style, part.inherited)),
      text: textBody.text,
      stretch: groups.scaleOf(shape),
      // Stretching a group refits none of its members, and a size that comes from the layout was not made for this text.
      mayBeStale:
        !shape.child('p:spPr', 'a:xfrm') ||
        Object.values(groups.scaleOf(shape)).some((scale) => Math.abs(scale - 1) > 0.01),
    });
    for (const attribute of ['fontScale', 'lnSpcReduction']) {
      textBody.child('a:bodyPr', 'a:normAutofit')?.set(attribute, undefined);
    }
    if (box.autofit === 'resize') {
      shape.child('p:spPr', 'a:xfrm', 'a:ext')?.set(box.direction === 'horz' ? 'cy' : 'cx', 0);
      if (!box.wrap) shape.child('p:spPr', 'a:xfrm', 'a:ext')?.set('cx', 0);
    }
  });
  const collect = onShapes(
    'collect',
    (shape, { box }) => boxes.has(shape) && (boxes.get(shape).computed = box),
  );
  await rewrite(path, null, [erase, applyAutofit({ mode: 'refit', installedFonts: false }), collect]);
  return [...boxes.values()];
}

const isShrunk = ({ autofit, fontScale, lineReduction }) =>
  autofit === 'shrink' && (fontScale < 1 || lineReduction > 0);
const sameStep = ({ stored, computed }) =>
  Math.abs(stored.fontScale - computed.fontScale) + Math.abs(stored.lineReduction - computed.lineReduction) <
  1e-6;
const fontStep = ({ fontScale }) => FONT_STEPS.findIndex((scale) => scale < fontScale + 0.0375);
const extent = ({ frame, direction }) => (direction === 'horz' ? frame.height : frame.width);
const sameHeight = ({ stored, computed }, scale = 1) =>
  Math.abs(extent(stored) - extent(computed) * scale) <= Math.max(1, extent(stored) * 0.02);
/** The stored height is the model's, if the group is taken as it was before someone stretched it. */
const sameUnstretched = (box) =>
  sameHeight(box, box.stored.direction === 'horz' ? box.stretch.y : box.stretch.x);

const ROWS = [
  [
    'Bodies shrunk, built-in fonts: the very same step',
    (box) => box.builtIn && !box.isTitle && isShrunk(box.stored),
    sameStep,
  ],
  [
    'Bodies at full size, built-in fonts: left so',
    (box) => box.builtIn && !box.isTitle && box.stored.autofit === 'shrink' && !isShrunk(box.stored),
    sameStep,
  ],
  [
    'Bodies shrunk, any font: within one font step',
    (box) => !box.isTitle && isShrunk(box.stored),
    (box) => Math.abs(fontStep(box.stored) - fontStep(box.computed)) <= 1,
  ],
  [
    'Titles shrunk, built-in fonts: the very same step',
    (box) => box.builtIn && box.isTitle && isShrunk(box.stored),
    sameStep,
  ],
  [
    'Titles at full size, built-in fonts: left so',
    (box) => box.builtIn && box.isTitle && box.stored.autofit === 'shrink' && !isShrunk(box.stored),
    sameStep,
  ],
  [
    'spAutoFit heights, built-in fonts: within 2% or 1 pt',
    (box) => box.builtIn && box.stored.autofit === 'resize',
    sameHeight,
  ],
  [
    '  or so before their group was stretched',
    (box) => box.builtIn && box.stored.autofit === 'resize',
    (box) => sameHeight(box) || sameUnstretched(box),
  ],
  [
    '  of those, with a size that cannot be stale',
    (box) => box.builtIn && box.stored.autofit === 'resize' && !box.mayBeStale,
    sameHeight,
  ],
];

const boxes = [];
let decks = 0;
for (const path of positionals.flatMap((folder) =>
  readdirSync(folder)
    .sort()
    .map((name) => join(folder, name)),
)) {
  if (!/\.pp[st][xm]$/i.test(path) || !(await savedByPowerPoint(path))) continue;
  boxes.push(...(await boxesOf(path)));
  decks++;
}

const describe = (box) =>
  box.autofit === 'resize'
    ? `${extent(box).toFixed(1)} pt`
    : `${+(box.fontScale * 100).toFixed(1)}/${+(box.lineReduction * 100).toFixed(1)}`;
console.log(`${decks} decks saved by PowerPoint`);
for (const [label, belongs, agrees] of ROWS) {
  const members = boxes.filter(belongs);
  const misses = members.filter((box) => !agrees(box));
  const share = members.length > 0 ? `${(100 - (100 * misses.length) / members.length).toFixed(1)}%` : '-';
  console.log(`${label.padEnd(54)} ${share.padStart(6)} of ${members.length}`);
  for (const { where, stored, computed } of values.misses ? misses : []) {
    console.log(`    ${where}: stored ${describe(stored)}, computed ${describe(computed)}`);
  }
}

/** A box that neither wraps nor has a fixed size holds PowerPoint's own measurement of its text. */
function printWidths() {
  const textWidth = ({ frame, insets }) => frame.width - insets.left - insets.right;
  const ratios = new Map();
  for (const { stored, computed, fonts, text, mayBeStale } of boxes) {
    const isMeasurement =
      stored.autofit === 'resize' && !stored.wrap && stored.direction === 'horz' && !mayBeStale;
    if (!isMeasurement || fonts.size !== 1 || !/^[ -~]{5,}$/.test(text)) continue;
    const [font] = fonts;
    ratios.set(font, (ratios.get(font) ?? new Map()).set(text, textWidth(stored) / textWidth(computed)));
  }
  console.log("\nPowerPoint's width of a text over the model's: the median, and of how many texts");
  for (const [font, byText] of [...ratios].sort(([left], [right]) => left.localeCompare(right))) {
    const sorted = [...byText.values()].sort((left, right) => left - right);
    console.log(`${font.padEnd(30)} ${sorted[sorted.length >> 1].toFixed(3)} of ${sorted.length}`);
  }
}

if (values.widths) printWidths();
