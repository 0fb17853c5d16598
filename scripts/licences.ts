import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const packageFolders = new Set<string>();

/** Notes the packages that a build takes code from. The page, its workers and the sandbox each have a build. */
export const noteBundled = (): Plugin => ({
  name: 'note-bundled',
  moduleParsed({ id }) {
    const folder = /^[^\0].*node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0];
    if (folder) packageFolders.add(folder);
  },
});

function licenceOf(folder: string): string {
  const { name, version } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  ) as Record<string, string>;
  const files = readdirSync(folder).filter((file) =>
    /^(licen[cs]e|third-?party-?notices)/i.test(file),
  );
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file.`);
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${'='.repeat(80)}\n${name} ${version}`, ...texts].join('\n\n');
}

export const writeLicences = (): Plugin => ({
  name: 'write-licences',
  writeBundle({ dir = 'dist' }) {
    const texts = [readFileSync('LICENSE', 'utf8'), ...[...packageFolders].sort().map(licenceOf)];
    writeFileSync(join(dir, 'licences.txt'), `${texts.join('\n\n')}\n`);
  },
});
