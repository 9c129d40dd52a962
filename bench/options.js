import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { LIBRARIES } from './libraries.js';
import { MEASURES } from './plan.js';

const NAMES = [...Object.keys(MEASURES), 'leak', 'size'];
const CHOICES = Object.keys(LIBRARIES).filter((name) => name !== 'baseline');
const SIZES = ['10', '20', '100', '200', '1000', '2000', '10000'];

const USAGE = `npm run bench -- [options]
  --only A,B     libraries: ${CHOICES.join(', ')}
  --measure A,B  ${NAMES.join(', ')}
  --fields A,B   form sizes: ${SIZES.join(', ')}
  --baseline DIR run the built fieldpipe of another checkout beside this one
  --profile      print the costliest functions of an unminified fieldpipe, for --measure (default: keystroke)
  --smoke        check every library on the smallest form, and time nothing
  --write        after a full run, rewrite bench/README.md and bench/performance.svg`;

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
      options: { only: list, measure: list, fields: list, baseline: list, profile: flag, smoke: flag, write: flag },
    }));
  } catch ({ message }) {
    stop(message);
  }
  const { only, measure, fields, baseline, profile, smoke, write } = values;
  if (write && Object.keys(values).length > 1) stop('--write records a full run, so it takes no other option.');
  if (profile && baseline) stop('--profile reads this checkout alone, so it takes no --baseline.');
  return {
    libraries: [...choose('library', profile ? 'fieldpipe' : only, CHOICES), ...(baseline ? ['baseline'] : [])],
    measures: choose('measure', measure ?? (profile && 'keystroke'), NAMES),
    sizes: fields && choose('size', fields, SIZES).map(Number),
    // The script runs in bench, but a path is meant from where npm was called.
    baseline: baseline && resolve(process.env.INIT_CWD ?? '.', baseline),
    profile,
    smoke,
    write,
  };
}
