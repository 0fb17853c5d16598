// For `npm install --global git+…`, npm links the package's global folder to its temporary clone,
// unpacks through that link, and then deletes the clone. A real folder there keeps the files.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const {
  npm_config_global: isGlobal,
  npm_config_global_prefix: prefix,
  npm_package_name: name,
} = process.env;

if (isGlobal === 'true' && prefix && name && /[\\/]git-clone[^\\/]*$/.test(process.cwd())) {
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  const isLinkToClone =
    existsSync(folder) &&
    lstatSync(folder).isSymbolicLink() &&
    realpathSync(folder) === realpathSync('.');
  if (isLinkToClone) {
    unlinkSync(folder);
    mkdirSync(folder);
  }
}
