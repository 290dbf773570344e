// Builds small presentations that the Open XML validator accepts. Lengths are in points.
import { escape, filesOf, xmlns } from './package.js';

const emu = (points) => Math.round(points * 12700);
const ROOT = xmlns('a', 'r', 'p');
let lastId = 1;

export const latin = (name, more = '') => `<a:latin typeface="${escape(name)}"${more && ` ${more}`}/>`;
export const run = (text, attributes = '', children = '') =>
  `<a:r>${attributes || children ? `<a:rPr${attributes && ` ${attributes}`}>${children}</a:rPr>` : ''}<a:t>${escape(text)}</a:t></a:r>`;
export const bullet = (character, font) =>
  `${font ? `<a:buFont typeface="${font}"/>` : ''}<a:buChar char="${character}"/>`;
export const fill = (hex) => `<a:solidFill><a:srgbClr val="${hex}"/></a:solidFill>`;

/** `content` is plain text, or the XML of runs. */
export function paragraph(content, attributes = '', children = '') {
  const properties =
    attributes || children ? `<a:pPr${attributes && ` ${attributes}`}>${children}</a:pPr>` : '';
  return `<a:p>${properties}${content === '' || content.startsWith('<') ? content : run(content)}</a:p>`;
}

export function transform([x, y, width, height], attributes = '', more = '') {
  return `<a:xfrm${attributes && ` ${attributes}`}><a:off x="${emu(x)}" y="${emu(y)}"/><a:ext cx="${emu(width)}" cy="${emu(height)}"/>${more}</a:xfrm>`;
}

const paragraphs = (lines) =>
  [lines]
    .flat()
    .map((line) => (line.startsWith('<a:p>') ? line : paragraph(line)))
    .join('');

export function shape(
  lines,
  {
    name = 'Box',
    placeholder,
    frame,
    turn,
    geometry = 'rect',
    look = '',
    body = '',
    fit = '',
    list = '',
  } = {},
) {
  const box = frame ?? (placeholder ? undefined : [50, 50, 300, 100]);
  const place = box ? `${transform(box, turn)}<a:prstGeom prst="${geometry}"><a:avLst/></a:prstGeom>` : '';
  return (
    `<p:sp><p:nvSpPr><p:cNvPr id="${++lastId}" name="${escape(name)}"/><p:cNvSpPr/><p:nvPr>${placeholder ? `<p:ph ${placeholder}/>` : ''}</p:nvPr></p:nvSpPr>` +
    `<p:spPr>${place}${look}</p:spPr><p:txBody><a:bodyPr${body && ` ${body}`}>${fit}</a:bodyPr><a:lstStyle>${list}</a:lstStyle>${paragraphs(lines)}</p:txBody></p:sp>`
  );
}

export const title = (lines, options) =>
  shape(lines, { name: 'Title', placeholder: 'type="title"', ...options });
export const content = (lines, options) =>
  shape(lines, { name: 'Content', placeholder: 'idx="1"', ...options });

/** The members' coordinates span `inner`, and are stretched to `frame`. */
export function group(frame, inner, members) {
  const span = `<a:chOff x="${emu(inner[0])}" y="${emu(inner[1])}"/><a:chExt cx="${emu(inner[2])}" cy="${emu(inner[3])}"/>`;
  return `<p:grpSp><p:nvGrpSpPr><p:cNvPr id="${++lastId}" name="Group"/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr>${transform(frame, '', span)}</p:grpSpPr>${members}</p:grpSp>`;
}

export function picture(frame, name = 'Picture') {
  return (
    `<p:pic><p:nvPicPr><p:cNvPr id="${++lastId}" name="${name}"/><p:cNvPicPr/><p:nvPr/></p:nvPicPr><p:blipFill/>` +
    `<p:spPr>${transform(frame)}<a:prstGeom prst="rect"/></p:spPr></p:pic>`
  );
}

export function connector(frame) {
  return (
    `<p:cxnSp><p:nvCxnSpPr><p:cNvPr id="${++lastId}" name="Arrow"/><p:cNvCxnSpPr/><p:nvPr/></p:nvCxnSpPr>` +
    `<p:spPr>${transform(frame)}<a:prstGeom prst="straightConnector1"/></p:spPr></p:cxnSp>`
  );
}

export function table(rows, [x, y, width] = [50, 50, 400], properties = '<a:tblPr/>') {
  const cell = (lines) =>
    `<a:tc><a:txBody><a:bodyPr/><a:lstStyle/>${paragraphs(lines)}</a:txBody><a:tcPr/></a:tc>`;
  const grid = rows[0].map(() => `<a:gridCol w="${emu(width / rows[0].length)}"/>`).join('');
  return (
    `<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="${++lastId}" name="Table"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr>` +
    `${transform([x, y, width, 30 * rows.length]).replaceAll('a:xfrm', 'p:xfrm')}<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/table">` +
    `<a:tbl>${properties}<a:tblGrid>${grid}</a:tblGrid>${rows.map((row) => `<a:tr h="${emu(30)}">${row.map(cell).join('')}</a:tr>`).join('')}</a:tbl></a:graphicData></a:graphic></p:graphicFrame>`
  );
}

export const tree = (shapes, name) =>
  `<p:cSld${name ? ` name="${name}"` : ''}><p:spTree><p:nvGrpSpPr><p:cNvPr id="1" name=""/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr/>${shapes}</p:spTree></p:cSld>`;

export const slideXml = (shapes) => `<p:sld ${ROOT}>${tree(shapes)}</p:sld>`;

export function themeXml({ heading = 'Cambria', body = 'Calibri', palette } = {}) {
  const colors = {
    dk1: '1B2430',
    lt1: 'FFFFFF',
    dk2: '14406B',
    lt2: 'EEF3F8',
    accent1: '1F77B4',
    accent2: 'E4572E',
    accent3: '2E933C',
    accent4: 'F3A712',
    accent5: '6A4C93',
    accent6: '5C6B73',
    hlink: '1F77B4',
    folHlink: '6A4C93',
    ...palette,
  };
  const fonts = (name) =>
    `${latin(name, 'panose="020F0502020204030204"')}<a:ea typeface=""/><a:cs typeface=""/><a:font script="Jpan" typeface="游ゴシック"/><a:font script="Arab" typeface="Tahoma"/>`;
  const plain = '<a:solidFill><a:schemeClr val="phClr"/></a:solidFill>';
  return (
    `<a:theme ${xmlns('a')} name="Plain"><a:themeElements><a:clrScheme name="Plain">` +
    Object.entries(colors)
      .map(([name, hex]) => `<a:${name}><a:srgbClr val="${hex}"/></a:${name}>`)
      .join('') +
    `</a:clrScheme><a:fontScheme name="Plain"><a:majorFont>${fonts(heading)}</a:majorFont><a:minorFont>${fonts(body)}</a:minorFont></a:fontScheme>` +
    `<a:fmtScheme name="Plain"><a:fillStyleLst>${plain.repeat(3)}</a:fillStyleLst><a:lnStyleLst>${`<a:ln>${plain}</a:ln>`.repeat(3)}</a:lnStyleLst>` +
    `<a:effectStyleLst>${'<a:effectStyle><a:effectLst/></a:effectStyle>'.repeat(3)}</a:effectStyleLst><a:bgFillStyleLst>${plain.repeat(3)}</a:bgFillStyleLst></a:fmtScheme></a:themeElements></a:theme>`
  );
}

export const textDefaults = (size, color, fonts) =>
  `<a:defRPr sz="${size * 100}"><a:solidFill><a:schemeClr val="${color}"/></a:solidFill>${['latin', 'ea', 'cs'].map((slot) => `<a:${slot} typeface="${fonts}-${slot.replace('latin', 'lt')}"/>`).join('')}</a:defRPr>`;

function masterXml(bullets) {
  const levels = [24, 20, 18, 16, 16].map(
    (size, level) =>
      `<a:lvl${level + 1}pPr marL="${emu(22 + 28 * level)}" indent="${emu(-22)}"><a:spcBef><a:spcPts val="600"/></a:spcBef>` +
      `<a:buClr><a:schemeClr val="accent1"/></a:buClr>${bullets[level % bullets.length]}${textDefaults(size, 'tx1', '+mn')}</a:lvl${level + 1}pPr>`,
  );
  const shapes =
    title('Title', { frame: [48, 24, 864, 70], body: 'anchor="ctr"', fit: '<a:normAutofit/>' }) +
    shape('Text', {
      placeholder: 'type="body" idx="1"',
      frame: [48, 110, 864, 390],
      fit: '<a:normAutofit/>',
    });
  const accents = [1, 2, 3, 4, 5, 6].map((number) => `accent${number}="accent${number}"`).join(' ');
  return (
    `<p:sldMaster ${ROOT}>${tree(shapes)}<p:clrMap bg1="lt1" tx1="dk1" bg2="lt2" tx2="dk2" ${accents} hlink="hlink" folHlink="folHlink"/>` +
    '<p:sldLayoutIdLst><p:sldLayoutId id="2147483649" r:id="rId1"/></p:sldLayoutIdLst>' +
    `<p:txStyles><p:titleStyle><a:lvl1pPr><a:buNone/>${textDefaults(36, 'tx2', '+mj')}</a:lvl1pPr></p:titleStyle><p:bodyStyle>${levels.join('')}</p:bodyStyle><p:otherStyle/></p:txStyles></p:sldMaster>`
  );
}

export const chartXml = (font) =>
  `<c:chartSpace ${xmlns('c', 'a')}><c:lang val="en-US"/><c:chart><c:plotArea><c:pieChart/></c:plotArea></c:chart>` +
  `<c:txPr><a:bodyPr/><a:p><a:pPr><a:defRPr>${latin(font)}</a:defRPr></a:pPr></a:p></c:txPr></c:chartSpace>`;

function propertiesXml(fonts) {
  const variant = (type, value) => `<vt:variant><vt:${type}>${value}</vt:${type}></vt:variant>`;
  return (
    '<Properties xmlns="http://schemas.openxmlformats.org/officeDocument/2006/extended-properties" xmlns:vt="http://schemas.openxmlformats.org/officeDocument/2006/docPropsVTypes">' +
    `<HeadingPairs><vt:vector size="4" baseType="variant">${variant('lpstr', 'Fonts Used')}${variant('i4', fonts.length)}${variant('lpstr', 'Theme')}${variant('i4', 1)}</vt:vector></HeadingPairs>` +
    `<TitlesOfParts><vt:vector size="${fonts.length + 1}" baseType="lpstr">${[...fonts, 'Plain'].map((name) => `<vt:lpstr>${name}</vt:lpstr>`).join('')}</vt:vector></TitlesOfParts></Properties>`
  );
}

/** The files of a deck. A slide is the XML of its shapes, or `{ shapes, notes, chart, links }`. `order` lists slide files as shown. */
export function deck(
  slides,
  {
    theme,
    layoutList = '',
    layoutShapes = '',
    bullets = [bullet('•', 'Arial'), bullet('–', 'Arial')],
    embedded = [],
    fontsUsed,
    order,
    parts = [],
    links = [],
  } = {},
) {
  const [master, layout] = ['ppt/slideMasters/slideMaster1.xml', 'ppt/slideLayouts/slideLayout1.xml'];
  const slideParts = [slides].flat().flatMap((slide, index) => {
    const { shapes = slide, notes, chart, links: own = [] } = slide;
    const [name, notesName, chartName] = ['slides/slide', 'notesSlides/notesSlide', 'charts/chart'].map(
      (stem) => `ppt/${stem}${index + 1}.xml`,
    );
    return [
      {
        name,
        type: 'presentationml.slide',
        xml: slideXml(shapes),
        links: [
          ['slideLayout', layout],
          notes && ['notesSlide', notesName],
          chart && ['chart', chartName],
          ...own,
        ].filter(Boolean),
      },
      notes && {
        name: notesName,
        type: 'presentationml.notesSlide',
        xml: `<p:notes ${ROOT}>${tree(notes)}</p:notes>`,
        links: [['slide', name]],
      },
      chart && { name: chartName, type: 'drawingml.chart', xml: chart },
    ].filter(Boolean);
  });
  const slideNames = slideParts.filter(({ type }) => type.endsWith('.slide')).map(({ name }) => name);
  const fontNames = embedded.map((_, index) => `ppt/fonts/font${index + 1}.fntdata`);
  const fontList = embedded.map(
    (name, index) =>
      `<p:embeddedFont><p:font typeface="${name}"/><p:regular r:id="rId${slideNames.length + 3 + index}"/></p:embeddedFont>`,
  );
  const presentation =
    `<p:presentation ${ROOT}><p:sldMasterIdLst><p:sldMasterId id="2147483648" r:id="rId1"/></p:sldMasterIdLst>` +
    `<p:sldIdLst>${(order ?? slideNames.map((_, index) => index + 1)).map((number) => `<p:sldId id="${255 + number}" r:id="rId${number + 2}"/>`).join('')}</p:sldIdLst>` +
    `<p:sldSz cx="${emu(960)}" cy="${emu(540)}"/><p:notesSz cx="6858000" cy="9144000"/>` +
    `${fontList.length > 0 ? `<p:embeddedFontLst>${fontList.join('')}</p:embeddedFontLst>` : ''}</p:presentation>`;

  return filesOf([
    {
      name: '',
      links: [
        ['officeDocument', 'ppt/presentation.xml'],
        ...(fontsUsed ? [['extended-properties', 'docProps/app.xml']] : []),
        ...links,
      ],
    },
    {
      name: 'ppt/presentation.xml',
      type: 'presentationml.presentation.main',
      xml: presentation,
      links: [
        ['slideMaster', master],
        ['theme', 'ppt/theme/theme1.xml'],
        ...slideNames.map((name) => ['slide', name]),
        ...fontNames.map((name) => ['font', name]),
      ],
    },
    ...slideParts,
    {
      name: layout,
      type: 'presentationml.slideLayout',
      xml: `<p:sldLayout ${ROOT}>${tree(title('Title') + content('Text', { list: layoutList }) + layoutShapes, 'Title and Content')}</p:sldLayout>`,
      links: [['slideMaster', master]],
    },
    {
      name: master,
      type: 'presentationml.slideMaster',
      xml: masterXml(bullets),
      links: [
        ['slideLayout', layout],
        ['theme', 'ppt/theme/theme1.xml'],
      ],
    },
    { name: 'ppt/theme/theme1.xml', type: 'theme', xml: themeXml(theme) },
    ...fontNames.map((name) => ({ name, bytes: Buffer.from(`the glyphs of ${name}`) })),
    ...(fontsUsed
      ? [{ name: 'docProps/app.xml', type: 'extended-properties', xml: propertiesXml(fontsUsed) }]
      : []),
    ...parts,
  ]);
}

export function signedDeck() {
  const type = 'application/vnd.openxmlformats-package.digital-signature';
  const signature = {
    name: '_xmlsignatures/sig1.xml',
    type: `${type}-xmlsignature+xml`,
    xml: '<Signature/>',
  };
  const links = [['urn:signature', signature.name]];
  return deck('', {
    parts: [{ name: '_xmlsignatures/origin.sigs', type: `${type}-origin`, bytes: '', links }, signature],
  });
}
