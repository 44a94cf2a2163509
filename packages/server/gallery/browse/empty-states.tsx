import type { JSX } from 'preact';
import { hrefOf } from '../route';

export function NoShots({ outputDir }: { outputDir: string }): JSX.Element {
  const url = location.origin + location.pathname;
  return (
    <section class="empty">
      <img src="icon.svg" alt="" width="56" height="56" />
      <h2>No shots yet</h2>
      <p>
        Whatever is saved to <code>{outputDir}</code> shows up here as it arrives.
      </p>
      <h3>Take one in your game</h3>
      <pre>{`import { createScreenshots } from 'ringshot';

const shots = createScreenshots(canvas);
shots.capture('combat', 'boss_defeated');`}</pre>
      <h3>Or ask the running game from a terminal</h3>
      <pre>npx ringshot snap</pre>
      <p class="aside">
        A browser game without the Vite plugin needs the option{' '}
        <code>{`sink: httpSink({ url: '${url}' })`}</code>
      </p>
    </section>
  );
}

export function NoMatch(): JSX.Element {
  return (
    <section class="empty">
      <h2>No shot matches</h2>
      <p>
        The search looks at keys, descriptions, frame numbers, file names and the start of data.
      </p>
      <a class="button" href={hrefOf({})}>
        Show all shots
      </a>
    </section>
  );
}
