import { Button } from '@strapi/design-system';
import { useRef, type ReactNode } from 'react';
import type { Site, SitePicture } from '../../../contracts/site';
import { useAction } from '../../../panel/api/actions';
import { api } from '../../../panel/api/client';

const PICTURES: { picture: SitePicture; label: string; hint: string }[] = [
  { picture: 'logo', label: 'Logo', hint: 'In the header, 30 pixels high.' },
  { picture: 'darkLogo', label: 'Dark logo', hint: 'If the logo is hard to see in the dark theme.' },
  { picture: 'icon', label: 'Icon', hint: 'A square, for the browser’s tab.' },
];

function Picture({ site, picture, label, hint }: { site: Site } & (typeof PICTURES)[number]): ReactNode {
  const action = useAction();
  const input = useRef<HTMLInputElement>(null);
  const [current, params, name] = [site[picture], { picture }, label.toLowerCase()];

  function upload(file: File | undefined): void {
    if (!file) return;
    const body = new FormData();
    body.set('file', file);
    action.run(() => api.call('PUT /api/admin/site/:picture', { params, body }), `The ${name} is saved.`);
  }

  function remove(): void {
    action.run(() => api.call('DELETE /api/admin/site/:picture', { params }), `The ${name} is removed.`);
  }

  return (
    <li className="site-picture">
      <span data-shade={picture === 'darkLogo' ? 'dark' : 'light'}>
        {current && <img src={current.url} alt={`The ${name}`} />}
      </span>
      <div className="hub-grow">
        <strong>{label}</strong>
        <p className="hub-muted hub-small">{hint}</p>
      </div>
      <input
        ref={input}
        type="file"
        name={picture}
        hidden
        accept=".svg,.png,.jpg,.jpeg,.webp,.gif,.avif,.ico"
        onChange={({ target }) => {
          upload(target.files?.[0]);
          target.value = '';
        }}
      />
      <div className="hub-row hub-end">
        {current && (
          <Button type="button" variant="ghost" aria-label={`Remove the ${name}`} onClick={remove}>
            Remove
          </Button>
        )}
        <Button
          type="button"
          variant="tertiary"
          aria-label={`Upload the ${name}`}
          onClick={() => input.current?.click()}
        >
          Upload
        </Button>
      </div>
    </li>
  );
}

export function Pictures({ site }: { site: Site }): ReactNode {
  return (
    <ul className="hub-stack">
      {PICTURES.map((one) => (
        <Picture key={one.picture} site={site} {...one} />
      ))}
    </ul>
  );
}
