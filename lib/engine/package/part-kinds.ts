export type Format = 'powerpoint' | 'word' | 'excel';

/** For each kind of part: how its content types end, and the root elements that tell it when it comes bare. */
const KINDS = {
  slides: [/presentationml\.slide$/, 'p:sld'],
  layouts: [/\.slidelayout$/, 'p:sldLayout'],
  masters: [/\.slidemaster$/, 'p:sldMaster'],
  notes: [/\.notesslide$/, 'p:notes'],
  'notes-masters': [/\.notesmaster$/, 'p:notesMaster'],
  handouts: [/\.handoutmaster$/, 'p:handoutMaster'],
  presentation: [/(presentationml|ms-powerpoint)\..*\.main$/, 'p:presentation'],
  'table-styles': [/\.tablestyles$/, 'a:tblStyleLst'],
  themes: [/\.theme(override)?$/, 'a:theme', 'a:themeOverride'],
  charts: [/\.chart(ex|style|shapes)?$/, 'c:chartSpace', 'cx:chartSpace', 'cs:chartStyle', 'c:userShapes'],
  diagrams: [/\.diagram(data|drawing|layout|style)$/, 'dgm:dataModel', 'dsp:drawing'],
  drawings: [/officedocument\.drawing$/, 'xdr:wsDr'],
  vml: [/\.vmldrawing$/],
  comments: [/\.comments$/, 'w:comments', 'x:comments'],
  document: [/(wordprocessingml|ms-word)\..*\.main$|\.glossary$/, 'w:document', 'w:glossaryDocument'],
  headers: [/\.header$/, 'w:hdr'],
  footers: [/\.footer$/, 'w:ftr'],
  footnotes: [/\.(foot|end)notes$/, 'w:footnotes', 'w:endnotes'],
  styles: [/\.styles(witheffects)?$/, 'w:styles', 'x:styleSheet'],
  numbering: [/\.numbering$/, 'w:numbering'],
  settings: [/wordprocessingml\.settings$/, 'w:settings'],
  'font-table': [/\.fonttable$/, 'w:fonts'],
  workbook: [/(spreadsheetml|ms-excel)\..*\.main$/, 'x:workbook'],
  sheets: [/\.(work|chart|dialog|macro|intlmacro)sheet$/, 'x:worksheet', 'x:chartsheet'],
  strings: [/\.sharedstrings$/, 'x:sst'],
  revisions: [/\.revisionlog$/, 'x:revisions'],
  properties: [/\.extended-properties$/, 'ep:Properties'],
} satisfies Record<string, [RegExp, ...string[]]>;

export type PartKind = keyof typeof KINDS;

export const PART_KINDS = Object.keys(KINDS) as readonly PartKind[];

export function kindOfContentType(contentType: string): PartKind | undefined {
  const type = /^application\/vnd\.([^;]*?)(\+xml|(?<=vmldrawing))\s*(;|$)/.exec(
    contentType.toLowerCase(),
  )?.[1];
  return type === undefined ? undefined : PART_KINDS.find((kind) => KINDS[kind][0].test(type));
}

export function kindOfRoot(name: string): PartKind | undefined {
  return PART_KINDS.find((kind) => (KINDS[kind] as unknown[]).includes(name));
}

/** A root of any other namespace may wrap a fragment; then the namespaces that it declares tell. */
export function formatOfRoot(name: string, startTag: string): Format {
  if (/^(a|p|c|dgm|dsp):/.test(name)) return 'powerpoint';
  if (/^(x|xdr):/.test(name)) return 'excel';
  if (name.startsWith('w:') || /\/wordprocessingml\/(2006\/)?main/.test(startTag)) return 'word';
  return /\/spreadsheetml\/(2006\/)?main/.test(startTag) ? 'excel' : 'powerpoint';
}

/** These may have a root from one of Office's extensions, or from no namespace. */
const OPEN_ROOTED: readonly PartKind[] = ['comments', 'sheets', 'vml'];

/** False if the root's namespace is unknown, so that no handler would match anything in the part. */
export function isUnderstood(kind: PartKind, rootName: string): boolean {
  return /^\w+:/.test(rootName) || OPEN_ROOTED.includes(kind);
}
