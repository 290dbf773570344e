import type * as Fontkit from 'fontkit';
import type Iconv from 'iconv-lite';
import type * as Pngjs from 'pngjs';

export function fontkit(): typeof Fontkit;
export function pngjs(): typeof Pngjs;
export function iconv(): typeof Iconv;
