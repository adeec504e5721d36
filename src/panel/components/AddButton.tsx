import { Button } from '@strapi/design-system';
import { Plus } from '@strapi/icons';
import type { ReactNode } from 'react';

export function AddButton(props: { onClick: () => void; children: ReactNode }): ReactNode {
  return <Button size="M" startIcon={<Plus />} {...props} />;
}
