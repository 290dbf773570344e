export interface RuleName {
  readonly from: string;
  readonly to: string;
  /** The map and the line that it came from. */
  readonly source?: string | undefined;
}

export const describeRule = (kind: string, { from, to, source }: RuleName): string =>
  `the ${kind} rule "${from}=${to}"${source ? ` (${source})` : ''}`;
