import type { ComponentChildren, JSX } from 'preact';
import { indexAfterKey } from './keys';

export interface Tab<Id> {
  readonly id: Id;
  readonly label: string;
  readonly content: ComponentChildren;
  readonly className?: string;
}

interface Props<Id> {
  label: string;
  className: string;
  tabs: readonly Tab<Id>[];
  selected: Id;
  onSelect: (id: Id) => void;
}

export function TabList<Id extends string | number>(props: Props<Id>): JSX.Element {
  const { tabs, selected, onSelect } = props;
  const move = (event: KeyboardEvent, button: HTMLElement, index: number): void => {
    const target = indexAfterKey(event.key, index, tabs.length);
    if (target === undefined) return;
    event.preventDefault();
    button.parentElement?.querySelectorAll('button')[target].focus();
    onSelect(tabs[target].id);
  };
  return (
    <div class={props.className} role="tablist" aria-label={props.label}>
      {tabs.map((tab, index) => (
        <button
          key={tab.id}
          role="tab"
          class={tab.className}
          title={tab.label}
          aria-label={tab.label}
          aria-selected={tab.id === selected}
          tabIndex={tab.id === selected ? 0 : -1}
          onClick={() => onSelect(tab.id)}
          onKeyDown={(event) => move(event, event.currentTarget, index)}
        >
          {tab.content}
        </button>
      ))}
    </div>
  );
}
