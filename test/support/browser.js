import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';

export const inPath = (name) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

export async function launchChromium() {
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath: inPath('chromium'),
    args: ['--disable-background-networking', '--disable-component-update'],
  });
}

export const withBrowser = { skip: !inPath('chromium') && 'needs chromium' };

let browser;
export const closeBrowser = () => browser?.close();

/** `trouble` gathers requests, errors and dialogs. The test file must call `closeBrowser` when it ends. */
export async function open(t, path, options) {
  browser ??= await launchChromium();
  const page = await browser.newPage(options);
  const url = pathToFileURL(path).href;
  const trouble = [];
  page.on(
    'request',
    (request) => /^data:/.test(request.url()) || request.url() === url || trouble.push(request.url()),
  );
  for (const event of ['console', 'pageerror', 'dialog']) {
    page.on(event, (what) => trouble.push(`${event}: ${what.text?.() ?? what}`));
  }
  t.teardown(() => page.close());
  await page.goto(url);
  return { page, trouble, names: () => page.locator('article h3').allInnerTexts() };
}
