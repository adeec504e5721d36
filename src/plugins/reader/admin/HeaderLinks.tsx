import { Button, IconButton } from '@strapi/design-system';
import { Plus, Trash } from '@strapi/icons';
import type { ReactNode } from 'react';
import { LIMITS } from '../../../contracts/limits';
import type { Site } from '../../../contracts/site';
import { TextField, type Bound } from '../../../panel/components/fields';

export function HeaderLinks({ value: links, onChange }: Bound<Site['links']>): ReactNode {
  return (
    <>
      {links.map((link, index) => {
        const bind = (field: keyof typeof link): Bound<string> => ({
          name: `links.${index}.${field}`,
          value: link[field],
          onChange: (text) => onChange(links.map((one) => (one === link ? { ...link, [field]: text } : one))),
        });
        return (
          <div key={index} className="site-link" role="group" aria-label={`Header link ${index + 1}`}>
            <TextField label="Label" required maxLength={LIMITS.headerLinkLabelLength} {...bind('label')} />
            <TextField label="Address" required placeholder="https://example.com" {...bind('url')} />
            <IconButton
              type="button"
              label="Remove the link"
              variant="ghost"
              size="M"
              onClick={() => onChange(links.filter((one) => one !== link))}
            >
              <Trash />
            </IconButton>
          </div>
        );
      })}
      {links.length < LIMITS.headerLinks && (
        <div>
          <Button
            type="button"
            variant="tertiary"
            startIcon={<Plus />}
            onClick={() => onChange([...links, { label: '', url: '' }])}
          >
            Add a header link
          </Button>
        </div>
      )}
    </>
  );
}
