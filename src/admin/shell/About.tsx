import { useFetchClient } from '@strapi/admin/strapi-admin';
import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';
import { useOnce } from '../api/queries';
import { Card, Facts } from '../components/Card';
import { PageFrame } from '../components/PageFrame';
import { Loaded } from '../components/states';
import { PATHS } from '../paths';

interface Information {
  strapiVersion: string;
  nodeVersion: string;
}

export function About(): ReactNode {
  const { get } = useFetchClient();
  const information = useOnce(
    'about',
    async () => (await get<{ data: Information }>('/admin/information')).data.data,
  );
  return (
    <PageFrame title="Strapi settings" subtitle="They hold for the whole installation.">
      <Card title="Overview">
        <Loaded query={information}>
          {({ strapiVersion, nodeVersion }) => <Facts facts={{ Strapi: strapiVersion, Node: nodeVersion }} />}
        </Loaded>
        <p className="hub-muted">
          Add people and change their roles under <Link to={PATHS.members}>Members</Link>. Strapi&apos;s own
          tokens give no access to pages.
        </p>
      </Card>
    </PageFrame>
  );
}
