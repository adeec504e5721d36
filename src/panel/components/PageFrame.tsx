import { ArrowLeft } from '@strapi/icons';
import { useEffect, useRef, type ReactNode } from 'react';
import { Link } from 'react-router-dom';
import { PRODUCT } from '../format';

interface Props {
  title: string;
  subtitle?: ReactNode;
  back?: { to: string; label: string };
  actions?: ReactNode;
  /** `full` also fills the window's height. */
  width?: 'narrow' | 'normal' | 'full';
  children: ReactNode;
}

export function PageFrame({ title, subtitle, back, actions, width = 'normal', children }: Props): ReactNode {
  const main = useRef<HTMLElement>(null);
  useEffect(() => {
    document.title = `${title} · ${PRODUCT}`;
  }, [title]);
  useEffect(() => {
    // No document loads, so the keyboard and a screen reader would stay behind on the link.
    if (!main.current?.contains(document.activeElement)) main.current?.focus({ preventScroll: true });
    main.current?.parentElement?.scrollTo(0, 0);
  }, []);

  return (
    <main id="main-content" ref={main} tabIndex={-1} className="hub hub-page" data-width={width}>
      <header className="hub-page-head">
        <div className="hub-grow">
          {back && (
            <Link to={back.to} className="hub-back">
              <ArrowLeft aria-hidden width={12} height={12} />
              {back.label}
            </Link>
          )}
          <h1 className="hub-title" dir="auto">
            {title}
          </h1>
          {subtitle && <div className="hub-subtitle">{subtitle}</div>}
        </div>
        {actions && <div className="hub-row">{actions}</div>}
      </header>
      {children}
    </main>
  );
}
