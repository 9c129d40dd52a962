// Rewrites the files that are made from the source. A test fails while one of them is stale.
import { writeFileSync } from 'node:fs';
import { ANGULAR_TAGS, angularTags } from './angular-inputs.js';
import { REFERENCE, reference } from './reference.js';

writeFileSync(ANGULAR_TAGS, angularTags());
writeFileSync(REFERENCE, await reference());
