import { count, duration } from './format.js';
import { LIBRARIES } from './libraries.js';

const [WIDTH, HEIGHT] = [840, 444];
const PLOT = { width: 310, top: 44, bottom: 304 };
const SIZES = [10, 100, 1000, 10_000];

/** Each line has a dash of its own as well as a colour, and each colour shows on both backgrounds. */
const PENS = {
  fieldpipe: 'stroke="#0f9d6b" stroke-width="3.5"',
  angularjs: 'stroke="#e0524a" stroke-dasharray="9 4"',
  angular: 'stroke="#a465e0"',
  'angular-signals': 'stroke="#a465e0" stroke-dasharray="6 6"',
  'react-hook-form': 'stroke="#1aa3b8" stroke-dasharray="14 3 2 3 2 3"',
  tanstack: 'stroke="#b8860b" stroke-dasharray="10 3 2 3"',
  lion: 'stroke="#3a86e0" stroke-dasharray="4 3"',
  'final-form': 'stroke="#d6569f" stroke-dasharray="16 4"',
  floor: 'stroke="#808a93" stroke-dasharray="2 4"',
};

// It paints its own background, as a site's theme need not be the system's.
const STYLE = `svg { font: 13px system-ui, sans-serif; fill: #1f2328 } rect { fill: #fff } .grid { stroke: #dfe3e7 }
.title { font-size: 15px; font-weight: 600 } .line { fill: none; stroke-linejoin: round }
@media (prefers-color-scheme: dark) { svg { fill: #e6edf3 } rect { fill: #0d1117 } .grid { stroke: #30363d } }`;

const text = (x, y, anchor, words) => `<text x="${x}" y="${y}" text-anchor="${anchor}">${words}</text>`;
const stroke = (name, path) => `<path class="line" ${PENS[name]} d="${path}"/>`;

function panel(title, figures, left) {
  const names = Object.keys(PENS).filter((name) => figures[name]);
  const powers = names.flatMap((name) => Object.values(figures[name])).map(({ time }) => Math.log10(time));
  const [low, high] = [Math.floor(Math.min(...powers)), Math.ceil(Math.max(...powers))];
  const x = (size) => Math.round(left + ((Math.log10(size) - 1) / (SIZES.length - 1)) * PLOT.width);
  const y = (time) => Math.round(PLOT.bottom - ((Math.log10(time) - low) / (high - low)) * (PLOT.bottom - PLOT.top));
  const decades = Array.from({ length: high - low + 1 }, (_, step) => 10 ** (low + step));
  const points = (name) => Object.entries(figures[name]).map(([size, { time }]) => `${x(size)} ${y(time)}`);
  return [
    `<text class="title" x="${left}" y="26">${title}</text>`,
    ...decades.map(
      (time) =>
        `<path class="grid" d="M${left} ${y(time)}h${PLOT.width}"/>${text(left - 8, y(time) + 4, 'end', duration(time))}`,
    ),
    ...SIZES.map(
      (size) =>
        `<path class="grid" d="M${x(size)} ${PLOT.top}V${PLOT.bottom}"/>${text(x(size), PLOT.bottom + 20, 'middle', count(size))}`,
    ),
    text(left + PLOT.width / 2, PLOT.bottom + 38, 'middle', 'fields'),
    ...names.reverse().map((name) => stroke(name, `M${points(name).join('L')}`)),
  ];
}

/** Cost against form size, with both axes logarithmic. */
export function chart({ keystroke, mount }) {
  const legend = Object.keys(PENS).map((name, index) => {
    const [x, y] = [24 + (index % 3) * 270, 374 + Math.floor(index / 3) * 24];
    return stroke(name, `M${x} ${y}h36`) + text(x + 44, y + 4, 'start', LIBRARIES[name].title);
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" width="${WIDTH}" role="img">`,
    '<title>Script time against the number of fields, on logarithmic axes. Lower is better.</title>',
    `<style>${STYLE}</style>`,
    `<rect width="${WIDTH}" height="${HEIGHT}" rx="8"/>`,
    '<g stroke-width="1.75">',
    ...panel('One keystroke', keystroke, 72),
    ...panel('Mounting', mount, 488),
    ...legend,
    '</g></svg>\n',
  ].join('\n');
}
