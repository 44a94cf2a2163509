import { useEffect, useState } from 'preact/hooks';

/** What the address says is on show, so that any view can be reloaded or sent as a link. */
export interface Route {
  key?: string;
  search?: string;
  shot?: string;
}

const read = (): Route => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

export function hrefOf(route: Route): string {
  return `#${new URLSearchParams(Object.entries(route).filter(([, value]) => value !== undefined))}`;
}

/** Links add to the history; the function returned here replaces its last entry. */
export function useRoute(): [Route, (change: Route) => void] {
  const [route, setRoute] = useState(read);
  useEffect(() => {
    const update = (): void => setRoute(read());
    addEventListener('hashchange', update);
    return () => removeEventListener('hashchange', update);
  }, []);
  return [
    route,
    (change) => {
      history.replaceState(null, '', hrefOf({ ...read(), ...change }));
      setRoute(read());
    },
  ];
}
