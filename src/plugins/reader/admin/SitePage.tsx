import { Button, LinkButton } from '@strapi/design-system';
import { useState, type FormEvent, type ReactNode } from 'react';
import { ApiError } from '../../../contracts/client';
import { LIMITS } from '../../../contracts/limits';
import type { Site } from '../../../contracts/site';
import { useAction } from '../../../panel/api/actions';
import { api } from '../../../panel/api/client';
import { useAnswer } from '../../../panel/api/queries';
import { Card } from '../../../panel/components/Card';
import { CheckField, FieldErrors, TextField, useFields } from '../../../panel/components/fields';
import { PageFrame } from '../../../panel/components/PageFrame';
import { Loaded } from '../../../panel/components/states';
import { AccentField } from './AccentField';
import { HeaderLinks } from './HeaderLinks';
import { HomeField } from './HomeField';
import { Pictures } from './Pictures';
import { Preview } from './Preview';

function SiteForm({ site }: { site: Site }): ReactNode {
  const action = useAction();
  const [errors, setErrors] = useState<Record<string, string[]>>({});
  const { values, bind } = useFields({
    name: site.name,
    showName: site.showName,
    accent: site.accent ?? '',
    links: site.links,
    home: site.home,
  });

  async function send(): Promise<void> {
    const { name, showName, accent, links, home } = values;
    const body = { name, showName, links, accent: accent.trim() || null, homeId: home?.id ?? null };
    setErrors({});
    await api.call('PATCH /api/admin/site', { body }).catch((error: unknown) => {
      if (error instanceof ApiError) setErrors(error.problem.errors ?? {});
      throw error;
    });
  }

  function save(event: FormEvent): void {
    event.preventDefault();
    action.run(send, 'The appearance is saved.');
  }

  return (
    <form className="hub-stack" onSubmit={save}>
      <FieldErrors.Provider value={errors}>
        <Card title="Name and colour">
          <Preview site={{ ...site, ...values }} />
          <TextField label="Name" required maxLength={LIMITS.nameLength} {...bind('name')} />
          <CheckField
            label="Show the name beside the logo"
            hint="Turn this off if the logo spells the name."
            {...bind('showName')}
          />
          <AccentField {...bind('accent')} />
        </Card>
        <Card title="Logo and icon">
          <Pictures site={site} />
        </Card>
        <Card title="Finding the way">
          <HomeField {...bind('home')} />
          <HeaderLinks {...bind('links')} />
          <p className="hub-muted">
            {site.host === null
              ? 'A super admin can give this site a host name of its own, under Tenants.'
              : `This site’s own host name is ${site.host}.`}
          </p>
        </Card>
      </FieldErrors.Provider>
      <div>
        <Button type="submit" size="M">
          Save
        </Button>
      </div>
    </form>
  );
}

export default function SitePage(): ReactNode {
  const site = useAnswer('GET /api/site', {});
  const open = site.data && (
    <LinkButton variant="tertiary" href={site.data.url} target="_blank">
      See the site
    </LinkButton>
  );
  return (
    <PageFrame width="narrow" title="Appearance" subtitle="How the site looks to its readers." actions={open}>
      <Loaded query={site}>{(found) => <SiteForm site={found} />}</Loaded>
    </PageFrame>
  );
}
