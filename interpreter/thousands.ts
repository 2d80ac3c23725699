/** Puts commas into a whole number, or its digits. Intl is not used: it is slow to load, and depends on the machine. */
export function groupThousands(whole: number | string): string {
  return String(whole).replace(/\B(?=(\d{3})+$)/g, ',');
}
