// `npm run bench`: the figures of docs/performance.md. With OSP_JAR, also beside javac and that Tasks jar.
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { STOCK_PARAMETERS } from '../../simulator/workload/parameter-catalogue';
import type { NumericKey } from '../../simulator/workload/parameters';
import { formatParameters } from '../../simulator/workload/write-parameters';
import { measureDebugger } from './debugger';
import { commands, node, osp2, timeTogether, type Cost, type Subject } from './processes';

const ROUNDS = 7;
/** The jar has one run in a round. */
const RUNS_IN_ROUND = 3;
const SLOW_ROUNDS = 3;
const CLASS_SIZE = 100;
const SCALE = 10;

const scratch = mkdtempSync(join(tmpdir(), 'osp2-bench-'));

function show(figure: string, { seconds, megabytes }: Cost, comparison = ''): void {
  console.log(
    `${figure.padEnd(46)} ${seconds.toFixed(3).padStart(7)} s ${megabytes.toFixed(0).padStart(5)} MB  ${comparison}`,
  );
}

const faster = (ours: Cost, pair: Cost | undefined): string =>
  pair ? `${(pair.seconds / ours.seconds).toFixed(1)} times faster` : '';

/** The distribution keeps each package's jar and parameters in a folder of that name, side by side. */
function coursePair(packageName: string): Subject | undefined {
  const tasksJar = process.env.OSP_JAR && resolve(process.env.OSP_JAR);
  const jar =
    tasksJar && (packageName === 'Tasks' ? tasksJar : join(dirname(tasksJar), '..', packageName, 'OSP.jar'));
  if (!jar || !existsSync(jar)) return undefined;
  const folder = join(scratch, packageName);
  cpSync(`examples/${packageName.toLowerCase()}`, folder, { recursive: true });
  mkdirSync(join(folder, 'Misc'), { recursive: true });
  writeFileSync(join(folder, 'Misc/params.osp'), formatParameters(STOCK_PARAMETERS));
  const classPath = ['-cp', `.${delimiter}${jar}`];
  const sources = readdirSync(folder).filter((name) => name.endsWith('.java'));
  return commands(
    [
      ['javac', '-g', ...classPath, '-d', '.', ...sources],
      ['java', ...classPath, 'osp.OSP', '-noGUI'],
    ],
    folder,
  );
}

/** Gives the cost of the first command. */
async function timePackage(packageName: string, commandNames: readonly string[]): Promise<Cost> {
  const pair = coursePair(packageName);
  const ours = commandNames.map((name) =>
    osp2([name, `examples/${packageName.toLowerCase()}`], RUNS_IN_ROUND),
  );
  const costs = await timeTogether(pair ? [...ours, pair] : ours, ROUNDS);
  const pairCost = costs.at(ours.length);
  if (pairCost) show(`javac and the course jar, ${packageName}`, pairCost);
  commandNames.forEach((name, index) =>
    show(`osp2 ${name}, ${packageName}`, costs[index], faster(costs[index], pairCost)),
  );
  return costs[0];
}

async function timeScaled(
  figure: string,
  keys: readonly NumericKey[],
  stock: Cost,
  others = {},
): Promise<void> {
  const file = join(scratch, 'scaled.osp');
  const scaled = Object.fromEntries(keys.map((key) => [key, SCALE * STOCK_PARAMETERS[key]]));
  writeFileSync(file, formatParameters({ ...STOCK_PARAMETERS, ...scaled, ...others }));
  const [cost] = await timeTogether([osp2(['run', 'examples/tasks', '--params', file])], SLOW_ROUNDS);
  show(
    figure,
    cost,
    `${(cost.seconds / stock.seconds).toFixed(1)} times the time, ${(cost.megabytes / stock.megabytes).toFixed(2)} times the memory`,
  );
}

async function timeClass(): Promise<void> {
  const folders = Array.from({ length: CLASS_SIZE }, (_, index) => join(scratch, `student-${index}`));
  for (const folder of folders) {
    cpSync('examples/tasks', folder, { recursive: true });
    // No two alike, so that nothing can be reused between them.
    appendFileSync(join(folder, 'TaskCB.java'), `// ${folder}\n`);
  }
  const [cost] = await timeTogether([osp2(['check', ...folders])], SLOW_ROUNDS);
  show(`osp2 check, ${CLASS_SIZE} Tasks projects`, cost);
}

async function main(): Promise<void> {
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}. Medians.\n`);
  const [empty] = await timeTogether([node(['-e', '0'], RUNS_IN_ROUND)], ROUNDS);
  show('An empty Node process', empty);
  const stock = await timePackage('Tasks', ['run', 'check']);
  await timePackage('Threads', ['run']);
  await timePackage('Memory', ['run']);
  await timeScaled('Ten times SimulationLength', ['SimulationLength'], stock);
  await timeScaled(
    'Ten times the tasks, threads and frames',
    ['AverageNumberOfTasks', 'MaxTasks', 'AverageNumberOfThreads', 'FramesOfPhysicalMemory'],
    stock,
    // Births have to come that much more often too, or the numbers are never reached.
    { ThreadLifeExpectancy: STOCK_PARAMETERS.ThreadLifeExpectancy / SCALE },
  );
  await timeClass();
  for (const [figure, milliseconds] of Object.entries(await measureDebugger())) {
    console.log(`${figure.padEnd(46)} ${(milliseconds / 1000).toFixed(3).padStart(7)} s`);
  }
}

void main().finally(() => rmSync(scratch, { recursive: true, force: true }));
