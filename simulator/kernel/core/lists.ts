/** Removes the first occurrence, and says whether there was one. */
export function removeFrom<Item>(items: Item[], item: Item): boolean {
  const index = items.indexOf(item);
  if (index >= 0) items.splice(index, 1);
  return index >= 0;
}

export function timesIn<Item>(items: readonly Item[], item: Item): number {
  let times = 0;
  for (const other of items) if (other === item) times++;
  return times;
}

/** Names objects in a sentence: "Thread 3, Thread 5 and 2 more". */
export function listLabels(objects: readonly { readonly label: string }[], most = 3): string {
  const labels = objects.slice(0, most).map((object) => object.label);
  if (objects.length > most) labels.push(`${objects.length - most} more`);
  const last = labels.pop() ?? 'nothing';
  return labels.length > 0 ? `${labels.join(', ')} and ${last}` : last;
}
