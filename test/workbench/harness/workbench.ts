// One window of the workbench on a folder of its own, driven as a student would drive it.
// Every action waits for a condition, never for a time.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Browser, FrameLocator, Locator, Page } from 'playwright-core';

export interface WindowOptions {
  /** The folder's contents, by relative path. */
  readonly files: Readonly<Record<string, string>>;
  /** Workspace settings, such as `workbench.colorTheme`. */
  readonly settings?: Readonly<Record<string, unknown>>;
  readonly size?: { readonly width: number; readonly height: number };
}

/** Long, because it only has to catch a hang on a slow machine. */
export const PATIENCE_MS = Number(process.env.OSP2_PATIENCE_MS ?? 90_000);

const RETRY_MS = 10_000;
/** Of a list. After this many, a search starts again at the top, as rows may have come meanwhile. */
const MOST_PAGES = 12;

export class Workbench {
  private constructor(
    readonly page: Page,
    readonly folder: string,
  ) {}

  static async open(browser: Browser, serverUrl: string, options: WindowOptions): Promise<Workbench> {
    const folder = join(mkdtempSync(join(tmpdir(), 'osp2-student-')), 'OSP project');
    mkdirSync(folder);
    const settings = options.settings && { '.vscode/settings.json': JSON.stringify(options.settings) };
    for (const [path, text] of Object.entries({ ...options.files, ...settings })) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    const page = await browser.newPage({ viewport: options.size ?? { width: 1500, height: 950 } });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.goto(`${serverUrl}/?folder=${encodeURIComponent(folder)}`);
    await page.locator('.explorer-folders-view').waitFor();
    return new Workbench(page, folder);
  }

  /** The contents of the OSP 2 panel, or of whichever webview is open. */
  get panel(): FrameLocator {
    return this.page.frameLocator('iframe.webview.ready').frameLocator('#active-frame');
  }

  /** The extension shows its status item once it has registered everything and found a project. */
  async waitForExtension(): Promise<void> {
    await this.page.locator('.statusbar-item', { hasText: 'OSP 2' }).first().waitFor();
  }

  /** Runs a command by its title in the Command Palette. */
  async runCommand(title: string): Promise<void> {
    await this.quickOpen(`>${title}`, title);
  }

  /** An open palette lacks the commands that arrive later, and a stop closes it. So it is opened until this works. */
  private async quickOpen(typed: string, item: string): Promise<void> {
    const deadline = Date.now() + PATIENCE_MS;
    for (;;) {
      try {
        await this.page.keyboard.press('F1');
        await this.page.locator('.quick-input-box input').fill(typed, { timeout: RETRY_MS });
        return await this.row('.quick-input-list', item).click({ timeout: RETRY_MS });
      } catch (error) {
        if (Date.now() > deadline) throw error;
        await this.page.keyboard.press('Escape');
      }
    }
  }

  /** Chooses an item of the open quick pick. */
  async pick(text: string): Promise<void> {
    await this.row('.quick-input-list', text).click();
  }

  async openFile(path: string): Promise<void> {
    const name = path.slice(path.lastIndexOf('/') + 1);
    await this.quickOpen(join(this.folder, path), name);
    await this.editor(name).locator('.view-line').first().waitFor();
  }

  editor(fileName: string): Locator {
    return this.page.locator(`.monaco-editor[data-uri$="${fileName}"]`).first();
  }

  /** A code lens that is in view. */
  lens(title: string): Locator {
    return this.page.locator('.codelens-decoration a', { hasText: title }).filter({ visible: true }).first();
  }

  /** Puts the cursor at the start of a line of the active editor. */
  async goToLine(line: number): Promise<void> {
    await this.quickOpen(`:${line}`, `Go to line ${line}`);
    await this.page.locator('.statusbar-item', { hasText: `Ln ${line},` }).waitFor();
  }

  async toggleBreakpoint(line: number): Promise<void> {
    await this.goToLine(line);
    await this.page.keyboard.press('F9');
  }

  /** A row of a list or tree inside the element that `container` selects. */
  row(container: string, text: string | RegExp): Locator {
    return this.page.locator(`${container} .monaco-list-row`, { hasText: text }).first();
  }

  /** A list draws only the rows in view, so this walks down it until the row is there. */
  async scrollTo(container: string, text: string | RegExp): Promise<Locator> {
    const list = this.page.locator(`${container} .monaco-list`);
    const row = this.row(container, text);
    const deadline = Date.now() + PATIENCE_MS;
    for (let presses = 0; (await row.count()) === 0 && Date.now() < deadline; presses++) {
      await list.press(presses % MOST_PAGES === 0 ? 'Home' : 'PageDown');
    }
    return row;
  }

  async expand(container: string, text: string): Promise<void> {
    const row = this.row(container, text);
    if ((await row.getAttribute('aria-expanded')) === 'false')
      await row.locator('.monaco-tl-twistie').click();
  }

  /** With Kernel Events open. */
  async showDebugView(): Promise<void> {
    await this.waitForExtension();
    await this.page.locator('.activitybar .codicon-run-view-icon').click();
    await this.page.getByText('choose kernel events').click();
    await this.row('.customview-tree', 'yours').waitFor();
  }

  /** Ticks or clears an event of the student's package, such as `do_kill`, in the Kernel Events view. */
  async toggleKernelEvent(name: string): Promise<void> {
    const row = await this.scrollTo('.debug-viewlet .customview-tree', name);
    await row.getByRole('checkbox').click();
  }

  /** Waits until the debugger has stopped with this text, such as a method's name, in a frame. */
  async waitForStop(frame: string | RegExp): Promise<void> {
    await this.page.locator('.debug-toolbar .codicon-debug-continue').waitFor();
    await this.page.locator('.debug-call-stack .stack-frame', { hasText: frame }).first().waitFor();
  }

  /** Waits until the debugger has stopped on this line. */
  async waitForLine(line: number): Promise<void> {
    await this.page.locator('.debug-toolbar .codicon-debug-continue').waitFor();
    const place = { hasText: new RegExp(`^${line}(:|$)`) };
    await this.page
      .locator('.debug-call-stack .stack-frame .line-number', place)
      .first()
      .waitFor({ state: 'attached' });
    await this.page.locator('.statusbar-item', { hasText: `Ln ${line},` }).waitFor();
  }

  /** Presses a button of the debug toolbar. Unlike a key, it works wherever the focus is. */
  async debug(
    action: 'continue' | 'step-over' | 'step-out' | 'step-back' | 'restart' | 'stop',
  ): Promise<void> {
    await this.page.locator(`.debug-toolbar .codicon-debug-${action}:not(.disabled)`).click();
  }

  notification(text: string | RegExp): Locator {
    return this.page.locator('.notification-list-item', { hasText: text }).first();
  }

  async close(): Promise<void> {
    // Leaving the page, unlike closing it, tells the server to end the window's extension host.
    this.page.on('dialog', (dialog) => void dialog.accept());
    await this.page.goto('about:blank');
    await this.page.context().close();
    rmSync(dirname(this.folder), { recursive: true, force: true });
  }
}
