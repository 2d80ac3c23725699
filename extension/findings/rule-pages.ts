// A page for each rule, made from the catalogue, so that a link in Problems works with no network.
import { posix } from 'node:path';
import * as vscode from 'vscode';
import type { Rule, Severity } from '../../simulator/report/finding';
import { findRule, RULE_GROUPS } from '../../simulator/report/rule-catalogue';

const SCHEME = 'osp2-rule';

const MEANINGS: Record<Severity, string> = {
  error: "**Error.** The course's jar would fail this too.",
  warning: "**Warning.** This is a fault, though the course's jar may pass it.",
  note: '**Note.** This leaves the verdict clean.',
};

export function ruleLink(id: string): vscode.Uri {
  return vscode.Uri.from({ scheme: 'command', path: 'osp2.showRules', query: JSON.stringify([id]) });
}

export function registerRulePages(): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
      provideTextDocumentContent(uri) {
        const rule = findRule(posix.basename(uri.path, '.md'));
        return rule ? describe(rule, '#') : describeAll();
      },
    }),
    vscode.commands.registerCommand('osp2.showRules', (id = 'OSP 2 rules') =>
      vscode.commands.executeCommand(
        'markdown.showPreviewToSide',
        vscode.Uri.from({ scheme: SCHEME, path: `/${id}.md` }),
      ),
    ),
  );
}

function describeAll(): string {
  return RULE_GROUPS.flatMap(({ title, rules }) => [
    `# ${title}`,
    ...rules.map((rule) => describe(rule, '###')),
  ]).join('\n\n');
}

function describe(rule: Rule, heading: string): string {
  const meaning = rule.invalidates
    ? '**No verdict.** The project could not be judged.'
    : MEANINGS[rule.severity];
  const paragraphs = [`${heading} ${rule.id}`, rule.duty, rule.hint, meaning];
  return paragraphs.join('\n\n').replaceAll('<', '&lt;');
}
