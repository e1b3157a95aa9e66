import { type ReactNode, useState } from 'react';
import { iconUrl } from '../api/pages.ts';
import classes from './pages.module.css';

/** Dogear's own copy of a site's icon, or `children` when there is none that the browser can show. */
export function SiteIcon({ icon, children }: { icon: string | undefined; children?: ReactNode }): ReactNode {
  const [failed, setFailed] = useState<string>();
  if (!icon || icon === failed) return children;
  return <img className={classes.icon} src={iconUrl(icon)} alt="" loading="lazy" onError={() => setFailed(icon)} />;
}
