import { DeckpipeError, REPAIR_ADVICE } from '../../errors.js';
import type { StartTag } from './events.js';

const OPEN_XML = 'http://schemas.openxmlformats.org';
const STRICT = 'http://purl.oclc.org/ooxml';
const OFFICE = 'http://schemas.microsoft.com/office';
/** Themes from the betas of Office 2007 are still in use. */
const BETA_PACKAGE = 'http://schemas.microsoft.com/package/2005/06';

const standard = (family: string, name: string, strictName = name): string[] => [
  `${OPEN_XML}/${family}/2006/${name}`,
  `${STRICT}/${family}/${strictName}`,
];

/** The prefix by which transforms name each namespace, with its Transitional and its Strict URI. */
const NAMESPACES = new Map(
  Object.entries({
    a: [...standard('drawingml', 'main'), `${OFFICE}/officeart/2005/8/oartml`],
    c: standard('drawingml', 'chart'),
    cdr: standard('drawingml', 'chartDrawing'),
    dgm: standard('drawingml', 'diagram'),
    pic: standard('drawingml', 'picture'),
    wp: standard('drawingml', 'wordprocessingDrawing'),
    xdr: standard('drawingml', 'spreadsheetDrawing'),
    p: standard('presentationml', 'main'),
    w: standard('wordprocessingml', 'main'),
    x: standard('spreadsheetml', 'main'),
    m: standard('officeDocument', 'math'),
    r: standard('officeDocument', 'relationships'),
    ep: standard('officeDocument', 'extended-properties', 'extendedProperties'),
    vt: standard('officeDocument', 'docPropsVTypes'),
    mc: [`${OPEN_XML}/markup-compatibility/2006`],
    ct: [`${OPEN_XML}/package/2006/content-types`, `${BETA_PACKAGE}/content-types`],
    rel: [`${OPEN_XML}/package/2006/relationships`, `${BETA_PACKAGE}/relationships`],
    a14: [`${OFFICE}/drawing/2010/main`],
    cs: [`${OFFICE}/drawing/2012/chartStyle`],
    cx: [`${OFFICE}/drawing/2014/chartex`],
    dsp: [`${OFFICE}/drawing/2008/diagram`],
    w14: [`${OFFICE}/word/2010/wordml`],
    w16se: [`${OFFICE}/word/2015/wordml/symex`],
    wps: [`${OFFICE}/word/2010/wordprocessingShape`],
    v: ['urn:schemas-microsoft-com:vml'],
    xml: ['http://www.w3.org/XML/1998/namespace'],
  }),
);

const USUAL_PREFIXES = new Map([...NAMESPACES].flatMap(([prefix, uris]) => uris.map((uri) => [uri, prefix])));

const REMEMBERED_NAMES = 2000;
const REMEMBERED_SCOPES = 200;
const LONGEST_REMEMBERED_SCOPE = 8192;

/** V8 compares property keys by address, and other strings character by character. */
const interned = (name: string): string => Object.keys({ [name]: true })[0] ?? name;

/** Parts that declare the same namespaces share one scope, and so all that is remembered of it. */
const outermostScopes = new Map<string, Scope>();

function splitName(name: string): [prefix: string, local: string] {
  const colon = name.indexOf(':');
  return [name.slice(0, Math.max(colon, 0)), name.slice(colon + 1)];
}

/** The namespaces in force at an element. Translates between names as written and usual names. */
export class Scope {
  static readonly root = new Scope(undefined, new Map([['xml', NAMESPACES.get('xml')?.[0] ?? '']]));

  /** True in a part of the Strict flavour. */
  readonly strict: boolean;
  private names: Map<string, string> | undefined;
  private inner: WeakMap<StartTag, Scope> | undefined;

  private constructor(
    private readonly outer: Scope | undefined,
    private readonly declared: Map<string, string>,
  ) {
    this.strict = outer?.strict === true || [...declared.values()].some((uri) => uri.startsWith(STRICT));
  }

  /** The scope inside an element that starts here. */
  enter(tag: StartTag): Scope {
    if (!tag.declaresNamespaces) return this;
    let scope = this.inner?.get(tag);
    if (!scope) {
      const declared = new Map<string, string>();
      for (let index = 0; index < tag.attributes.length; index += 2) {
        const name = tag.attributes[index] ?? '';
        if (name === 'xmlns' || name.startsWith('xmlns:')) {
          declared.set(name.slice(6), tag.attributes[index + 1] ?? '');
        }
      }
      (this.inner ??= new WeakMap()).set(tag, (scope = this.declaring(declared)));
    }
    return scope;
  }

  /** `a:rPr` whatever prefix was written; `{uri}name` in a namespace that has no usual prefix. */
  usualName(written: string): string {
    let name = this.names?.get(written);
    if (name === undefined) {
      name = this.translate(written);
      // Most inner scopes serve one element, and are not worth a table.
      if (this.outer === Scope.root && (this.names ??= new Map()).size < REMEMBERED_NAMES) {
        this.names.set(written, (name = interned(name)));
      }
    }
    return name;
  }

  /** How to write a name here, and the declaration that it needs if its namespace has no prefix yet. */
  spell(name: string, isAttribute: boolean): { written: string; declaration?: [name: string, uri: string] } {
    if (!name.includes(':')) return { written: name };
    const [usual, local] = splitName(name);
    const uris = NAMESPACES.get(usual);
    if (!uris) {
      if (usual === '' || usual === 'xmlns' || this.uriOf(usual) !== undefined) return { written: name };
      throw new Error(`the prefix of "${name}" is not declared`);
    }
    const serves = (candidate: string): boolean =>
      uris.includes(this.uriOf(candidate) ?? '') && !(isAttribute && candidate === '');
    if (serves(usual)) return { written: name };
    const prefix = this.prefixes().find(serves);
    if (prefix !== undefined) return { written: prefix ? `${prefix}:${local}` : local };
    let free = usual;
    while (this.uriOf(free) !== undefined) free += '_';
    const uri = uris.find((candidate) => this.strict && candidate.startsWith(STRICT)) ?? uris[0] ?? '';
    return { written: `${free}:${local}`, declaration: [`xmlns:${free}`, uri] };
  }

  private declaring(declared: Map<string, string>): Scope {
    const key = this === Scope.root ? JSON.stringify([...declared]) : undefined;
    if (key === undefined || key.length > LONGEST_REMEMBERED_SCOPE) return new Scope(this, declared);
    let scope = outermostScopes.get(key);
    if (!scope) {
      if (outermostScopes.size >= REMEMBERED_SCOPES) outermostScopes.clear();
      outermostScopes.set(key, (scope = new Scope(this, declared)));
    }
    return scope;
  }

  private translate(written: string): string {
    const [prefix, local] = splitName(written);
    if (prefix === 'xmlns') return written;
    const uri = this.uriOf(prefix);
    if (!uri) {
      if (prefix === '') return local;
      throw new DeckpipeError(
        'MALFORMED_XML',
        `malformed XML: the prefix of "${written}" is not declared. ${REPAIR_ADVICE}`,
      );
    }
    const usual = USUAL_PREFIXES.get(uri);
    return usual ? `${usual}:${local}` : `{${uri}}${local}`;
  }

  private uriOf(prefix: string): string | undefined {
    return this.declared.get(prefix) ?? this.outer?.uriOf(prefix);
  }

  private prefixes(): string[] {
    return [...this.declared.keys(), ...(this.outer?.prefixes() ?? [])];
  }
}
