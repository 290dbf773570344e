// What the scanner leaves to JavaScript: see unusual-tokens.ts. Each throws if the input is refused.
// They take offsets in the input, and a `read…` gives the offset after the token.

export declare function readStartTag(at: i32): i32;
/** `opened` is the offset of the start tag to match, or -1. */
export declare function readEndTag(at: i32, opened: i32): i32;
export declare function readSpecial(at: i32, isInRoot: bool): i32;
export declare function checkText(start: i32, end: i32, isInRoot: bool): void;
export declare function refuseSecondRoot(at: i32): void;
export declare function refuseDepth(): void;
export declare function refuseTokenSize(): void;
