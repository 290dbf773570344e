// Rewrites a part's XML from Transitional to Strict, or back, for import into a file of the other flavour.
const TRANSITIONAL =
  /(?<=["'])http:\/\/schemas\.openxmlformats\.org\/(drawingml|presentationml|spreadsheetml|wordprocessingml|officeDocument)\/2006\//g;
const STRICT = /(?<=["'])http:\/\/purl\.oclc\.org\/ooxml\/(\w+)\//g;
/** Strict files may have bare numbers too, but Transitional ones no per cent sign. */
const PERCENTAGE =
  /(?<=\s(?:val|pos|amt|baseline|fontScale|lnSpcReduction|bright|contrast|lim|s[xy]|[ltrb]|(?:st|end)(?:A|Pos))=["'])(-?[\d.]+)%(?=["'])/g;

export function inFlavour(xml: string, strict: boolean): string {
  if (strict) return xml.replace(TRANSITIONAL, 'http://purl.oclc.org/ooxml/$1/');
  return xml
    .replace(STRICT, 'http://schemas.openxmlformats.org/$1/2006/')
    .replace(PERCENTAGE, (_, percent: string) => String(Math.round(Number(percent) * 1000)));
}
