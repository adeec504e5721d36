import { LinkButton } from '@strapi/design-system';
import { Plus } from '@strapi/icons';
import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';
import { NEW_PAGE, pathTo } from '../paths';

export function NewPageButton({ collection }: { collection?: string }): ReactNode {
  const search = collection ? new URLSearchParams({ collection }).toString() : '';
  return (
    <LinkButton
      tag={Link}
      to={{ pathname: pathTo('editor', NEW_PAGE), search }}
      startIcon={<Plus />}
      size="M"
    >
      New page
    </LinkButton>
  );
}
