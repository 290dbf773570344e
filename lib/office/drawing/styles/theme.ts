import type { Element } from '../../../engine/xml/element.js';

interface ThemeFonts {
  readonly latin: string;
  readonly ea: string;
  readonly cs: string;
  /** By script, such as `Jpan`: what stands in when `ea` or `cs` is empty. */
  readonly scripts: ReadonlyMap<string, string>;
}

export interface Theme {
  readonly heading: ThemeFonts;
  readonly body: ThemeFonts;
}

export function themeOf(fontScheme: Element): Theme {
  return {
    heading: fontsOf(fontScheme.child('a:majorFont')),
    body: fontsOf(fontScheme.child('a:minorFont')),
  };
}

function fontsOf(collection: Element | undefined): ThemeFonts {
  const typeface = (slot: string): string => collection?.child(slot)?.get('typeface') ?? '';
  const scripts = collection
    ?.children('a:font')
    .map((font) => [font.get('script') ?? '', font.get('typeface') ?? ''] as const);
  return {
    latin: typeface('a:latin'),
    ea: typeface('a:ea'),
    cs: typeface('a:cs'),
    scripts: new Map(scripts),
  };
}

export function resolveFont(theme: Theme | undefined, name: string, script?: string): string {
  if (!name.startsWith('+m')) return name;
  const fonts = name.startsWith('+mj') ? theme?.heading : theme?.body;
  if (!fonts) return '';
  if (name.endsWith('-lt')) return fonts.latin;
  return (name.endsWith('-ea') ? fonts.ea : fonts.cs) || (fonts.scripts.get(script ?? '') ?? '');
}
