import type { SavedSearch } from '@dogear/shared/contracts';
import { Globe, GlobeLock, Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSavedSearches } from '../../features/searches/api/searches.ts';
import { SearchDialog } from '../../features/searches/components/save-search-button.tsx';
import { libraryPath } from '../../lib/library-view.ts';
import { EditButton, Entry, EntryGroup } from './entry.tsx';
import classes from './sidebar.module.css';

function looksOf({ name, share_url, share_paused }: SavedSearch): { icon: ReactNode; description?: string } {
  if (share_paused) return { icon: <GlobeLock size={18} />, description: `${name}, public link paused` };
  if (share_url) return { icon: <Globe size={18} color="var(--amber-mark)" />, description: `${name}, public` };
  return { icon: <Search size={18} /> };
}

export function SearchSection(): ReactNode {
  const { data: searches = [] } = useSavedSearches();
  if (searches.length === 0) return null;
  return (
    <EntryGroup title="Saved searches">
      {searches.map((search) => (
        <li key={search.id} className={classes.line}>
          <Entry to={libraryPath({ q: search.q })} label={search.name} {...looksOf(search)} />
          <EditButton label={`Edit search ${search.name}`} dialog={<SearchDialog saved={search} q={search.q} />} />
        </li>
      ))}
    </EntryGroup>
  );
}
