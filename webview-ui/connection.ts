// The page's line to the extension, and the few preferences that it keeps while hidden.
import { useEffect, useState } from 'preact/hooks';
import type { Destination } from '../debug-adapter/custom-messages';
import type { LogPage, LogQuery } from '../simulator/view/queries';
import type { ExtensionMessage, PageMessage, PanelState } from './messages';

declare function acquireVsCodeApi(): {
  postMessage(message: PageMessage): void;
  getState(): Record<string, unknown> | undefined;
  setState(state: Record<string, unknown>): void;
};

const editor = acquireVsCodeApi();
let lastRequestId = 0;

export function send(message: PageMessage): void {
  editor.postMessage(message);
}

export function travel(destination: Destination): void {
  send({ kind: 'travel', destination });
}

/** Returns the function that stops listening. */
function listen(receive: (message: ExtensionMessage) => void): () => void {
  const listener = (event: MessageEvent<ExtensionMessage>): void => receive(event.data);
  window.addEventListener('message', listener);
  return () => window.removeEventListener('message', listener);
}

export function readLog(query: LogQuery): Promise<LogPage | undefined> {
  const requestId = ++lastRequestId;
  return new Promise((resolve) => {
    const stopListening = listen((message) => {
      if (message.kind !== 'logPage' || message.requestId !== requestId) return;
      stopListening();
      resolve(message.page);
    });
    send({ kind: 'readLog', requestId, query });
  });
}

/** Undefined until the extension has answered. */
export function usePanelState(): PanelState | undefined {
  const [state, setState] = useState<PanelState>();
  useEffect(() => {
    const stopListening = listen((message) => message.kind === 'state' && setState(message.state));
    send({ kind: 'ready' });
    return stopListening;
  }, []);
  return state;
}

/** Like `useState`, but the value survives the page being hidden. */
export function usePreference<Value>(name: string, initial: Value): [Value, (value: Value) => void] {
  const [value, setValue] = useState(() => (editor.getState()?.[name] as Value | undefined) ?? initial);
  const store = (next: Value): void => {
    editor.setState({ ...editor.getState(), [name]: next });
    setValue(next);
  };
  return [value, store];
}
