/** Office tells Spanish, German and others apart by their sort order: `es-ES_tradnl`. */
const SORT_ORDER = /[_-](tradnl|phoneb|technl|modern|stroke|radstr|pronun)$/i;
/** Codes that Unicode has since replaced, and that Office knows only as they were. */
const OFFICE_LANGUAGES = ['quz', 'prs', 'gaz'];
const OFFICE_REGIONS = ['CS', 'AN'];

/** A tag as Office spells it, and the ISO 15924 name of its script. Throws a RangeError if it is no tag. */
export function parseLanguageTag(typed: string): { tag: string; script: string } {
  const sortOrder = SORT_ORDER.exec(typed)?.[1]?.toLowerCase();
  const subtags = typed.replace(SORT_ORDER, '').split(/[_-]/);
  const locale = new Intl.Locale(subtags.join('-'));
  const { script } = locale.maximize();
  if (script === undefined || locale.language.length > 3) throw new RangeError('unknown language');

  const language = OFFICE_LANGUAGES.find((code) => code === subtags[0]?.toLowerCase());
  const region = OFFICE_REGIONS.find((code) => subtags.length > 1 && code === subtags.at(-1)?.toUpperCase());
  let tag = locale.baseName;
  if (language) tag = tag.replace(/^[a-z]+/, language);
  if (region) tag = tag.replace(/[A-Z]{2}$/, region);
  return { tag: sortOrder ? `${tag}_${sortOrder}` : tag, script };
}
