import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { hrefOf, type Route } from '../route';
import type { Library, ShotSummary } from '../shots';
import { keyName } from '../wording';
import { KeyDot } from './key-dot';

function countKeys(shots: ShotSummary[] = []): [key: string, count: number][] {
  const counts = new Map<string, number>();
  for (const { key } of shots) counts.set(key, (counts.get(key) ?? 0) + 1);
  return [...counts].sort(([a], [b]) => a.localeCompare(b));
}

export function Sidebar({ library, route }: { library: Library; route: Route }): JSX.Element {
  const { shots, outputDir, isOffline } = library;
  const keys = useMemo(() => countKeys(shots), [shots]);
  const link = (key: string | undefined, count: number): JSX.Element => (
    <a key={key} href={hrefOf({ key, search: route.search })} aria-current={key === route.key}>
      {key === undefined ? <span class="dot all" /> : <KeyDot of={key} />}
      <span class="name">{key === undefined ? 'All shots' : keyName(key)}</span>
      <span class="number">{count.toLocaleString('en')}</span>
    </a>
  );
  return (
    <aside class="sidebar">
      <div class="brand">
        <img src="icon.svg" alt="" width="28" height="28" />
        ringshot
      </div>
      <nav aria-label="Keys">
        {link(undefined, shots?.length ?? 0)}
        {keys.length > 0 && <h2>Keys</h2>}
        {keys.map(([key, count]) => link(key, count))}
      </nav>
      <footer>
        <output class={isOffline ? 'status offline' : 'status'}>
          {isOffline ? 'Server away, retrying' : shots ? 'Live' : 'Reading the folder'}
        </output>
        <span class="folder" title={outputDir}>
          <bdi>{outputDir}</bdi>
        </span>
      </footer>
    </aside>
  );
}
