// Finds and replaces text, also where Office has split it over several runs.
// A replacement takes the formatting of the run in which its match starts.
export default ({ replacements = {} }) => ({
  name: 'replaceText',
  visit(part) {
    function replaceIn(nodes) {
      for (const [find, replacement] of Object.entries(replacements)) {
        const whole = nodes.map(({ text }) => text).join('');
        // From the last match to the first, so that the offsets stay true.
        for (
          let end = whole.length, at;
          find && (at = whole.slice(0, end).lastIndexOf(find)) >= 0;
          end = at
        ) {
          let start = at;
          for (const node of nodes) {
            const { text } = node;
            if (start < text.length && start + find.length > 0) {
              node.text =
                (start >= 0 ? text.slice(0, start) + replacement : '') + text.slice(start + find.length);
              if (node.name === 'w:t') node.set('xml:space', 'preserve');
            }
            start -= text.length;
          }
          part.count();
        }
      }
    }
    return { 'a:p': (p) => replaceIn(p.descendants('a:t')), 'w:p': (p) => replaceIn(p.descendants('w:t')) };
  },
});
