// Excel's strings may spell any character as "_x0020_", and must do so for an underscore that starts such a code.

export function decodeExcelString(written: string): string {
  return written.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function encodeExcelString(text: string): string {
  return text.replace(/_(?=x[\da-fA-F]{4}_)/g, '_x005F_');
}
