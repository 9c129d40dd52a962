// `node test/support/install.js FOLDER` installs a folder's packages ahead of the suite that would do so.
import { installPackages } from './packages.js';

installPackages(process.argv[2]);
