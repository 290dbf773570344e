// The public API. The built-in transforms reach the engine only through this file, as a plugin does.
export { rewrite, type Output } from './engine/file/rewrite.js';
export { createRewriteStream, type RewriteStream } from './engine/file/rewrite-stream.js';
export { rewriteAll, type BatchOptions, type BatchReport } from './engine/batch/rewrite-all.js';
export {
  createSerializer,
  createTokenizer,
  defineTransform,
  type XmlTransform,
} from './engine/transform/streams.js';
export { loadPlugin } from './engine/transform/plugin.js';
export { DeckpipeError, type ErrorCode } from './errors.js';
export { Groups, pointOn, type Point } from './office/drawing/groups.js';
export { shownColor } from './office/color/values.js';
export { aboutShape } from './office/drawing/about-shape.js';
export { decodeExcelString, encodeExcelString } from './office/excel/strings.js';
export { ensureChild, putChild } from './office/schema-order.js';
export { fractionOf, lengthOf } from './office/values.js';

export type { BatchInput } from './engine/batch/find-inputs.js';
export type { FileResult } from './engine/batch/file-task.js';
export type { Colors, ShapeColors } from './office/color/inherited-colors.js';
export type { Paint } from './office/color/paint.js';
export type { Finding, FindingCode, FindingData } from './findings/finding.js';
export type { Severity } from './findings/entry.js';
export type { Records } from './findings/records.js';
export type { Input } from './engine/io/input.js';
export type { Limits } from './limits.js';
export type { PartInfo } from './engine/package/part.js';
export type { Dialect } from './engine/package/dialect.js';
export type { PartKind } from './engine/package/part-kinds.js';
export type { RewriteOptions } from './engine/transform/settings.js';
export type { About, Details, Note, Report, Warning } from './engine/transform/report.js';
export type {
  DescribeBox,
  NewPart,
  OfficeFile,
  OldWords,
  PackageReader,
  Part,
  TransformDefinition,
  TransformOrigin,
  Visitor,
} from './engine/transform/definition.js';
export type { DescribedBox, SlideBox } from './office/slide/slide-box.js';
export type { BoxStyle, Frame } from './office/drawing/styles/box-style.js';
export type { Inheritance } from './office/drawing/styles/inheritance.js';
export type { ShapeStyle } from './office/drawing/styles/shape-style.js';
export type { BulletStyle, ParagraphStyle } from './office/drawing/styles/paragraph-style.js';
export type { RunStyle } from './office/drawing/styles/run-style.js';
export type { Theme } from './office/drawing/styles/theme.js';
export type { ElementData } from './engine/xml/content.js';
export type { Content, Element } from './engine/xml/element.js';
export type { XmlEvent } from './engine/xml/events.js';
