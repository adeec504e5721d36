import { mdiArrowLeft } from '@mdi/js';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { tabTitle } from '../../contracts/reader';
import { site } from '../core/opening';
import { useStore } from '../core/store';
import { Icon } from './icon';

export function useTitle(...parts: (string | undefined)[]): void {
  const title = tabTitle(...parts, useStore(site).name);
  useLayoutEffect(() => void (document.title = title), [title]);
}

interface ViewProps {
  title: string;
  lead?: ComponentChildren;
  back?: { href: string; label: string };
  actions?: ComponentChildren;
  wide?: boolean;
  children: ComponentChildren;
}

/** The frame of every view that is not a document. */
export function View({ title, lead, back, actions, wide, children }: ViewProps): VNode {
  useTitle(title);
  return (
    <div class={wide ? 'view view-wide' : 'view'}>
      {back && (
        <a class="back" href={back.href}>
          <Icon path={mdiArrowLeft} />
          {back.label}
        </a>
      )}
      <header class="view-head">
        <div>
          <h1 dir="auto">{title}</h1>
          {lead && <p class="lead">{lead}</p>}
        </div>
        {actions && <div class="actions">{actions}</div>}
      </header>
      {children}
    </div>
  );
}
