import { mdiCheck, mdiTranslate } from '@mdi/js';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Collection } from '../../contracts/collections';
import { isSameLanguage } from '../../contracts/languages';
import type { ShownItem } from '../../contracts/opening';
import { navigate } from '../core/router';
import { toast } from '../core/toast';
import { attempt } from '../core/use-action';
import { chooseLanguage } from '../language';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Icon } from '../ui/icon';
import { apiSource } from './source';
import { firstPageIn } from './tree';
import { ownName, written } from './writing-system';

interface SwitchProps {
  collection: Collection;
  /** That of what is being read. */
  language: string;
  /** Null on a section's listing. */
  item: ShownItem | null;
}

async function goToFirstPage(
  collection: Collection,
  language: string,
  item: ShownItem | null,
): Promise<void> {
  const first = await firstPageIn(apiSource(), { collection, language }, '');
  const name = ownName(language);
  if (!first) return toast(`There are no pages in ${name} any more.`);
  chooseLanguage(language);
  navigate(first.url);
  toast(`${item ? `“${item.title}” is not translated. ` : ''}This is the first page in ${name}.`);
}

function Choice({ collection, language, item, offered }: SwitchProps & { offered: string }): VNode {
  const isCurrent = isSameLanguage(offered, language);
  const translation = item?.translations.find((one) => isSameLanguage(one.language, offered));
  const url = isCurrent ? location.href : translation?.url;
  const name = <bdi {...written(offered)}>{ownName(offered)}</bdi>;
  return url === undefined ? (
    <button type="button" onClick={() => attempt(() => goToFirstPage(collection, offered, item))}>
      {name} {item && <small>Not translated</small>}
    </button>
  ) : (
    <a
      href={url}
      hreflang={offered}
      aria-current={isCurrent || undefined}
      onClick={() => chooseLanguage(offered)}
    >
      {name} {isCurrent && <Icon path={mdiCheck} />}
    </a>
  );
}

export function LanguageSwitch(props: SwitchProps): VNode {
  const { collection, language } = props;
  const [open, setOpen] = useState(false);
  return (
    <div class="language-switch">
      <Button icon={mdiTranslate} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <span class="unseen">Language: </span>
        <bdi {...written(language)}>{ownName(language)}</bdi>
      </Button>
      {open && (
        <Dialog title="Language" onClose={() => setOpen(false)}>
          <ul class="languages">
            {collection.languages.map((offered) => (
              <li key={offered}>
                <Choice {...props} offered={offered} />
              </li>
            ))}
          </ul>
        </Dialog>
      )}
    </div>
  );
}
