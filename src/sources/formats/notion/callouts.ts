const KINDS: [RegExp, string][] = [
  [/^(?:⚠|🚧|warning|exclamation-mark)/u, 'warning'],
  [/^(?:🚨|⛔|🛑|🚫|❌|☠)/u, 'danger'],
  [/^(?:❗|‼|📌|📢)/u, 'important'],
  [/^(?:💡|✅|light-bulb)/u, 'tip'],
];

/** Notion's callouts have no kind, only an icon: an emoji, or the name of a picture. */
export function calloutKind(icon: string): string {
  return KINDS.find(([pattern]) => pattern.test(icon))?.[1] ?? 'note';
}
