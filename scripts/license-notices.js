import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Words that every licence text has, and a mere name or link does not. */
const GRANT = /permission|redistribution|licen[cs]ed under|terms and conditions|hereby grants/i;

function licenseText(folder) {
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return file ? readFileSync(join(folder, file), 'utf8') : '';
}

/** The notices of the packages in these folders. Throws if one has none. */
export function licenseNotices(folders) {
  const notices = folders.map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const text = licenseText(folder);
    if (!GRANT.test(text)) throw new Error(`${name} has no licence text`);
    return `${name} ${version} (${license})\n\n${text.trim()}\n`;
  });
  return notices.join('\n---\n\n');
}
