// The webview that holds the page. It may load the two bundled files, and nothing else. package.json locks its
// editor group, so that a source file which the debugger opens never covers it.
import * as vscode from 'vscode';
import type { ExtensionMessage, PageMessage } from '../../webview-ui/messages';

export class PanelPage implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly receive: (message: PageMessage) => void,
  ) {}

  /** Where a source file can open without covering the panel. */
  get sourceColumn(): vscode.ViewColumn {
    return this.panel?.viewColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Two : vscode.ViewColumn.One;
  }

  show({ takeFocus }: { takeFocus: boolean }): void {
    if (this.panel) return this.panel.reveal(undefined, !takeFocus);
    const bundles = vscode.Uri.joinPath(this.extensionUri, 'dist');
    this.panel = vscode.window.createWebviewPanel(
      'osp2.panel',
      'OSP 2 Kernel',
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: !takeFocus },
      { enableScripts: true, localResourceRoots: [bundles] },
    );
    this.panel.iconPath = vscode.Uri.joinPath(this.extensionUri, 'extension/assets/icon.png');
    this.panel.onDidDispose(() => (this.panel = undefined));
    this.panel.webview.onDidReceiveMessage(this.receive);
    this.panel.webview.html = pageHtml(this.panel.webview, bundles);
  }

  /** A hidden page misses nothing: it asks for the state when it is shown again. */
  post(message: ExtensionMessage): void {
    if (this.panel?.visible) void this.panel.webview.postMessage(message);
  }

  dispose(): void {
    this.panel?.dispose();
  }
}

function pageHtml(webview: vscode.Webview, bundles: vscode.Uri): string {
  const addressOf = (name: string): vscode.Uri => webview.asWebviewUri(vscode.Uri.joinPath(bundles, name));
  const policy = `default-src 'none'; script-src ${webview.cspSource}; style-src ${webview.cspSource}`;
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>OSP 2 Kernel</title>
    <link rel="stylesheet" href="${addressOf('webview.css')}">
    <script defer src="${addressOf('webview.js')}"></script>
  </head>
  <body></body>
</html>`;
}
