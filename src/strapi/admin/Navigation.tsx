import { useAuth } from '@strapi/strapi/admin';
import { IconButton } from '@strapi/design-system';
import { Book, Cross, List, SignOut } from '@strapi/icons';
import { useEffect, useState, type ReactNode } from 'react';
import { Link, NavLink, useLocation } from 'react-router-dom';
import { readerUrl } from '../../contracts/addresses';
import { basePath } from '../../panel/api/whereabouts';
import { personName, PRODUCT, ROLE_NAMES } from '../../panel/format';
import { useMember } from '../../panel/member';
import { SECTIONS } from '../../panel/pages';
import { PATHS, PROFILE_PATH } from '../../panel/paths';
import { useCan } from '../../panel/permissions';
import { PAGES } from './pages';

function Links(): ReactNode {
  const can = useCan();
  const links = PAGES.flatMap(({ path, capability, menu }) =>
    menu && can(capability) ? { path, ...menu } : [],
  ).sort((a, b) => a.position - b.position);
  return SECTIONS.map((section, index) => {
    const within = links.filter((link) => link.section === section);
    if (within.length === 0) return null;
    return (
      <div key={section}>
        {index > 0 && <p className="hub-nav-section">{section}</p>}
        <ul aria-label={section}>
          {within.map(({ path, icon: Icon, label, Badge }) => (
            <li key={path}>
              <NavLink to={path} end={path === PATHS.home} className="hub-nav-link">
                <Icon aria-hidden />
                {label}
                {Badge && <Badge />}
              </NavLink>
            </li>
          ))}
        </ul>
      </div>
    );
  });
}

export function Navigation(): ReactNode {
  const member = useMember();
  const logout = useAuth('Navigation', (auth) => auth.logout);
  const { key } = useLocation();
  const [open, setOpen] = useState(false);
  useEffect(() => setOpen(false), [key]);

  return (
    <nav className="hub hub-nav" aria-label="Admin panel" data-open={open}>
      <div className="hub-brand">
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
        <a className="hub-nav-link" href={basePath() + readerUrl(member.tenant.slug)}>
          <Book aria-hidden />
          Open the reader
        </a>
        <div className="hub-nav-member">
          <Link to={PROFILE_PATH} className="hub-grow">
            <strong className="hub-clip">{personName(member)}</strong>
            <span className="hub-muted hub-small">{ROLE_NAMES[member.role]}</span>
          </Link>
          <IconButton label="Sign out" variant="ghost" onClick={() => void logout()}>
            <SignOut />
          </IconButton>
        </div>
      </div>
    </nav>
  );
}
