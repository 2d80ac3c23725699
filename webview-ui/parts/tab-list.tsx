import type { ComponentChildren, JSX } from 'preact';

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

/** One stop for the Tab key. The arrow keys, Home and End choose within it. */
export function TabList<Id extends string | number>(props: Props<Id>): JSX.Element {
  const { tabs, selected, onSelect } = props;
  const move = (event: KeyboardEvent, button: HTMLElement, index: number): void => {
    const targets: Partial<Record<string, number>> = {
      ArrowLeft: (index + tabs.length - 1) % tabs.length,
      ArrowRight: (index + 1) % tabs.length,
      Home: 0,
      End: tabs.length - 1,
    };
    const target = targets[event.key];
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
