// Runs in the review page.
import { byId } from './by-id.js';
import { showAllToPrint } from './filter.js';

const dialog = byId('enlarged') as HTMLDialogElement;

addEventListener('click', ({ target }) => {
  const clicked = target as Element;
  if (dialog.contains(clicked)) return dialog.close();
  const pictures = clicked.closest('figure button')?.closest('.pictures');
  if (!pictures) return;
  dialog.querySelector('div')?.replaceChildren(pictures.cloneNode(true));
  dialog.showModal();
  dialog.querySelector(`.${clicked.closest('figure')?.className ?? ''}`)?.scrollIntoView({ block: 'end' });
});

let opened: HTMLDetailsElement[] = [];

addEventListener('beforeprint', () => {
  showAllToPrint();
  opened = [...document.querySelectorAll<HTMLDetailsElement>('details:not([open])')];
  for (const list of opened) list.open = true;
});

addEventListener('afterprint', () => {
  for (const list of opened) list.open = false;
});
