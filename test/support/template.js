// Builds presentations with several layouts: templates to move to, and decks to move. Lengths are in points.
import { bullet, content, paragraph, shape, textDefaults, themeXml, title, tree } from './deck.js';
import { filesOf, xmlns } from './package.js';
import { pic, withPictures } from './pictures.js';

const ROOT = xmlns('a', 'r', 'p');
const MASTER = 'ppt/slideMasters/slideMaster1.xml';
const emu = (points) => Math.round(points * 12700);

export const themed = (name) => `<a:solidFill><a:schemeClr val="${name}"/></a:solidFill>`;
export const panel = (frame, look, geometry) => shape('', { name: 'Panel', frame, look, geometry });
export const subtitle = (lines, options) =>
  shape(lines, { name: 'Subtitle', placeholder: 'type="subTitle" idx="1"', ...options });
export const coverTitle = (lines, options) => title(lines, { placeholder: 'type="ctrTitle"', ...options });
export const footer = (text, options) =>
  shape(text, { name: 'Footer', placeholder: 'type="ftr" idx="11"', ...options });
export const slideNumber = (options) =>
  shape(
    paragraph('<a:fld id="{B6F15528-21DE-4FAA-801E-634DDDAF4B2B}" type="slidenum"><a:t>1</a:t></a:fld>'),
    {
      name: 'Number',
      placeholder: 'type="sldNum" idx="12"',
      ...options,
    },
  );
export const plainLevel = (size, color, align = 'l') =>
  `<a:lvl1pPr marL="0" indent="0" algn="${align}"><a:buNone/><a:defRPr sz="${100 * size}">${themed(color)}<a:latin typeface="${size > 30 ? '+mj' : '+mn'}-lt"/></a:defRPr></a:lvl1pPr>`;

const withBackground = (xml, fill) =>
  fill ? xml.replace('<p:spTree>', `<p:bg><p:bgPr>${fill}<a:effectLst/></p:bgPr></p:bg>$&`) : xml;

function masterXml(
  { shapes, background, isDark, titleSize = 30, titleAlign = 'l', bodySize = 22, marker = '•' },
  layouts,
) {
  const levels = [0, 1, 2].map(
    (level) =>
      `<a:lvl${level + 1}pPr marL="${emu(22 + 26 * level)}" indent="${emu(-22)}"><a:spcBef><a:spcPts val="900"/></a:spcBef>` +
      `<a:buClr><a:schemeClr val="accent1"/></a:buClr>${bullet(marker, 'Arial')}${textDefaults(bodySize - 3 * level, 'tx1', '+mn')}</a:lvl${level + 1}pPr>`,
  );
  const [ground, ink] = isDark ? ['dk', 'lt'] : ['lt', 'dk'];
  const accents = [1, 2, 3, 4, 5, 6].map((number) => `accent${number}="accent${number}"`).join(' ');
  const ids = layouts.map((_, index) => `<p:sldLayoutId id="${2147483649 + index}" r:id="rId${index + 2}"/>`);
  return (
    `<p:sldMaster ${ROOT}>${withBackground(tree(shapes), background ?? themed('bg1'))}` +
    `<p:clrMap bg1="${ground}1" tx1="${ink}1" bg2="${ground}2" tx2="${ink}2" ${accents} hlink="hlink" folHlink="folHlink"/>` +
    `<p:sldLayoutIdLst>${ids.join('')}</p:sldLayoutIdLst><p:txStyles><p:titleStyle><a:lvl1pPr algn="${titleAlign}"><a:buNone/>` +
    `${textDefaults(titleSize, 'tx2', '+mj').replace('">', '" b="1">')}</a:lvl1pPr></p:titleStyle><p:bodyStyle>${levels.join('')}</p:bodyStyle><p:otherStyle/></p:txStyles></p:sldMaster>`
  );
}

/**
 * A layout is `{ name, type, shapes, background, hidesMaster }`, and a slide `{ layout: its name, shapes, chart, after }`.
 * `pictures` are by the relationship ids that any of them use.
 */
export function presentation({
  width = 960,
  theme,
  master,
  layouts,
  slides = [],
  pictures = {},
  kind = 'presentation',
}) {
  const layoutName = (index) => `ppt/slideLayouts/slideLayout${index + 1}.xml`;
  const layoutParts = layouts.map(({ name, type, shapes, background, hidesMaster }, index) => ({
    name: layoutName(index),
    type: 'presentationml.slideLayout',
    xml: `<p:sldLayout ${ROOT}${type ? ` type="${type}"` : ''}${hidesMaster ? ' showMasterSp="0"' : ''}>${withBackground(tree(shapes, name), background)}</p:sldLayout>`,
    links: [['slideMaster', MASTER]],
  }));
  const slideParts = slides.map(({ layout = layouts[0].name, shapes, background, after = '' }, index) => ({
    name: `ppt/slides/slide${index + 1}.xml`,
    type: 'presentationml.slide',
    xml: `<p:sld ${ROOT}>${withBackground(tree(shapes), background)}${after}</p:sld>`,
    links: [['slideLayout', layoutName(layouts.findIndex(({ name }) => name === layout))]],
  }));
  const charts = slides.flatMap(({ chart }, index) => {
    const name = `ppt/charts/chart${index + 1}.xml`;
    if (chart) slideParts[index].links.push(['chart', name]);
    return chart ? { name, type: 'drawingml.chart', xml: chart } : [];
  });
  const ids = slides.map((_, index) => `<p:sldId id="${256 + index}" r:id="rId${index + 3}"/>`).join('');
  const themeLink = ['theme', 'ppt/theme/theme1.xml'];
  const parts = [
    { name: '', links: [['officeDocument', 'ppt/presentation.xml']] },
    {
      name: 'ppt/presentation.xml',
      type: `presentationml.${kind}.main`,
      xml:
        `<p:presentation ${ROOT}><p:sldMasterIdLst><p:sldMasterId id="2147483648" r:id="rId1"/></p:sldMasterIdLst>` +
        `${ids && `<p:sldIdLst>${ids}</p:sldIdLst>`}<p:sldSz cx="${emu(width)}" cy="${emu(540)}"/><p:notesSz cx="6858000" cy="9144000"/></p:presentation>`,
      links: [['slideMaster', MASTER], themeLink, ...slideParts.map(({ name }) => ['slide', name])],
    },
    ...slideParts,
    ...charts,
    ...layoutParts,
    {
      name: MASTER,
      type: 'presentationml.slideMaster',
      xml: masterXml(master, layouts),
      links: [themeLink, ...layoutParts.map(({ name }) => ['slideLayout', name])],
    },
    { name: themeLink[1], type: 'theme', xml: themeXml(theme) },
  ];
  const usedBy = (xml) =>
    Object.fromEntries(Object.entries(pictures).filter(([id]) => xml.includes(`r:embed="${id}"`)));
  return withPictures(
    filesOf(parts),
    Object.fromEntries(
      parts.flatMap(({ name, xml }) => (xml?.includes('r:embed') ? [[name, usedBy(xml)]] : [])),
    ),
  );
}

/** 16:9, with a bar down its left edge and a logo at the bottom right. The logos are 4 times as wide as high. */
export function brandTemplate({ font = 'Arial', isDark, logo, logoOnDark = logo } = {}) {
  const footers =
    slideNumber({ frame: [56, 498, 44, 24], list: plainLevel(11, 'accent1') }) +
    footer('Footer', { frame: [100, 498, 560, 24], list: plainLevel(11, 'tx1') });
  const placed = (id, frame) => (logo ? pic(id, frame) : '');
  const onDark = (size) => ({ body: 'anchor="b"', list: plainLevel(size, isDark ? 'tx1' : 'bg1') });
  const display = { background: themed(isDark ? 'bg2' : 'tx2'), hidesMaster: true };
  return presentation({
    kind: 'template',
    theme: {
      heading: font,
      body: font,
      palette: {
        dk1: '15282E',
        dk2: '073B4C',
        lt2: 'E6F4F1',
        accent1: '0B7A75',
        accent2: 'D9480F',
        accent3: '118AB2',
        accent4: 'FFD166',
        hlink: '0B7A75',
      },
    },
    pictures: { logo, logoOnDark },
    master: {
      isDark,
      shapes:
        panel([0, 0, 14, 540], themed('accent1')) +
        panel([0, 40, 14, 50], themed('accent4')) +
        placed('logo', [792, 494, 120, 30]) +
        title('Title', { frame: [56, 28, 856, 74], body: 'anchor="ctr"' }) +
        content('Text', {
          placeholder: 'type="body" idx="1"',
          frame: [56, 116, 856, 360],
          fit: '<a:normAutofit/>',
        }) +
        footers,
    },
    layouts: [
      {
        name: 'Cover',
        type: 'title',
        ...display,
        shapes:
          panel([690, 150, 390, 390], themed('accent1'), 'ellipse') +
          panel([700, 120, 120, 120], themed('accent4'), 'ellipse') +
          placed('logoOnDark', [62, 52, 200, 50]) +
          coverTitle('Title', { frame: [56, 170, 610, 160], ...onDark(46) }) +
          subtitle('Subtitle', { frame: [56, 340, 610, 100], list: plainLevel(22, 'accent4') }),
      },
      { name: 'Title and Content', type: 'obj', shapes: title('Title') + content('Text') + footers },
      {
        name: 'Two Content',
        type: 'twoObj',
        shapes:
          title('Title') +
          content('Left', { frame: [56, 116, 416, 360] }) +
          content('Right', { placeholder: 'idx="2"', frame: [496, 116, 416, 360] }) +
          footers,
      },
      { name: 'Title Only', type: 'titleOnly', shapes: title('Title') + footers },
      {
        name: 'Section',
        type: 'secHead',
        ...display,
        shapes:
          panel([62, 320, 120, 8], themed('accent4')) +
          title('Title', { frame: [56, 170, 850, 140], ...onDark(40) }),
      },
      { name: 'Blank', type: 'blank', shapes: footers },
    ],
  });
}

/** A 4:3 deck whose layouts say little about its slides. `master` adds to its master. */
export function oldDeck(slides, { master = {}, ...more } = {}) {
  const placeholders =
    title('Title', { frame: [36, 20, 648, 70], body: 'anchor="ctr"' }) +
    content('Text', { placeholder: 'type="body" idx="1"', frame: [36, 110, 648, 370] }) +
    footer('', { frame: [200, 505, 320, 24], list: plainLevel(12, 'tx1', 'ctr') }) +
    slideNumber({ frame: [620, 505, 64, 24], list: plainLevel(12, 'tx1', 'r') });
  return presentation({
    width: 720,
    master: {
      titleSize: 36,
      titleAlign: 'ctr',
      bodySize: 26,
      ...master,
      shapes: (master.shapes ?? '') + placeholders,
    },
    layouts: [
      { name: 'Text', shapes: title('Title') + content('Text') + footer('') + slideNumber() },
      { name: 'Empty', shapes: '' },
    ],
    slides: slides.map((slide) => (typeof slide === 'string' ? { shapes: slide } : slide)),
    ...more,
  });
}
