// A comparison as a page: its chart, its table, and buttons to save each.
import { randomUUID } from 'node:crypto';
import type { ComparedStatistic, Comparison } from '../../simulator/compare/comparison';
import { captionOf, differsFromFirst, formatResult, titleOf } from '../../simulator/compare/comparison-table';
import { escapeText } from '../../simulator/formats/xml';

const STYLE = `
  body { padding: 8px 24px 24px; }
  h1 { font-size: 1.4em; font-weight: 600; }
  img { display: block; max-width: 100%; margin: 16px 0; border-radius: 4px; }
  table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
  th, td { padding: 3px 0 3px 28px; text-align: right; border-bottom: 1px solid var(--vscode-panel-border); }
  th:first-child { padding-left: 0; text-align: left; }
  tbody th { font-weight: normal; }
  .mark { display: inline-block; width: 1em; }
  button {
    margin-right: 8px; padding: 4px 12px; font: inherit; cursor: pointer; border-radius: 2px;
    border: 1px solid var(--vscode-button-border, transparent);
    color: var(--vscode-button-foreground); background: var(--vscode-button-background);
  }`;

const SCRIPT = `
  const editor = acquireVsCodeApi();
  for (const button of document.querySelectorAll('button')) {
    button.onclick = () => editor.postMessage(button.value);
  }`;

export function comparisonPage(comparison: Comparison, chart: string | undefined, seedCount: number): string {
  const nonce = randomUUID();
  const policy = `default-src 'none'; img-src data:; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'`;
  const results = chart ? resultsOf(comparison, chart) : '';
  return `<!DOCTYPE html>
    <html lang="en">
      <head>
        <meta http-equiv="Content-Security-Policy" content="${policy}">
        <style nonce="${nonce}">${STYLE}</style>
      </head>
      <body>
        <h1>${escapeText(comparison.variants.map(({ name }) => name).join(' vs '))}</h1>
        ${paragraphs(remarksOn(comparison, seedCount))}${results}
        <script nonce="${nonce}">${SCRIPT}</script>
      </body>
    </html>`;
}

function remarksOn(comparison: Comparison, seedCount: number): string[] {
  const faults = comparison.variants
    .filter(({ verdict }) => verdict !== 'clean')
    .map(({ name, findings }) => `${name} is not clean (see Problems): ${findings[0].message}`);
  const count = comparison.statistics.length === 0 ? 'Too few' : comparison.seeds.length;
  const omission = `${count} of the ${seedCount} seeds ran to their end in every variant, and only those count.`;
  return comparison.seeds.length < seedCount ? [...faults, omission] : faults;
}

function resultsOf(comparison: Comparison, chart: string): string {
  const heads = comparison.variants.map(
    ({ name }) => `<th scope="col">${escapeText(name)}<span class="mark"></span></th>`,
  );
  return `
    <button value="svg">Save Chart...</button><button value="csv">Save CSV...</button>
    <img alt="A bar chart of the main figures of the table below" src="data:image/svg+xml,${encodeURIComponent(chart)}">
    <table>
      <thead><tr><th scope="col">Statistic</th>${heads.join('')}</tr></thead>
      <tbody>${comparison.statistics.map(rowOf).join('')}</tbody>
    </table>
    ${paragraphs(captionOf(comparison))}`;
}

function rowOf(statistic: ComparedStatistic): string {
  const cells = statistic.results.map(
    (result) =>
      `<td>${formatResult(result, statistic)}<span class="mark">${differsFromFirst(result) ? '*' : ''}</span></td>`,
  );
  return `<tr><th scope="row">${escapeText(titleOf(statistic))}</th>${cells.join('')}</tr>`;
}

function paragraphs(texts: readonly string[]): string {
  return texts.map((text) => `<p>${escapeText(text)}</p>`).join('');
}
