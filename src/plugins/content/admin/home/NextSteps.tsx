import { Button, LinkButton } from '@strapi/design-system';
import { Check } from '@strapi/icons';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router-dom';
import { Card } from '../../../../panel/components/Card';
import { useMember } from '../../../../panel/member';
import { useNextSteps, type NextStep } from './use-next-steps';

function Step({ step, number, isNext }: { step: NextStep; number: number; isNext: boolean }): ReactNode {
  const { title, text, isDone, action } = step;
  return (
    <li data-done={isDone} aria-current={isNext ? 'step' : undefined}>
      <span className="home-mark">{isDone ? <Check role="img" aria-label="Done" /> : number}</span>
      <div className="hub-grow">
        <strong>{title}</strong>
        {!isDone && <p className="hub-muted">{text}</p>}
      </div>
      {action && !isDone && (
        <LinkButton tag={Link} to={action.to} variant={isNext ? 'default' : 'tertiary'}>
          {action.label}
        </LinkButton>
      )}
    </li>
  );
}

function Steps({ onHide }: { onHide: () => void }): ReactNode {
  const steps = useNextSteps();
  const next = steps?.find(({ isDone }) => !isDone);
  if (!steps || !next) return null;
  const hide = (
    <Button variant="ghost" onClick={onHide}>
      Hide these steps
    </Button>
  );
  return (
    <Card title="Get started" action={hide}>
      <ol className="hub-list home-steps">
        {steps.map((step, index) => (
          <Step key={step.title} step={step} number={index + 1} isNext={step === next} />
        ))}
      </ol>
    </Card>
  );
}

/** Shown until every step is done, or the member hides them in this browser. */
export function NextSteps(): ReactNode {
  const key = `techdocs.steps-hidden.${useMember().id}`;
  const [isHidden, setHidden] = useState(() => localStorage.getItem(key) !== null);
  function hide(): void {
    setHidden(true);
    localStorage.setItem(key, 'true');
  }
  return isHidden ? null : <Steps onHide={hide} />;
}
