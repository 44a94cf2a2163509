import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { NoMatch, NoShots } from './browse/empty-states';
import { Grid } from './browse/grid';
import { matching, SearchBox } from './browse/search';
import { Sidebar } from './browse/sidebar';
import { hrefOf, useRoute } from './route';
import { type ShotSummary, useLibrary } from './shots';
import { Viewer } from './viewer/viewer';
import { counted, keyName } from './wording';

export function App(): JSX.Element {
  const library = useLibrary();
  const [route, navigate] = useRoute();
  const [pinned, setPinned] = useState<ShotSummary>();
  const { shots: all = [] } = library;
  const { key, search = '' } = route;
  const shown = useMemo(() => matching(all, key, search), [all, key, search]);
  const opened = route.shot === undefined ? undefined : all.find((at) => at.file === route.shot);

  return (
    <>
      <Sidebar library={library} route={route} />
      <main>
        <header class="toolbar">
          <h1>{key === undefined ? 'All shots' : keyName(key)}</h1>
          <output class="count">{library.shots && counted(shown.length, 'shot')}</output>
          <SearchBox text={search} onSearch={(text) => navigate({ search: text || undefined })} />
        </header>
        {shown.length > 0 ? (
          <Grid
            key={JSON.stringify([key, search])}
            shots={shown}
            opened={opened}
            pinned={pinned}
            hrefOf={(shot) => hrefOf({ ...route, shot: shot.file })}
          />
        ) : all.length > 0 ? (
          <NoMatch />
        ) : (
          library.outputDir && <NoShots outputDir={library.outputDir} />
        )}
      </main>
      {opened && (
        <Viewer
          shot={opened}
          shots={shown}
          all={all}
          pinned={pinned}
          onPin={setPinned}
          onOpen={(shot) => navigate({ shot: shot?.file })}
        />
      )}
    </>
  );
}
