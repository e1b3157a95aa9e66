import { lazy, type ReactNode, Suspense } from 'react';
import { Navigate, Outlet, Route, Routes } from 'react-router';
import { SessionGate } from '../features/auth/components/session-gate.tsx';
import { LibraryRoute } from './library-route.tsx';
import { NotFoundRoute } from './not-found-route.tsx';
import { Shell } from './shell/shell.tsx';

// Only the library is in the first download.
const ConsentRoute = lazy(async () => ({ default: (await import('./consent-route.tsx')).ConsentRoute }));
const ImportRoute = lazy(async () => ({ default: (await import('./import-route.tsx')).ImportRoute }));
const JoinRoute = lazy(async () => ({ default: (await import('./link-routes.tsx')).JoinRoute }));
const OfflineLibrary = lazy(async () => ({
  default: (await import('../features/offline/components/offline-library.tsx')).OfflineLibrary,
}));
const OverviewRoute = lazy(async () => ({ default: (await import('./overview-route.tsx')).OverviewRoute }));
const ReaderRoute = lazy(async () => ({ default: (await import('./reader-route.tsx')).ReaderRoute }));
const ResetRoute = lazy(async () => ({ default: (await import('./link-routes.tsx')).ResetRoute }));
const SaveRoute = lazy(async () => ({ default: (await import('./save-route.tsx')).SaveRoute }));
const SettingsRoute = lazy(async () => ({ default: (await import('./settings/settings-route.tsx')).SettingsRoute }));
const TagsRoute = lazy(async () => ({ default: (await import('./tags-route.tsx')).TagsRoute }));

const signedIn = (
  <SessionGate offline={(kept) => <OfflineLibrary kept={kept} />}>
    <Outlet />
  </SessionGate>
);

export function AppRoutes(): ReactNode {
  return (
    <Suspense>
      <Routes>
        <Route path="consent" element={<ConsentRoute />} />
        <Route path="join" element={<JoinRoute />} />
        <Route path="reset" element={<ResetRoute />} />
        <Route path="save" element={<SaveRoute />} />
        <Route element={signedIn}>
          <Route element={<Shell />}>
            <Route element={<LibraryRoute />}>
              <Route index element={null} />
              <Route path="read/:id" element={<ReaderRoute />} />
            </Route>
            <Route path="overview" element={<OverviewRoute />} />
            <Route path="tags" element={<TagsRoute />} />
            <Route path="import" element={<ImportRoute />} />
            <Route path="settings/:section?" element={<SettingsRoute />} />
            <Route path="profile" element={<Navigate to="/settings/profile" replace />} />
            <Route path="*" element={<NotFoundRoute />} />
          </Route>
        </Route>
      </Routes>
    </Suspense>
  );
}
