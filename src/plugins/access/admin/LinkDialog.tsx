import { Button, Modal } from '@strapi/design-system';
import { useRef, useState, type ReactNode } from 'react';
import type { PasswordLink } from '../../../contracts/password-links';
import { Dialog } from '../../../panel/components/Dialog';
import { TextField } from '../../../panel/components/fields';
import { Notice } from '../../../panel/components/Notice';
import { fullTime } from '../../../panel/format';

interface Props {
  email: string;
  link: PasswordLink;
  onClose: () => void;
}

function Outcome({ email, link }: Omit<Props, 'onClose'>): ReactNode {
  if (link.mail === 'sent') return <Notice tone="success">The link has been mailed to {email}.</Notice>;
  if (link.mail === 'off')
    return <Notice>This hub sends no mail, so pass the link on to {email} yourself.</Notice>;
  return (
    <Notice tone="warning" title={`The mail was not sent, so pass the link on to ${email} yourself.`}>
      {link.mailFault}
    </Notice>
  );
}

export function LinkDialog({ email, link, onClose }: Props): ReactNode {
  const body = useRef<HTMLDivElement>(null);
  const [said, say] = useState('');

  async function copy(): Promise<void> {
    body.current?.querySelector('input')?.select();
    try {
      await navigator.clipboard.writeText(link.url);
      say('Copied.');
    } catch {
      // Browsers offer the clipboard only over HTTPS and on localhost.
      say('The link is selected. Copy it from there.');
    }
  }

  return (
    <Dialog title="Password link" onClose={onClose}>
      <div className="hub-dialog-body hub-stack" ref={body}>
        <Outcome email={email} link={link} />
        <TextField
          label="Link"
          name="link"
          hint={`Whoever has it can set the password once, until ${fullTime(link.expiresAt)}. It is shown only now.`}
          readOnly
          value={link.url}
          onChange={() => undefined}
        />
        <div className="hub-row">
          <Button variant="secondary" onClick={() => void copy()}>
            Copy the link
          </Button>
          <span className="hub-muted" role="status">
            {said}
          </span>
        </div>
      </div>
      <Modal.Footer justifyContent="end">
        <Button onClick={onClose}>Done</Button>
      </Modal.Footer>
    </Dialog>
  );
}
