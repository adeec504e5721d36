import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Logo } from '../ui/logo';
import { useTitle } from '../ui/view';

interface Props {
  title: string;
  lead: ComponentChildren;
  children?: ComponentChildren;
}

/** One step on the way to a password. The focus goes to its field, or else to its title, so that it is announced. */
export function AccountPage({ title, lead, children }: Props): VNode {
  const page = useRef<HTMLDivElement>(null);
  useTitle(title);
  useLayoutEffect(() => {
    const find = (selector: string): HTMLElement | null | undefined => page.current?.querySelector(selector);
    (find('input:not([hidden])') ?? find('h1'))?.focus();
  }, [title]);
  return (
    <div class="sign-in" ref={page}>
      <Logo size={48} />
      <h1 tabIndex={-1}>{title}</h1>
      <p class="lead">{lead}</p>
      {children}
    </div>
  );
}
