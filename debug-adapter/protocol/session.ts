// Hands each request to its handler, in the order of arrival, and answers it exactly once.
//
// This replaces the library's dispatch, which reports success for a request that nobody handles, and catches
// no asynchronous error.
import { DebugSession, Event, Response } from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { QuietRefusal, Refusal } from '../refusal';
import { BREAKPOINT_REQUESTS } from '../requests/breakpoints';
import { EVALUATION_REQUESTS } from '../requests/evaluation';
import { LIFECYCLE_REQUESTS } from '../requests/lifecycle';
import { MOVEMENT_REQUESTS } from '../requests/movement';
import { STACK_REQUESTS } from '../requests/stack';
import { VARIABLE_REQUESTS } from '../requests/variables';
import { Adapter, type Handlers } from './adapter';
import { Client } from './client';
import { faultText } from './ending';

const HANDLERS: Handlers = {
  ...LIFECYCLE_REQUESTS,
  ...BREAKPOINT_REQUESTS,
  ...MOVEMENT_REQUESTS,
  ...STACK_REQUESTS,
  ...VARIABLE_REQUESTS,
  ...EVALUATION_REQUESTS,
};

/** These do not wait for an evaluation that is replaying a long run. */
const URGENT_COMMANDS = ['disconnect', 'terminate'];

export class Session extends DebugSession {
  private readonly adapter = new Adapter(
    new Client((name, body) => this.sendEvent(new Event(name, body))),
    () => this.shutdown(),
  );
  private queue = Promise.resolve();

  protected override dispatchRequest(request: DebugProtocol.Request): void {
    if (URGENT_COMMANDS.includes(request.command)) void this.answer(request);
    else this.queue = this.queue.then(() => this.answer(request));
  }

  private async answer(request: DebugProtocol.Request): Promise<void> {
    const { command, arguments: parameters } = request;
    const response: DebugProtocol.Response = new Response(request);
    try {
      if (!Object.hasOwn(HANDLERS, command))
        throw new Refusal(`The OSP 2 debugger has no "${command}" request.`);
      response.body = await HANDLERS[command](this.adapter, (parameters ?? {}) as never);
    } catch (error) {
      response.success = false;
      response.message =
        error instanceof Refusal ? error.message : faultText(error, this.adapter.launched?.launch.options);
      if (error instanceof QuietRefusal)
        response.body = { error: { id: 1, format: error.message, showUser: false } };
    }
    this.sendResponse(response);
  }
}
