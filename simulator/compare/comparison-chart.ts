// A comparison as an SVG chart for a report: a panel for each statistic, with a bar from zero for each variant.
//
// Every bar carries its name and its figure, so the chart also reads when printed in grey.
import { element } from '../formats/xml';
import type { PackageName } from '../packages';
import type { ComparedStatistic, Comparison } from './comparison';
import { captionOf, differsFromFirst, formatResult, titleOf } from './comparison-table';

/** What a policy in each package is judged by. */
const HEADLINE_KEYS: Readonly<Record<PackageName, readonly string[]>> = {
  Tasks: ['cpuUtilization', 'tasksCreated'],
  Threads: ['cpuUtilization', 'serviceTime', 'normalizedServiceTime', 'contextSwitches'],
  Memory: ['cpuUtilization', 'serviceTime', 'pageFaults', 'pageFaultRate', 'swapReads', 'swapWrites'],
  Devices: ['cpuUtilization', 'cylindersSwept', 'cylindersPerRequest', 'diskServiceTime'],
  FileSys: ['filesCreated', 'diskRequests', 'cylindersPerRequest', 'diskServiceTime'],
  Ports: ['messagesSent', 'messagesReceived'],
  Resources: ['cpuUtilization', 'serviceTime', 'acquireCalls', 'deadlocks'],
};

/** Told apart under every common kind of colour blindness. */
const BAR_COLORS = ['#56b4e9', '#e69f00', '#009e73', '#cc79a7', '#f0e442', '#d55e00', '#0072b2', '#999999'];
const INK = '#1f2328';
const FAINT_INK = '#59636e';

const COLUMNS = 2;
const MARGIN = 24;
const GAP = 8;
const TITLE_HEIGHT = 26;
const ROW_HEIGHT = 24;
const BAR_HEIGHT = 16;
const BAR_WIDTH = 200;
const FIGURE_WIDTH = 130;
const CAPTION_LINE_HEIGHT = 17;
const LETTER_WIDTH = 7.5;
const MAX_NAME_LENGTH = 28;

export function headlineKeysFor(packages: readonly PackageName[]): string[] {
  return packages.flatMap((name) => HEADLINE_KEYS[name]);
}

export function drawComparison(comparison: Comparison, keys: readonly string[]): string {
  const statistics = comparison.statistics.filter(({ key }) => keys.includes(key));
  const variants = comparison.variants.map((variant) => ({ ...variant, name: shortened(variant.name) }));
  const names = variants.map(({ name }) => name);
  const caption = captionOf({ ...comparison, variants });
  const nameWidth = Math.max(...names.map((name) => name.length)) * LETTER_WIDTH + GAP;
  const panelWidth = nameWidth + BAR_WIDTH + FIGURE_WIDTH + MARGIN;
  const panelHeight = TITLE_HEIGHT + names.length * ROW_HEIGHT + MARGIN;
  const columns = Math.min(statistics.length, COLUMNS);
  const captionTop = MARGIN + Math.ceil(statistics.length / COLUMNS) * panelHeight;
  const width = MARGIN + Math.max(columns * panelWidth, caption[1].length * LETTER_WIDTH);
  const height = captionTop + caption.length * CAPTION_LINE_HEIGHT + MARGIN;

  const panels = statistics.map((statistic, index) => {
    const corner = [
      MARGIN + (index % COLUMNS) * panelWidth,
      MARGIN + Math.floor(index / COLUMNS) * panelHeight,
    ];
    return element(
      'g',
      { transform: `translate(${corner.join(' ')})` },
      drawPanel(statistic, names, nameWidth),
    );
  });
  const frame = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
  };
  const font = { 'font-family': 'Helvetica, Arial, sans-serif', 'font-size': 12, fill: INK };
  const captionLines = caption.map((line, index) =>
    element(
      'text',
      { x: MARGIN, y: captionTop + (index + 0.7) * CAPTION_LINE_HEIGHT, fill: FAINT_INK },
      line,
    ),
  );
  const chart = element('svg', { ...frame, ...font }, [
    element('title', {}, `Comparison of ${names.join(', ')}`),
    element('rect', { width, height, fill: 'white' }),
    ...panels,
    ...captionLines,
  ]);
  return `${chart}\n`;
}

function drawPanel(statistic: ComparedStatistic, names: readonly string[], axis: number): string[] {
  const greatest = Math.max(...statistic.results.map(({ mean, margin }) => mean + margin)) || 1;
  const lengthOf = (value: number): number => Math.round((Math.max(value, 0) / greatest) * BAR_WIDTH);
  const rows = statistic.results.flatMap((result, index) => {
    const middle = TITLE_HEIGHT + (index + 0.5) * ROW_HEIGHT;
    const [low, high] = [result.mean - result.margin, result.mean + result.margin].map(
      (end) => axis + lengthOf(end),
    );
    const bar = { x: axis, y: middle - BAR_HEIGHT / 2, width: lengthOf(result.mean), height: BAR_HEIGHT };
    const whisker = `M${low} ${middle - 4}v8m0 -4H${high}m0 -4v8`;
    const figure = formatResult(result, statistic) + (differsFromFirst(result) ? ' *' : '');
    return [
      element('text', { x: axis - GAP, y: middle + 4, 'text-anchor': 'end' }, names[index]),
      element('rect', { ...bar, fill: BAR_COLORS[index % BAR_COLORS.length] }),
      element('path', { d: whisker, stroke: INK, fill: 'none' }),
      element('text', { x: axis + BAR_WIDTH + GAP, y: middle + 4 }, figure),
    ];
  });
  return [
    element('text', { y: 14, 'font-size': 14, 'font-weight': 'bold' }, titleOf(statistic)),
    ...rows,
    element('path', { d: `M${axis} ${TITLE_HEIGHT}v${names.length * ROW_HEIGHT}`, stroke: FAINT_INK }),
  ];
}

/** Both ends are kept, as names may differ at either. */
function shortened(name: string): string {
  const half = MAX_NAME_LENGTH / 2;
  return name.length > MAX_NAME_LENGTH ? `${name.slice(0, half - 1)}…${name.slice(-half)}` : name;
}
