import { attribute, type HtmlElement } from '../../html/dom';

/** Confluence's own, which have no code point in the export. Later names are those of their pictures. */
const EMOTICONS: Record<string, string> = {
  '🙂': 'smile',
  '🙁': 'sad',
  '😛': 'cheeky tongue',
  '😃': 'laugh biggrin',
  '😉': 'wink',
  '👍': 'thumbs-up',
  '👎': 'thumbs-down',
  ℹ️: 'information',
  '✅': 'tick check',
  '❌': 'cross error',
  '⚠️': 'warning',
  '➕': 'plus add',
  '➖': 'minus forbidden',
  '❓': 'question help-16',
  '💡': 'light-on lightbulb-on light-off lightbulb',
  '⭐': 'yellow-star red-star green-star blue-star star-yellow star-red star-green star-blue',
  '❤️': 'heart',
  '💔': 'broken-heart',
};

export function emoticonText(image: HtmlElement): string {
  const id = attribute(image, 'data-emoji-id');
  if (/^[\da-f]{2,5}(?:-[\da-f]{2,5}){0,9}$/i.test(id))
    return String.fromCodePoint(...id.split('-').map((point) => Number.parseInt(point, 16)));
  const fallback = attribute(image, 'data-emoji-fallback');
  const picture = /([\w-]+)\.\w+$/.exec(attribute(image, 'src').slice(-100))?.[1]?.replaceAll('_', '-');
  const name = attribute(image, 'data-emoticon-name') || picture || '';
  // A blue star stands in for every emoji that has no picture of its own.
  if (name === 'blue-star' && fallback) return fallback;
  const known = Object.entries(EMOTICONS).find(([, names]) => names.split(' ').includes(name));
  return known?.[0] ?? (fallback || attribute(image, 'alt'));
}
