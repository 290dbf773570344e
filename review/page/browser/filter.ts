// The filter of the files. Rows past the first wait as text, and become elements only when they are shown.
import { byId } from './by-id.js';

interface Row {
  readonly name: string;
  readonly groups: readonly string[];
  content: Element | string;
}

const PAGE = 50;

const list = byId('rows');
const more = byId('more');
const form = byId('filter');
const nameField = byId('name') as HTMLInputElement;
const groupField = byId('group') as HTMLSelectElement;

/** "Week 4" finds Week_4, and "uber" finds Über. */
const searchable = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\s_\p{Pd}\u0300-\u036f]/gu, '');

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };

function rowOfElement(content: HTMLElement): Row {
  return {
    name: searchable(content.querySelector('h3')?.textContent ?? ''),
    groups: [...content.classList],
    content,
  };
}

function rowOfText(content: string): Row {
  const [, classes = '', heading = ''] = /^<article class="(.*?)".*?<h3>(.*?)<\/h3>/.exec(content) ?? [];
  const name = heading.replace(/<.*?>|&(.*?);/g, (_, entity?: string) => ENTITIES[entity ?? ''] ?? '');
  return { name: searchable(name), groups: classes.split(' '), content };
}

const rows = [
  ...[...list.querySelectorAll('article')].map(rowOfElement),
  ...byId('rest').textContent.split('\n').filter(Boolean).map(rowOfText),
];

let matching = rows;
let shown = 0;

function elementOf(row: Row): Element {
  if (typeof row.content !== 'string') return row.content;
  const template = document.createElement('template');
  template.innerHTML = row.content;
  return (row.content = template.content.firstElementChild as Element);
}

/** Under a kind of warning, a row shows only its places of that kind. */
function narrowed(row: Element): Element {
  const kind = groupField.value.startsWith('is-') ? groupField.value : undefined;
  for (const part of row.querySelectorAll<HTMLElement>('[data-kinds]')) {
    part.toggleAttribute('hidden', kind !== undefined && !part.dataset.kinds?.split(' ').includes(kind));
  }
  const hidden = row.querySelectorAll(':scope > section[hidden]').length;
  const state = row.querySelector<HTMLElement>('header p');
  if (state) state.dataset.hidden = hidden > 0 ? `, ${hidden} hidden` : '';
  return row;
}

function showUpTo(count: number): void {
  for (const row of matching.slice(shown, count)) list.append(narrowed(elementOf(row)));
  shown = list.childElementCount;
  more.hidden = shown === matching.length;
  const files = `${matching.length.toLocaleString('en')} ${matching.length === 1 ? 'file' : 'files'}`;
  byId('count').textContent = more.hidden ? files : `${shown.toLocaleString('en')} of ${files}`;
}

function filter(): void {
  const name = searchable(nameField.value.trim());
  const group = groupField.value;
  matching = rows.filter((row) => row.name.includes(name) && (group === '' || row.groups.includes(group)));
  list.replaceChildren();
  shown = 0;
  showUpTo(PAGE);
  const terms = [
    group && groupField.selectedOptions[0]?.text.replace(/ \([\d,]+\)$/, ''),
    name && `name has "${nameField.value.trim()}"`,
  ];
  const note = byId('filtered');
  note.hidden = group === '' && name === '';
  note.textContent = `Filtered (${terms.filter(Boolean).join('; ')}): ${(rows.length - matching.length).toLocaleString('en')} of ${rows.length.toLocaleString('en')} files are not shown.`;
}

/** Each step of the history has its own filter, so that Back brings the menu and the list back together. */
function remember(): void {
  history.replaceState([nameField.value, groupField.value], '');
}

function restore(): void {
  if (!history.state) return remember();
  [nameField.value, groupField.value] = history.state as [string, string];
  filter();
}

function focus(row: Element | null | undefined): void {
  if (!(row instanceof HTMLElement)) return;
  row.tabIndex = -1;
  row.focus({ preventScroll: true });
}

form.hidden = false;
form.addEventListener('input', filter);
form.addEventListener('change', remember);
addEventListener('popstate', restore);
addEventListener('pageshow', restore);
form.addEventListener('submit', (event) => event.preventDefault());
more.addEventListener('click', () => {
  const next = shown;
  showUpTo(shown + 2 * PAGE);
  focus(list.children[next]);
});

// A link at the top may lead to a file that the filter hides, or that is not shown yet.
for (const link of document.querySelectorAll<HTMLAnchorElement>('a[data-name], a[data-group]')) {
  link.addEventListener('click', () => {
    remember();
    nameField.value = '';
    groupField.value = link.dataset.group ?? '';
    filter();
    if (document.querySelector(link.hash)) return;
    nameField.value = link.dataset.name ?? '';
    filter();
  });
}

/** On paper there is no button, and nothing that needs a look may be missing. */
export function showAllToPrint(): void {
  const isFiltered = matching.length < rows.length;
  showUpTo(
    isFiltered
      ? matching.length
      : matching.filter(({ groups: [state] }) => state !== 'done' && state !== 'skipped').length,
  );
}

filter();
