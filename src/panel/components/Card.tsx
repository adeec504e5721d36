import { useId, type ReactNode } from 'react';

interface Props {
  title: string;
  count?: number;
  action?: ReactNode;
  children: ReactNode;
}

export function Card({ title, count, action, children }: Props): ReactNode {
  const id = useId();
  return (
    <section className="hub-card hub-stack" aria-labelledby={id}>
      <div className="hub-row">
        <h2 id={id} className="hub-heading">
          {title}
        </h2>
        {count ? <span className="hub-count">{count.toLocaleString('en')}</span> : null}
        {action && <div className="hub-end">{action}</div>}
      </div>
      {children}
    </section>
  );
}

/** Names and values; one without a value is left out. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className="hub-facts">
      {Object.entries(facts)
        .filter(([, value]) => value)
        .map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

export function Figures({ figures }: { figures: Record<string, number> }): ReactNode {
  return (
    <dl className="hub-figures">
      {Object.entries(figures).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value.toLocaleString('en')}</dd>
        </div>
      ))}
    </dl>
  );
}
