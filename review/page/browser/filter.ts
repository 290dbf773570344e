// Runs in the review page. Rows past the first wait as text, and become elements only when they are shown.

interface Row {
  readonly name: string;
  readonly groups: readonly string[];
  content: Element | string;
}

const PAGE = 50;

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const list = byId('rows');
const more = byId('more');
const form = byId('filter');
const nameField = byId('name') as HTMLInputElement;
const groupField = byId('group') as HTMLSelectElement;

const searchable = (text: string): string => text.normalize('NFKC').toLowerCase();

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

function showUpTo(count: number): void {
  for (const row of matching.slice(shown, count)) list.append(elementOf(row));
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
}

function focus(row: Element | null | undefined): void {
  if (!(row instanceof HTMLElement)) return;
  row.tabIndex = -1;
  row.focus({ preventScroll: true });
}

form.hidden = false;
form.addEventListener('input', filter);
form.addEventListener('submit', (event) => event.preventDefault());
more.addEventListener('click', () => {
  const next = shown;
  showUpTo(shown + 2 * PAGE);
  focus(list.children[next]);
});

// A link at the top may lead to a file that the filter hides, or that is not shown yet.
for (const link of document.querySelectorAll<HTMLAnchorElement>('.tile a')) {
  link.addEventListener('click', () => {
    nameField.value = '';
    groupField.value = link.dataset.group ?? '';
    filter();
    if (document.querySelector(link.hash)) return;
    nameField.value = link.dataset.name ?? '';
    filter();
  });
}

// On paper there is no button, and nothing that needs a look may be missing.
addEventListener('beforeprint', () => {
  showUpTo(matching.filter(({ groups: [state] }) => state === 'failed' || state === 'look').length);
});

filter();
