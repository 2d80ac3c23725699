import { useRef, useState } from 'preact/hooks';
import type { LogPage, LogQuery } from '../../simulator/view/queries';
import { readLog } from '../connection';

interface LoadedPage {
  readonly query: LogQuery;
  readonly page: LogPage;
}

/** Keeps one request in flight and only the newest one waiting, so that fast scrolling builds up no queue. */
export function useLogPage(): [LoadedPage | undefined, (query: LogQuery) => void] {
  const [loaded, setLoaded] = useState<LoadedPage>();
  const requests = useRef<{ isBusy: boolean; next?: LogQuery }>({ isBusy: false }).current;
  const load = async (query: LogQuery): Promise<void> => {
    requests.next = query;
    if (requests.isBusy) return;
    requests.isBusy = true;
    while (requests.next) {
      const current = requests.next;
      requests.next = undefined;
      const page = await readLog(current);
      if (page) setLoaded({ query: current, page });
    }
    requests.isBusy = false;
  };
  return [loaded, (query) => void load(query)];
}
