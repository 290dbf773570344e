// Excel's extensions, which have no usual prefix.
const OFFICE = 'http://schemas.microsoft.com/office';

export const X14 = `{${OFFICE}/spreadsheetml/2009/9/main}`;
export const THREADS = `{${OFFICE}/spreadsheetml/2018/threadedcomments}`;
export const EXTENSION_FORMULA = `{${OFFICE}/excel/2006/main}f`;
/** A drop-down list with a comma in one of its entries. */
export const QUOTED_LIST = `{${OFFICE}/spreadsheetml/2011/1/ac}list`;
