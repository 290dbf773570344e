// Points hyperlinks at a new address. --replace changes what a link says, but never where it leads.
export default ({ from, to }) => ({
  name: 'moveLinks',
  prepare(file) {
    // Addresses are in the lists of relationships, which hold no text, so no transform visits them unasked.
    for (const list of file.parts.filter(({ name }) => name.endsWith('.rels'))) {
      file.edit(list, (part) => ({
        'rel:Relationship'(link) {
          const target = link.get('Target');
          if (!link.get('Type').endsWith('/hyperlink') || !target.startsWith(from)) return;
          link.set('Target', to + target.slice(from.length));
          part.count();
        },
      }));
    }
  },
  visit: () => undefined,
});
