import type { ButtonHTMLAttributes, ComponentChildren, VNode } from 'preact';
import { Icon } from './icon';

interface Look {
  look?: 'filled' | 'tonal' | 'outlined' | 'text' | 'danger';
  icon?: string;
  children: ComponentChildren;
}
type Native = Omit<ButtonHTMLAttributes, 'icon' | 'label' | 'children'>;

/** A busy button stays focusable, so the keyboard does not lose its place. */
export function Button({
  look = 'text',
  icon,
  busy,
  children,
  ...rest
}: Look & Native & { busy?: boolean }): VNode {
  return (
    <button type="button" class={`button button-${look}`} aria-busy={busy} {...rest}>
      {icon && <Icon path={icon} />}
      {children}
    </button>
  );
}

export function LinkButton({ look = 'text', icon, href, children }: Look & { href: string }): VNode {
  return (
    <a class={`button button-${look}`} href={href}>
      {icon && <Icon path={icon} />}
      {children}
    </a>
  );
}

interface IconButtonProps extends Native {
  icon: string;
  label: string;
  class?: string;
}

export function IconButton({ icon, label, class: extra = '', ...rest }: IconButtonProps): VNode {
  return (
    <button type="button" class={`icon-button ${extra}`} aria-label={label} title={label} {...rest}>
      <Icon path={icon} />
    </button>
  );
}

export function IconLink({ icon, label, href }: { icon: string; label: string; href: string }): VNode {
  return (
    <a class="icon-button" href={href} aria-label={label} title={label}>
      <Icon path={icon} />
    </a>
  );
}
