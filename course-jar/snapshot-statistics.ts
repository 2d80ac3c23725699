// The figures in the jar's last snapshot, under the keys that the built-in engine uses for the same things.
import type { Statistics } from '../simulator/report/report';

export function statisticsOf(snapshot: readonly string[]): Statistics {
  const all = (label: string): number[] =>
    snapshot
      .filter((line) => line.includes(label))
      .map((line) => parseFloat(line.slice(line.indexOf(label) + label.length)));
  const total = (figures: number[]): number =>
    figures.length === 0 ? NaN : figures.reduce((sum, figure) => sum + figure);
  const reads = all('Number of pages read =');
  const writes = all('Number of pages written =');
  const diskRequests = total([...reads, ...writes]);
  const cylindersSwept = total(all('Total number of cylinders swept ='));
  const figures = {
    simulatedTime: all('[Snapshot at')[0],
    cpuUtilization: all('CPU Utilization:')[0],
    serviceTime: all('Average service time per thread:')[0],
    normalizedServiceTime: all('Average normalized service time per thread:')[0],
    // The swap device is listed first.
    swapReads: reads[0],
    swapWrites: writes[0],
    diskRequests,
    cylindersSwept,
    cylindersPerRequest: cylindersSwept / diskRequests,
    acquireCalls: all('Total number of acquire() calls:')[0],
    releaseCalls: all('Total number of release() calls:')[0],
  };
  return Object.fromEntries(Object.entries(figures).filter(([, figure]) => Number.isFinite(figure)));
}
