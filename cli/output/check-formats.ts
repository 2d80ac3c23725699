// The results of `osp2 check` as text, JSON and CSV.
import { formatCsv } from '../../simulator/formats/csv';
import { counted } from '../../simulator/formats/figures';
import { printableLine } from '../../simulator/formats/printable';
import { alignColumns, joinColumns } from '../../simulator/formats/text-table';
import type { Severity } from '../../simulator/report/finding';
import { firstFaultOf, nameOfPlace, tallyOfVerdicts } from '../../simulator/report/summary';
import type { FolderCheck } from '../check-folder';
import { colors, PAINT } from '../terminal';
import { reproductionOf } from './command-line';
import { formatFindings, formatVerdict } from './findings-text';
import { formatJson } from './json';

export function formatCheckText(checks: readonly FolderCheck[]): string {
  if (checks.length === 1) {
    const [check] = checks;
    return formatFindings(check.report.findings, check) + formatVerdict(check.report, describeRuns(check));
  }
  const details = checks
    .filter(({ report }) => report.findings.length > 0)
    .map(
      (check) =>
        `${colors.underline(printableLine(check.invocation.path))}\n\n${formatFindings(check.report.findings, check)}`,
    );
  const totals = `${checks.length} folders: ${tallyOfVerdicts(checks.map(({ report }) => report.verdict))}`;
  return `${details.join('')}${summaryTable(checks)}\n${totals}\n${remarkOnPackages(checks)}`;
}

export function formatCheckJson(checks: readonly FolderCheck[]): string {
  if (checks.length === 1) return formatJson(checks[0].report);
  return formatJson(checks.map(({ invocation, report }) => ({ folder: invocation.path, ...report })));
}

/** One row for each folder, with its first finding. */
export function formatCheckCsv(checks: readonly FolderCheck[]): string {
  const header =
    'folder,verdict,packages,errors,warnings,runs,clean_runs,rule,file,line,method,message,reproduce';
  const rows = checks.map((check) => {
    const { invocation, report, packages, runs } = check;
    const first = firstFaultOf(check.report);
    return [
      ...[invocation.path, report.verdict, packages.join(' ')],
      ...[countOf(check, 'error'), countOf(check, 'warning'), runs.length, cleanRunsOf(check)],
      ...[first?.rule, first?.file, first?.line, first?.method, first?.message],
      first && reproductionOf(first, invocation),
    ];
  });
  return formatCsv([header.split(','), ...rows]);
}

function describeRuns({ packages, runs }: FolderCheck): string {
  if (runs.length === 0) return 'nothing was run';
  const scenarios = runs.filter((run) => run.scenario !== undefined).length;
  const skipped = runs.filter((run) => run.verdict === 'skipped').length;
  const plan = `${packages.join(' and ')}, ${counted(scenarios, 'scenario')} and ${counted(runs.length - scenarios, 'seed')}`;
  return skipped === 0 ? plan : `${plan}; ${skipped} cut short on the way to a limit`;
}

function summaryTable(checks: readonly FolderCheck[]): string {
  const rows = checks.map((check) => {
    const first = firstFaultOf(check.report);
    const place =
      first?.file === undefined ? '' : ` at ${nameOfPlace({ file: first.file, line: first.line })}`;
    return [
      check.invocation.path,
      check.report.verdict,
      String(countOf(check, 'error')),
      String(countOf(check, 'warning')),
      `${cleanRunsOf(check)}/${check.runs.length}`,
      first ? first.rule + place : '',
    ];
  });
  const [header, ...body] = alignColumns(
    [['Folder', 'Verdict', 'Errors', 'Warnings', 'Clean runs', 'First finding'], ...rows],
    ['left', 'left', 'right', 'right', 'right'],
  );
  const painted = body.map((row, index) => row.with(1, PAINT[checks[index].report.verdict](row[1])));
  return joinColumns([header.map((cell) => colors.bold(cell)), ...painted]);
}

/** A student who hands in an earlier assignment would otherwise just be clean. */
function remarkOnPackages(checks: readonly FolderCheck[]): string {
  const holdings = checks.map(({ packages }) => packages.join(' and ')).filter((holding) => holding !== '');
  const kinds = [...new Set(holdings)];
  if (kinds.length < 2) return '';
  const counts = kinds.map((kind) => `${holdings.filter((holding) => holding === kind).length} ${kind}`);
  return `They do not all hold the same package: ${counts.join(', ')}. --csv says which holds what.\n`;
}

function countOf({ report }: FolderCheck, severity: Severity): number {
  return report.findings.filter((finding) => finding.severity === severity).length;
}

function cleanRunsOf({ runs }: FolderCheck): number {
  return runs.filter((run) => run.verdict === 'clean').length;
}
