import type { ComponentChildren, VNode } from 'preact';
import { Icon } from './icon';

interface RowProps {
  icon: string;
  title: string;
  href?: string;
  detail?: ComponentChildren;
  /** Labels and buttons at the row's end. */
  children?: ComponentChildren;
}

/** One entry of a `<ul class="rows">`. With an address, all of it is the link. */
export function Row({ icon, title, href, detail, children }: RowProps): VNode {
  return (
    <li class="row">
      <Icon path={icon} />
      <div class="row-text">
        {href === undefined ? (
          <b dir="auto">{title}</b>
        ) : (
          <a href={href} dir="auto">
            {title}
          </a>
        )}
        {detail && <small>{detail}</small>}
      </div>
      {children && <div class="row-end">{children}</div>}
    </li>
  );
}
