// Builds a deck with one SmartArt diagram: a row of boxes, as data and as a drawing.
import { deck, latin, paragraph, run, transform } from './deck.js';
import { NS, xmlns } from './package.js';

const DIAGRAM = 'http://schemas.openxmlformats.org/drawingml/2006/diagram';
const DRAWING = 'http://schemas.microsoft.com/office/drawing/2008/diagram';
export const DATA_PART = 'ppt/diagrams/data1.xml';
export const DRAWING_PART = 'ppt/diagrams/drawing1.xml';

/** Each label is in a box 100 by 40 pt with no insets, at 20 pt. */
export function smartArtDeck(labels, font) {
  const body = (text, size) =>
    `<a:bodyPr lIns="0" rIns="0"/><a:lstStyle/>${paragraph(run(text, size, latin(font)))}`;
  const nodes = labels.map(
    (text, index) =>
      `<dgm:pt modelId="${index + 1}"><dgm:prSet/><dgm:spPr/><dgm:t>${body(text, '')}</dgm:t></dgm:pt>`,
  );
  const connections = labels.map(
    (_, index) =>
      `<dgm:cxn modelId="${index + 201}" type="presOf" srcId="${index + 1}" destId="${index + 101}" srcOrd="0" destOrd="0"/>`,
  );
  const shapes = labels.map((text, index) => {
    const place = transform([index * 120, 0, 100, 40]);
    return (
      `<dsp:sp modelId="${index + 101}"><dsp:nvSpPr><dsp:cNvPr id="0" name=""/><dsp:cNvSpPr/></dsp:nvSpPr><dsp:spPr>${place}<a:prstGeom prst="rect"/></dsp:spPr>` +
      `<dsp:txBody>${body(text, 'sz="2000"')}</dsp:txBody>${place.replaceAll('a:xfrm', 'dsp:txXfrm')}</dsp:sp>`
    );
  });
  const frame =
    '<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="900" name="Diagram"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr>' +
    `${transform([50, 60, 600, 40]).replaceAll('a:xfrm', 'p:xfrm')}<a:graphic><a:graphicData uri="${DIAGRAM}">` +
    `<dgm:relIds xmlns:dgm="${DIAGRAM}" r:dm="rId2" r:lo="" r:qs="" r:cs=""/></a:graphicData></a:graphic></p:graphicFrame>`;
  const links = [
    [`${NS.r}/diagramData`, DATA_PART],
    ['http://schemas.microsoft.com/office/2007/relationships/diagramDrawing', DRAWING_PART],
  ];
  const parts = [
    {
      name: DATA_PART,
      type: 'drawingml.diagramData',
      xml:
        `<dgm:dataModel xmlns:dgm="${DIAGRAM}" ${xmlns('a')}><dgm:ptLst>${nodes.join('')}</dgm:ptLst><dgm:cxnLst>${connections.join('')}</dgm:cxnLst>` +
        `<dgm:extLst><a:ext uri="${DRAWING}"><dsp:dataModelExt xmlns:dsp="${DRAWING}" relId="rId3"/></a:ext></dgm:extLst></dgm:dataModel>`,
    },
    {
      name: DRAWING_PART,
      type: 'application/vnd.ms-office.drawingml.diagramDrawing+xml',
      xml: `<dsp:drawing xmlns:dsp="${DRAWING}" ${xmlns('a')}><dsp:spTree><dsp:nvGrpSpPr><dsp:cNvPr id="0" name=""/><dsp:cNvGrpSpPr/></dsp:nvGrpSpPr><dsp:grpSpPr/>${shapes.join('')}</dsp:spTree></dsp:drawing>`,
    },
  ];
  return deck({ shapes: frame, links }, { parts });
}
