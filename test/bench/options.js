import { parseArgs } from 'node:util';
import { LIBRARIES, OPERATIONS, VARIANTS } from './libraries.js';

const MEASURES = ['keystroke', ...Object.keys(VARIANTS), ...Object.keys(OPERATIONS), 'heap', 'leak', 'size'];
const SIZES = ['10', '100', '1000', '10000'];

const USAGE = `npm run bench -- [options]
  --only A,B     libraries: ${Object.keys(LIBRARIES).join(', ')}
  --measure A,B  ${MEASURES.join(', ')}
  --fields A,B   form sizes: ${SIZES.join(', ')}
  --profile      print the costliest functions of an unminified fieldpipe, for --measure (default: keystroke)
  --smoke        check every library on the smallest form, and time nothing
  --write        after a full run, rewrite docs/performance.md and docs/performance.svg`;

function stop(message) {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(1);
}

function choose(kind, given, known) {
  const chosen = given?.split(',') ?? known;
  for (const name of chosen) if (!known.includes(name)) stop(`Unknown ${kind} "${name}".`);
  return known.filter((name) => chosen.includes(name));
}

export function readOptions() {
  const [list, flag] = [{ type: 'string' }, { type: 'boolean' }];
  let values;
  try {
    ({ values } = parseArgs({
      options: { only: list, measure: list, fields: list, profile: flag, smoke: flag, write: flag },
    }));
  } catch ({ message }) {
    stop(message);
  }
  const { only, measure, fields, profile, smoke, write } = values;
  if (write && Object.keys(values).length > 1) stop('--write records a full run, so it takes no other option.');
  return {
    libraries: choose('library', profile ? 'fieldpipe' : only, Object.keys(LIBRARIES)),
    measures: choose('measure', measure ?? (profile && 'keystroke'), MEASURES),
    sizes: choose('size', fields ?? (profile && '1000'), SIZES).map(Number),
    profile,
    smoke,
    write,
  };
}
