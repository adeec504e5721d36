import { useStrapiApp } from '@strapi/admin/strapi-admin';
import { IconButton } from '@strapi/design-system';
import { Book, Cross, List, SignOut } from '@strapi/icons';
import { useEffect, useState, type ReactNode } from 'react';
import { Link, NavLink, useLocation } from 'react-router-dom';
import { readerUrl } from '../../contracts/addresses';
import { messageOf } from '../api/client';
import { useNotify } from '../api/actions';
import { useRows } from '../api/queries';
import { personName, PRODUCT, ROLE_NAMES } from '../format';
import logo from '../logo.svg';
import { SECTION_SIZE, SECTIONS } from '../pages';
import { PATHS } from '../paths';
import { useHolds } from '../permissions';
import { useMember } from './member';
import { signOut } from './session';

function WaitingCount(): ReactNode {
  const waiting = useRows('GET /api/items/moderation/review-queue', { query: { size: 1 } }).data?.total;
  return waiting ? <span className="hub-count">{waiting}</span> : null;
}

function Links(): ReactNode {
  const holds = useHolds();
  const links = useStrapiApp('Navigation', (app) => app.menu)
    .filter(({ permissions }) => permissions.every(({ action }) => holds(action)))
    .sort((a, b) => (a.position ?? 0) - (b.position ?? 0));
  return SECTIONS.map((section, index) => {
    const within = links.filter(({ position = 0 }) => Math.floor(position / SECTION_SIZE) === index);
    if (within.length === 0) return null;
    return (
      <div key={section}>
        {index > 0 && <p className="hub-nav-section">{section}</p>}
        <ul aria-label={section}>
          {within.map(({ to, icon: Icon, intlLabel }) => {
            const path = to === '.' ? PATHS.home : `/${to}`;
            return (
              <li key={path}>
                <NavLink to={path} end={path === PATHS.home} className="hub-nav-link">
                  <Icon aria-hidden />
                  {intlLabel.defaultMessage as string}
                  {path === PATHS.queue && <WaitingCount />}
                </NavLink>
              </li>
            );
          })}
        </ul>
      </div>
    );
  });
}

export function Navigation(): ReactNode {
  const member = useMember();

  const notify = useNotify();
  const { key } = useLocation();
  const [open, setOpen] = useState(false);
  useEffect(() => setOpen(false), [key]);

  function leave(): void {
    signOut().catch((error: unknown) => notify(messageOf(error), 'danger'));
  }

  return (
    <nav className="hub hub-nav" aria-label="Admin panel" data-open={open}>
      <div className="hub-brand">
        <img src={logo} alt="" width={32} height={32} />
        <div className="hub-grow">
          <strong>{PRODUCT}</strong>
          <p className="hub-muted hub-small hub-clip">
            {member.tenant.name === PRODUCT ? 'Admin panel' : member.tenant.name}
          </p>
        </div>
        <span className="hub-nav-toggle">
          <IconButton
            label="Menu"
            variant="ghost"
            size="L"
            withTooltip={false}
            aria-expanded={open}
            onClick={() => setOpen(!open)}
          >
            {open ? <Cross /> : <List />}
          </IconButton>
        </span>
      </div>
      <div className="hub-nav-links">
        <Links />
      </div>
      <div className="hub-nav-foot">
        <a className="hub-nav-link" href={readerUrl(member.tenant.slug)}>
          <Book aria-hidden />
          Open the reader
        </a>
        <div className="hub-nav-member">
          <Link to={PATHS.account} className="hub-grow">
            <strong className="hub-clip">{personName(member)}</strong>
            <span className="hub-muted hub-small">{ROLE_NAMES[member.role]}</span>
          </Link>
          <IconButton label="Sign out" variant="ghost" onClick={leave}>
            <SignOut />
          </IconButton>
        </div>
      </div>
    </nav>
  );
}
