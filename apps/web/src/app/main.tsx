import { styleNonce } from './lib/content-security.ts';
import './theme/tokens.css';
import { MantineProvider } from '@mantine/core';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { startOffline } from './features/offline/start-offline.ts';
import { ignoreRepeatedPresses } from './lib/act-once.ts';
import { queryClient } from './lib/query-client.ts';
import { AppRoutes } from './routes/app-routes.tsx';
import { cssVariablesResolver, theme } from './theme/theme.ts';
import { ErrorBoundary } from './ui/error-boundary.tsx';
import { Toaster } from './ui/toaster.tsx';

const root = document.getElementById('root');
if (!root) throw new Error('The page has no #root element.');

// Under a sub-path, `/links` and the host's bare address both mean `/links/`. The server cannot redirect the bare one,
// since that is also what it gets from a proxy that strips the sub-path.
const basename = new URL(document.baseURI).pathname;
const { pathname, search, hash } = location;
if (!pathname.startsWith(basename)) {
  const rest = `${pathname}/` === basename ? '' : pathname.slice(1);
  history.replaceState(null, '', basename + rest + search + hash);
}

ignoreRepeatedPresses();
startOffline();

createRoot(root).render(
  <StrictMode>
    <MantineProvider
      theme={theme}
      cssVariablesResolver={cssVariablesResolver}
      defaultColorScheme="auto"
      getStyleNonce={() => styleNonce}
    >
      <QueryClientProvider client={queryClient}>
        <BrowserRouter basename={basename}>
          <ErrorBoundary>
            <AppRoutes />
          </ErrorBoundary>
          <Toaster />
        </BrowserRouter>
      </QueryClientProvider>
    </MantineProvider>
  </StrictMode>,
);
