import type { JSX } from 'preact';
import type { Checklist as Duties } from '../../simulator/view/snapshot';
import { Icon } from './icon';

export function Checklist({ checklist }: { checklist: Duties }): JSX.Element {
  const { method, taskId, items } = checklist;
  return (
    <section class="card checklist" aria-label={`Duties of ${method}`}>
      <h2>
        <span>
          <code>{method}</code> {taskId !== undefined && `for Task ${taskId}`}
        </span>
        <span class="count">
          {items.filter((item) => item.done).length} of {items.length} done
        </span>
      </h2>
      <ul>
        {items.map(({ duty, done }) => (
          <li key={duty} class={done ? 'quiet' : undefined}>
            <Icon name={done ? 'done' : 'pending'} label={done ? 'Done' : 'To do'} />
            {duty}
          </li>
        ))}
      </ul>
    </section>
  );
}
