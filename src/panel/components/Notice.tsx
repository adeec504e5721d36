import { CheckCircle, Information, WarningCircle } from '@strapi/icons';
import type { ReactNode } from 'react';

const ICONS = { info: Information, success: CheckCircle, warning: WarningCircle, danger: WarningCircle };

interface Props {
  tone?: keyof typeof ICONS;
  title?: string;
  actions?: ReactNode;
  children?: ReactNode;
}

/** Stays for as long as it is true; the design system's alert can always be closed. */
export function Notice({ tone = 'info', title, actions, children }: Props): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className="hub-notice" data-tone={tone} role={tone === 'danger' ? 'alert' : 'status'}>
      <Icon aria-hidden />
      <div className="hub-grow">
        {title && <strong>{title} </strong>}
        {children}
      </div>
      {actions && <div className="hub-row">{actions}</div>}
    </div>
  );
}
