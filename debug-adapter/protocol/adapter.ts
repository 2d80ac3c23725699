// What one session knows, and so what its request handlers share.
import type { Simulation } from '../../simulator/simulation-contract';
import { BreakpointBook, type BookEntry, type Site, type Wish } from '../breakpoints/breakpoint-book';
import type { DataTarget } from '../breakpoints/data-target';
import type { LaunchAttributes } from '../custom-messages';
import type { Children } from '../inspection/rows';
import { Refusal } from '../refusal';
import { TOP_FRAME, type FrameAddress } from '../run/frame-address';
import type { Move } from '../run/pilot';
import type { Client } from './client';
import { Debuggee, type Launch } from './debuggee';
import { References } from './references';

/** A variable that can be opened. */
export interface Container {
  readonly children: Children;
  readonly simulation: Simulation;
  /** The frame that it was reached from. */
  readonly address: FrameAddress;
}

/** By command. Each returns the body of its response, and throws a refusal to fail it. */
export type Handlers = Readonly<Record<string, (adapter: Adapter, parameters: never) => unknown>>;

export class Adapter {
  readonly book = new BreakpointBook();
  readonly frames = new References<FrameAddress>();
  readonly containers = new References<Container>();
  /** These outlive a move, but not a restart. */
  readonly dataTargets = new References<DataTarget>();
  attributes: LaunchAttributes | undefined;
  isConfigured = false;
  hasChosenFilters = false;
  launched: Debuggee | undefined;

  constructor(
    readonly client: Client,
    readonly exit: () => void,
  ) {}

  get debuggee(): Debuggee {
    if (!this.launched) throw new Refusal('No project has been launched.');
    return this.launched;
  }

  get site(): Site | undefined {
    return this.launched && { ...this.launched.launch, position: this.launched.timeline.present.position };
  }

  load(launch: Launch): void {
    this.launched = new Debuggee(launch, this.client);
    this.dataTargets.expire();
    this.book.rebind({ ...launch, position: 0 });
    this.armBreakpoints();
  }

  setBreakpoints(group: string, wishes: readonly Wish[]): BookEntry[] {
    const entries = this.book.replaceGroup(group, wishes, this.site);
    this.armBreakpoints();
    return entries;
  }

  move(move: Move): void {
    this.frames.expire();
    this.containers.expire();
    this.debuggee.start(move);
  }

  /** The top frame, if the client names none. */
  addressOf(frameId: number | undefined): FrameAddress {
    return frameId ? this.frames.require(frameId) : TOP_FRAME;
  }

  private armBreakpoints(): void {
    this.launched?.breakpoints.replaceAll(this.attributes?.noDebug ? [] : this.book.bound);
  }
}
