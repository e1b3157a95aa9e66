import type { ConsentRequest } from '@dogear/shared/contracts';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { SCOPE_WORDS } from '../../tokens/scopes.ts';
import { destinationOf } from '../destination.ts';
import classes from './app-facts.module.css';

/** The app wrote its own name and addresses, so they stand apart from Dogear's words, and none is a link. */
export const AppFacts = ({ app }: { app: ConsentRequest }): ReactNode => (
  <dl className={classes.facts}>
    <div>
      <dt>It calls itself</dt>
      <dd className={classes.name}>
        <bdi>{app.client_name}</bdi>
      </dd>
      {app.client_uri && <dd className={classes.address}>{app.client_uri}</dd>}
    </div>
    <div>
      <dt>Your answer goes to</dt>
      <dd className={classes.name}>{destinationOf(app.redirect_uri)}</dd>
      <dd className={classes.address}>{app.redirect_uri}</dd>
    </div>
    {app.scopes.length > 0 && (
      <div>
        <dt>It asks to</dt>
        {app.scopes.map((scope) => (
          <dd key={scope} className={classes.scope}>
            <Check size={16} />
            {SCOPE_WORDS[scope]}
          </dd>
        ))}
      </div>
    )}
  </dl>
);
