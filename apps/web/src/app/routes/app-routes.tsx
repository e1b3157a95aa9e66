import { lazy, type ReactNode, Suspense } from 'react';
import { Route, Routes } from 'react-router';
import { SessionGate } from '../features/auth/components/session-gate.tsx';
import { LibraryRoute } from './library-route.tsx';
import { NotFoundRoute } from './not-found-route.tsx';
import { Shell } from './shell/shell.tsx';

// Only the library is in the first download.
const ImportRoute = lazy(async () => ({ default: (await import('./import-route.tsx')).ImportRoute }));
const ProfileRoute = lazy(async () => ({ default: (await import('./profile-route.tsx')).ProfileRoute }));
const TagsRoute = lazy(async () => ({ default: (await import('./tags-route.tsx')).TagsRoute }));

export function AppRoutes(): ReactNode {
  return (
    <Suspense>
      <SessionGate>
        <Routes>
          <Route element={<Shell />}>
            <Route index element={<LibraryRoute />} />
            <Route path="tags" element={<TagsRoute />} />
            <Route path="import" element={<ImportRoute />} />
            <Route path="profile" element={<ProfileRoute />} />
            <Route path="*" element={<NotFoundRoute />} />
          </Route>
        </Routes>
      </SessionGate>
    </Suspense>
  );
}
