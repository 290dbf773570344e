// Finds and replaces text, also where Office has split it over several runs.
// A replacement takes the formatting of the run in which its match starts.
export default ({ replacements = {} }) => ({
  name: 'replaceText',
  visit(part) {
    const replaceIn = (tag) => (paragraph) => {
      const texts = paragraph.descendants(tag);
      for (const [find, replacement] of Object.entries(replacements)) {
        let from = 0;
        for (
          let at;
          find &&
          (at = texts
            .map(({ text }) => text)
            .join('')
            .indexOf(find, from)) >= 0;
          part.count()
        ) {
          from = at + replacement.length;
          for (const node of texts) {
            const { text } = node;
            if (at < text.length && at + find.length > 0) {
              node.text = (at >= 0 ? text.slice(0, at) + replacement : '') + text.slice(at + find.length);
              if (tag === 'w:t') node.set('xml:space', 'preserve');
            }
            at -= text.length;
          }
        }
      }
    };
    return { 'a:p': replaceIn('a:t'), 'w:p': replaceIn('w:t') };
  },
});
