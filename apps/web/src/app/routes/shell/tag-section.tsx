import { Hash, Tags } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTopTags } from '../../features/tags/api/tags.ts';
import { searchFor } from '../../lib/library-view.ts';
import { Entry, EntryGroup } from './entry.tsx';

export function TagSection(): ReactNode {
  const { data: tags = [] } = useTopTags();
  if (tags.length === 0) return null;
  return (
    <EntryGroup title="Tags">
      {tags.map(({ name, count }) => (
        <li key={name}>
          <Entry to={searchFor.tag(name)} icon={<Hash size={18} />} label={name} count={count} />
        </li>
      ))}
      <li>
        <Entry to="/tags" icon={<Tags size={18} />} label="All tags" />
      </li>
    </EntryGroup>
  );
}
