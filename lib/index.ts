// The public API. Transforms, the built-in ones too, import from here and nowhere else in lib/.
export { rewrite, type Output } from './file/rewrite.js';
export { createRewriteStream, type RewriteStream } from './file/rewrite-stream.js';
export { rewriteAll, type BatchOptions, type BatchReport } from './batch/rewrite-all.js';
export {
  createSerializer,
  createTokenizer,
  defineTransform,
  type XmlTransform,
} from './transform/streams.js';
export { loadPlugin } from './transform/plugin.js';
export { DeckpipeError, type ErrorCode } from './errors.js';
export { Groups, pointOn, type Point } from './slide/groups.js';
export { fractionOf, lengthOf } from './text/values.js';

export type { BatchInput } from './batch/find-inputs.js';
export type { FileResult } from './batch/file-task.js';
export type { Colors, ShapeColors } from './color/inherited-colors.js';
export type { Paint } from './color/paint.js';
export type { Input } from './io/input.js';
export type { Limits } from './limits.js';
export type { PartInfo } from './package/office-package.js';
export type { Dialect } from './package/dialect.js';
export type { PartKind } from './package/part-kinds.js';
export type { RewriteOptions } from './transform/settings.js';
export type { About, Details, Note, Report, Warning } from './transform/report.js';
export type {
  DescribeBox,
  OfficeFile,
  Part,
  TransformDefinition,
  TransformOrigin,
  Visitor,
} from './transform/definition.js';
export type { DescribedBox, SlideBox } from './slide/slide-box.js';
export type { BoxStyle, Frame } from './text/box-style.js';
export type { Inheritance } from './text/inheritance.js';
export type { ShapeStyle } from './text/shape-style.js';
export type { BulletStyle, ParagraphStyle } from './text/paragraph-style.js';
export type { RunStyle } from './text/run-style.js';
export type { Theme } from './text/theme.js';
export type { ElementData } from './xml/content.js';
export type { Content, Element } from './xml/element.js';
export type { XmlEvent } from './xml/events.js';
