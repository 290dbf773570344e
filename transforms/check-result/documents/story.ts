// Reads one version of a story, such as the body or a header, into a small table.
import { combined } from '../../../lib/authoring/handlers.js';
import type { About, Element, Inheritance, Part, Visitor } from '../../../lib/index.js';
import { Containers } from '../../../lib/office/word/layout/containers.js';
import type { Section } from '../../../lib/office/word/layout/sections.js';
import { isHiddenBox } from '../../../lib/office/word/layout/text-boxes.js';
import type { FontFindings } from '../../../lib/typography/lines/run-measurer.js';
import type { FontLibrary } from '../../../lib/typography/metrics/font-library.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import { FaultList } from '../fault-list.js';
import { sectionFor, type Document } from './document.js';
import { FaintText } from './faint-text.js';
import { Flow } from './flow.js';
import { Frames } from './frames.js';
import { cutWordIn, widePictureIn, wrappedTabsIn, type Flaw } from './line-faults.js';
import { Paragraphs, type ShownParagraph } from './paragraphs.js';
import type { Block } from './stack.js';

/** Gets each text that a reader sees. */
export type OnText = (text: string, about: About) => void;

export class Story {
  readonly faults = new FaultList();
  readonly flow = new Flow();
  private readonly containers: Containers;
  private readonly paragraphs: Paragraphs;
  private readonly frames: Frames;
  private readonly faintText: FaintText;
  private sectionIndex = 0;
  /** The open elements whose content no page shows. */
  private readonly unseen: Element[] = [];
  private heading: string | undefined;
  /** Of the latest paragraph, with the words of the last that had any. */
  private here: About = {};

  constructor(
    private readonly part: Part,
    inherited: Inheritance,
    private readonly document: Document,
    fonts: FontLibrary,
    private readonly onText?: OnText,
  ) {
    this.containers = new Containers(document.cascade);
    this.paragraphs = new Paragraphs(document, inherited, fonts);
    this.frames = new Frames(this.containers, this);
    this.faintText = new FaintText(document, this.containers, inherited);
  }

  get section(): Section {
    return sectionFor(this.part, this.sectionIndex, this.document);
  }

  get fontFindings(): FontFindings {
    return this.paragraphs.measurer;
  }

  handlers(): Visitor {
    const hiding = (isHidden: (element: Element) => boolean): Visitor[string] => ({
      start: (element) => isHidden(element) && this.unseen.push(element),
      end: (element) => this.unseen.at(-1) === element && this.unseen.pop(),
    });
    const { starting, ending } = this.frames.handlers();
    return combined(this.part, [
      ending,
      this.containers.handlers(),
      starting,
      this.faintText.handlers(),
      {
        'mc:Fallback': hiding(() => true),
        'w:txbxContent': hiding(isHiddenBox),
        'w:p': (paragraph) => this.read(paragraph),
        // A watermark.
        'v:textpath': (path) =>
          this.unseen.length === 0 && this.onText?.(path.get('string') ?? '', this.here),
      },
    ]);
  }

  addBlock(block: Block): void {
    this.flow.add(block, this.part.kind === 'document' ? this.section.height : 0);
  }

  addFlaw(flaw: Flaw | undefined): void {
    if (!flaw) return;
    const about = { ...this.here, ...flaw.about };
    this.faults.add({ ...flaw, position: about.paragraph ?? 0, about });
  }

  private read(element: Element): void {
    this.faults.positions++;
    if (this.unseen.length > 0) return;
    const { section, flow } = this;
    const { kind, width, cellStyle } = this.containers.innermost;
    const isOnPage = kind === 'page';
    const pageWidth = this.part.kind === 'document' ? section.columnWidth : section.width;
    const room = { width: isOnPage ? pageWidth : width, cellStyle, gridPitch: section.gridPitch };
    const paragraph = this.paragraphs.layOut(element, room);
    const { content, format } = paragraph;
    if (isOnPage && format.startsPage) flow.breakPage();
    this.enter(paragraph, isOnPage);

    this.addFlaw(this.frames.allowingForAutofit(cutWordIn(paragraph)));
    this.addFlaw(wrappedTabsIn(paragraph));
    this.addFlaw(this.faintText.flawIn(paragraph));
    if (paragraph.ink) this.onText?.(paragraph.text, this.here);
    this.frames.add(blockOf(paragraph, this.here));
    if (!isOnPage) return;
    this.addFlaw(widePictureIn(paragraph, section));
    if (content.endsSection) this.sectionIndex++;
    if (content.breaksPage || (content.endsSection && this.section.startsPage)) flow.breakPage();
  }

  private enter({ text, format, ink }: ShownParagraph, isOnPage: boolean): void {
    const words = ink ? firstWords(text) : this.here.text;
    if (isOnPage && format.isHeading && ink) this.heading = words;
    const page = this.part.kind === 'document' ? this.flow.page : undefined;
    this.here = { heading: this.heading, paragraph: this.faults.positions, page, text: words };
  }
}

function blockOf({ height, ink, pieces, lines }: ShownParagraph, about: About): Block {
  const isEstimated = lines.length > 1 && pieces.some(({ run, holder }) => holder && run.isEstimated);
  return { height, ink, font: pieces[0]?.look.font ?? '', isEstimated, about };
}
