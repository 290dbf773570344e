/**
 * One token of an XML part. Joined, the `source` of all events is the part, character for character.
 * Events are immutable, and equal start tags mostly share one object.
 */
export type XmlEvent = StartTag | EndTag | Text | Trivia;

export interface StartTag {
  readonly type: 'start';
  readonly source: string;
  /** As written, with the document's own prefix. */
  readonly name: string;
  /** Names and decoded values in turn. */
  readonly attributes: readonly string[];
  /** No end event follows `<a/>`. */
  readonly selfClosing: boolean;
  /** @internal */
  readonly declaresNamespaces: boolean;
  /** @internal */
  readonly hasPrefixedAttributes: boolean;
  /** @internal By index in `attributes`: this tag less that attribute, once it was asked for. */
  without: StartTag[] | undefined;
  /** @internal Its attributes as `toJSON` gives them, once asked for, if no prefix makes them depend on the place. */
  sorted: Record<string, string> | undefined;
  /** @internal For `<a/>`: `<a>`, once it was asked for. */
  opened: StartTag | undefined;
  /** @internal The attribute that was last set on it, and the result. Like tags mostly get like edits. */
  lastEdit: { readonly name: string; readonly value: string; readonly tag: StartTag } | undefined;
}

export interface EndTag {
  readonly type: 'end';
  readonly source: string;
}

/** Character data or a CDATA section. */
export interface Text {
  readonly type: 'text';
  readonly source: string;
  readonly value: string;
}

/** What passes through unread: a byte-order mark, the XML declaration, a comment, a processing instruction. */
export interface Trivia {
  readonly type: 'trivia';
  readonly source: string;
  /** On the first event of a stream: how its bytes were encoded, so that they are written back alike. */
  readonly encoding?: string;
}

export function sourceOf(events: readonly XmlEvent[]): string {
  let source = '';
  for (const event of events) source += event.source;
  return source;
}
