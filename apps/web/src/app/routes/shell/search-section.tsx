import { Globe, Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSavedSearches } from '../../features/searches/api/searches.ts';
import { SearchDialog } from '../../features/searches/components/save-search-button.tsx';
import { libraryPath } from '../../lib/library-view.ts';
import { EditButton, Entry, EntryGroup } from './entry.tsx';
import classes from './sidebar.module.css';

export function SearchSection(): ReactNode {
  const { data: searches = [] } = useSavedSearches();
  if (searches.length === 0) return null;
  return (
    <EntryGroup title="Saved searches">
      {searches.map((search) => (
        <li key={search.id} className={classes.line}>
          <Entry
            to={libraryPath({ q: search.q })}
            icon={search.share_url ? <Globe size={18} color="var(--amber-mark)" /> : <Search size={18} />}
            label={search.name}
            description={search.share_url ? `${search.name}, public` : undefined}
          />
          <EditButton label={`Edit search ${search.name}`} dialog={<SearchDialog saved={search} q={search.q} />} />
        </li>
      ))}
    </EntryGroup>
  );
}
