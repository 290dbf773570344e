import type { Element } from '../../../engine/xml/element.js';
import { TEXT_RUNS } from '../../schema-order.js';

/** A paragraph's runs, fields and breaks, and the runs of its equations. Of alternate content, the first branch or all. */
export function contentOf(paragraph: Element, allBranches = false): Element[] {
  const content: Element[] = [];
  for (const child of paragraph.children()) {
    if (TEXT_RUNS.includes(child.name)) content.push(child);
    else if (child.name === 'a14:m') content.push(...child.descendants('m:r'));
    else if (child.name === 'mc:AlternateContent') {
      const branches = child.children().slice(0, allBranches ? undefined : 1);
      content.push(...branches.flatMap((branch) => contentOf(branch, allBranches)));
    }
  }
  return content;
}

export function holdsEquation(textBody: Element | undefined): boolean {
  return (textBody?.children('a:p') ?? []).some(
    (paragraph) => paragraph.child('a14:m') ?? paragraph.child('mc:AlternateContent'),
  );
}
