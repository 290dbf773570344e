import type * as Fontkit from 'fontkit';
import type Iconv from 'iconv-lite';

export function fontkit(): typeof Fontkit;
export function iconv(): typeof Iconv;
